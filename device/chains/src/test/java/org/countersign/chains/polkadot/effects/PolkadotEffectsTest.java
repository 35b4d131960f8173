package org.countersign.chains.polkadot.effects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.Options;
import org.countersign.chains.Sharing;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.Ss58;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Warning;
import org.countersign.chains.testing.Reviews;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class PolkadotEffectsTest {
    private static final String PAYMENT = "Balances.transfer_keep_alive(A, 5000c)";

    private final TestRuntime sample = TestRuntime.sample();

    @TestFactory
    Stream<DynamicTest> saysWhatEachCallDoesAndWarnsOfNothingElse() {
        return Stream.of("payments", "nfts", "swaps", "staking", "control", "xcm", "unknown")
                .flatMap(PolkadotEffectsTest::cases)
                .flatMap(lines -> Stream.of("sample", lines.get(0).split(" @")[1])
                        .distinct()
                        .map(name -> DynamicTest.dynamicTest(
                                lines.get(0) + " on " + name, () -> check(TestRuntime.named(name), lines))));
    }

    /**
     * Each case is five lines: its name with the published runtime that it also runs on, a call as {@link CallText} reads
     * it, a part of its headline, all its warnings, and all its effects. The expectations are model-labelled.
     */
    private static Stream<List<String>> cases(String topic) {
        try (InputStream in = PolkadotEffectsTest.class.getResourceAsStream("meanings/" + topic + ".txt")) {
            return Stream.of(new String(in.readAllBytes(), UTF_8).split("\\R\\R"))
                    .map(block -> block.lines().toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void check(TestRuntime runtime, List<String> lines) {
        Review review = runtime.review(lines.get(1)
                .replace("$TAKE", "WithdrawAsset([($DOT, Fungible(5000c))])")
                .replace("$DOT", "(1, Here)")
                .replace("$USDT", "(0, X2(PalletInstance(50), GeneralIndex(1984)))")
                .replaceAll("\\$(\\w+)", "(0, X1(AccountId32(None, $1)))"));
        assertThat(review.summary()).as(lines.get(0)).contains(filledIn(runtime, lines.get(2)));
        assertThat(Fixtures.hazards(review).stream()
                        .filter(warning -> !warning.code().equals("network-closed"))
                        .map(warning -> warning.severity() + " " + warning.code())
                        .distinct()
                        .collect(Collectors.joining(", ")))
                .as(lines.get(0))
                .isEqualTo(lines.get(3).replace("quiet", ""));
        assertThat(String.join("; ", Reviews.movements(review)))
                .as(lines.get(0))
                .isEqualTo(filledIn(runtime, lines.get(4)));
    }

    /** A name in braces stands for an address, and a number after it for the address's prefix. */
    private static String filledIn(TestRuntime runtime, String text) {
        return Pattern.compile("\\{([A-Z]+)(\\d*)}")
                .matcher(text.replace("{COIN}", runtime.coin().ticker()))
                .replaceAll(name -> name.group(2).isEmpty()
                        ? runtime.address(name.group(1))
                        : new Ss58(Integer.parseInt(name.group(2)), CallText.account(name.group(1), 32)).text());
    }

    @Test
    void anImpostorNamedBalancesIsNotUnderstood() {
        Review review = TestRuntime.declared(
                        text -> text.replace("Balances pallet_balances", "Balances pallet_impostor"))
                .review(PAYMENT);

        assertThat(review.effects().all()).singleElement().satisfies(effect -> {
            assertThat(effect.kind()).isEqualTo(Effect.Kind.UNKNOWN);
            assertThat(effect.text())
                    .contains(sample.address("A"), "50000000000000 base units (5000 DOT, if it is the network's coin)");
        });
        assertThat(review.warnings().get(0))
                .extracting(Warning::severity, Warning::code)
                .containsExactly(Warning.Severity.DANGER, "not-understood");
    }

    @Test
    void anUnknownCallOfANativePalletHasItsAmountsInTheCoin() {
        assertThat(sample.review("Altered.vest(A, 5c)").effects().all().get(0).text())
                .isEqualTo("Call Altered.vest with tip_to " + sample.address("A") + " and tip 5 DOT.");
    }

    @Test
    void thePayerIsTheAccountThatReallyPays() {
        assertThat(payer("Proxy.proxy(B, None, Proxy.proxy(C, None, " + PAYMENT + "))"))
                .isEqualTo(sample.address("C"));
        assertThat(payer("Assets.transfer_approved(1984, B, A, 5)")).isEqualTo(sample.address("B"));
        assertThat(payer("Balances.force_transfer(B, A, 5c)")).isEqualTo(sample.address("B"));
        assertThat(payer("Utility.dispatch_as(system(Signed(B)), " + PAYMENT + ")"))
                .isEqualTo(sample.address("B"));
        assertThat(sample.review(PAYMENT, false).effects().all().get(0).from()).isEqualTo(Party.SIGNER);
        assertThat(sample.review("Proxy.proxy(B, None, " + PAYMENT + ")").recipients())
                .containsExactly(sample.address("A"));
    }

    /** The expected accounts are those of createKeyMulti and createKeyDerived in polkadot-js. */
    @Test
    void derivesTheAccountsOfMultisigsAndSubAccounts() {
        assertThat(payer("Multisig.as_multi(2, [A, z], None, " + PAYMENT + ", (1, 1))"))
                .isEqualTo("12n97fQxDdfumpYqe2exVnTaUqP8crAF9ZA3t6eJoD8Tbu3c");
        assertThat(payer("Multisig.as_multi_threshold_1([A], " + PAYMENT + ")"))
                .isEqualTo("12eGudaQ878HtzckwEP7fQBN4XGUcFXAbSRSToLaUin73T29");
        assertThat(payer("Utility.as_derivative(258, " + PAYMENT + ")"))
                .isEqualTo("16EsjfDnzTHaowqnYxt7Bxa3oBSD1Zy72ufDnZ6gxtNUnuQ3");
    }

    @Test
    void aMultisigShowsTheHashThatItsCallHasOnItsOwn() {
        String hash = Hex.of(Digests.blake2(Fixtures.HEX.parseHex(
                CallText.encode(sample.types(), 10, PAYMENT).substring(2))));
        Review review = sample.review("Multisig.as_multi(2, [B], None, " + PAYMENT + ", (1, 1))");

        assertThat(review.effects().all().get(0).text()).contains(hash);
        assertThat(Fixtures.lines(review.fields())).contains("Call hash: " + hash);
        assertThat(Fixtures.lines(sample.review(PAYMENT).fields())).contains("Call hash: " + hash);
    }

    @Test
    void onlyAMultisigCallWithATimepointCanRunNow() {
        Review proposal = sample.review("Multisig.as_multi(2, [B], None, " + PAYMENT + ", (1, 1))");
        Review approval = sample.review("Multisig.as_multi(2, [B], Some((9, 1)), " + PAYMENT + ", (1, 1))");

        assertThat(Fixtures.hazardCodes(proposal)).containsExactly(Sharing.PROPOSAL);
        assertThat(proposal.summary()).startsWith("As a proposal for ");
        assertThat(Fixtures.hazardCodes(approval)).containsExactly(Sharing.APPROVAL);
        assertThat(approval.summary()).startsWith("As an approval for ");
    }

    @Test
    void anInstructionThatIsNotUnderstoodStillGivesItsAmount() {
        Review review = sample.review("PolkadotXcm.execute(V5([BurnAsset([((1, Here), Fungible(5c))])]), (1, 1))");

        assertThat(review.effects().of(Effect.Kind.UNKNOWN).get(0).text()).contains("5 DOT");
    }

    @Test
    void aRepeatingPaymentCountsEachTime() {
        Review review = sample.review("Scheduler.schedule(9, Some((10, 3)), 0, " + PAYMENT + ")");

        assertThat(review.effects().totals())
                .singleElement()
                .extracting(total -> total.amount().text())
                .isEqualTo("15000 DOT");
    }

    @Test
    void theRowsWriteABeneficiaryAsItsChainDoes() {
        String onKusama = new Ss58(2, CallText.account("A", 32)).text();
        Review review = sample.review(
                "PolkadotXcm.transfer_assets(V5((2, X2(GlobalConsensus(Kusama), Parachain(1000)))), V5((0, X1(AccountId32(None, A)))),"
                        + " V5([((2, X1(GlobalConsensus(Kusama))), Fungible(5e12))]), 0, Unlimited)");

        assertThat(review.summary()).isEqualTo("Send 5 KSM to " + onKusama + " on Kusama Asset Hub.");
        assertThat(review.fields())
                .filteredOn(row -> row.kind() == Row.Kind.RECIPIENT)
                .extracting(Row::value)
                .containsExactly(onKusama);
    }

    @Test
    void theRowsShowAnIdentityAsText() {
        Review review = sample.review(
                "Identity.set_identity((Raw9(\"Test Name\"), None, None, None, Raw13(\"t@example.org\"), None, None, None, None, None))");

        assertThat(Fixtures.lines(review.fields())).contains("display: Test Name", "email: t@example.org");
    }

    @Test
    void aRemarkCannotFakeASentence() {
        assertThat(sample.review("System.remark(\"a\nb\u202e\")").summary())
                .isEqualTo("Publish the remark \"a<U+000A>b<U+202E>\".");
    }

    @Test
    void aTransactOnMoonbeamIsOpaque() {
        String call = "0x6b0604010100a10f010401000100ca9a3b000000000000000000000000040002286bee821a0600010000";

        assertThat(Fixtures.hazardCodes(TestRuntime.named("moonbeam").reviewData(call, true)))
                .contains("opaque-xcm", "not-understood");
    }

    @Test
    void aTipIsAFee() {
        assertThat(Fixtures.review(Fixtures.TRANSFER, "tip", "0.5").effects().of(Effect.Kind.FEE))
                .singleElement()
                .extracting(fee -> fee.amount().text())
                .isEqualTo("0.5 DOT");
    }

    @Test
    void aMessageHasAnEffectToo() {
        Function<String, Effect> effectOf = text -> Fixtures.chain()
                .message(text.getBytes(UTF_8), Options.NONE)
                .review(Viewpoint.UNKNOWN)
                .effects()
                .all()
                .get(0);

        assertThat(effectOf.apply("Hello").text()).startsWith("Sign the message \"Hello\",");
        assertThat(effectOf.apply("app.example wants you to sign in with your Substrate account:\n" + Fixtures.SENDER))
                .extracting(Effect::kind, Effect::text)
                .containsExactly(Effect.Kind.SIGN_IN, "Sign in to \"app.example\".");
    }

    private String payer(String call) {
        return sample.review(call).effects().of(Effect.Kind.PAY).get(0).from().name();
    }
}
