package org.countersign.chains.polkadot.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.polkadot.Fixtures.HUB;
import static org.countersign.chains.polkadot.Fixtures.PAYEE;
import static org.countersign.chains.polkadot.Fixtures.PAYEE_HEX;
import static org.countersign.chains.polkadot.Fixtures.lines;
import static org.countersign.chains.polkadot.Fixtures.small;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.Ss58;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.polkadot.effects.TestRuntime;
import org.countersign.chains.review.Review;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.testing.polkadot.VectorInput;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolkadotFormTest {
    private static final String TO = "payments.0.to";
    private static final String AMOUNT = "payments.0.amount";

    private final PolkadotChain chain = Fixtures.chain();

    @Test
    void onePaymentIsAPlainTransferThatOnlyItsSenderMaySign() {
        Request request = compose(
                        "transfer", small(TO, PAYEE, AMOUNT, "0,1 DOT").values())
                .get(0);
        assertThat(request.payload())
                .isEqualTo(Fixtures.read(Fixtures.TRANSFER, small()).payload());
        Request carried = chain.read(Input.of(request.unsigned()), Options.NONE);
        assertThat(Fixtures.codeOf(() -> carried.checkSigner(Fixtures.watched(HUB.network(), PAYEE))))
                .isEqualTo("wrong-signer");
    }

    @Test
    void manyPaymentsAreSplitSoThatTheLedgerCanDrawEachBatch() {
        Values values = small("memo", "March").values();
        List<String> recipients = new ArrayList<>();
        for (int row = 0; row < 70; row++) {
            recipients.add(new Ss58(0, Digests.blake2(new byte[] {(byte) row})).text());
            values = values.with(Field.cell(Field.PAYMENTS, row, Field.TO), recipients.get(row))
                    .with(Field.cell(Field.PAYMENTS, row, Field.AMOUNT), "2");
        }
        List<Review> reviews = compose("transfer", values).stream()
                .map(request -> request.review(Viewpoint.UNKNOWN))
                .toList();
        assertThat(reviews).extracting(review -> review.recipients().size()).containsExactly(28, 28, 14);
        assertThat(reviews).flatExtracting(Review::recipients).isEqualTo(recipients);
        assertThat(reviews)
                .extracting(review -> review.slot().substring(Fixtures.SENDER.length()))
                .containsExactly("/7", "/8", "/9");
        assertThat(reviews).allSatisfy(review -> {
            assertThat(Fixtures.hazards(review)).isEmpty();
            assertThat(lines(review.fields())).contains("Call: Utility.batch_all", "remark: March");
        });
    }

    @Test
    void paysATokenAndItsFeeInThatToken() {
        Values values = small(TO, PAYEE, AMOUNT, "20.25", "asset", "usdc", "fee-asset", "USDC")
                .values();
        TransactionRequest request =
                (TransactionRequest) compose("asset-transfer", values).get(0);
        assertThat(Hex.of(request.withProof().payload().extensions().feeAsset()))
                .isEqualTo("0x010002043205e514");
        Review review = request.review(Viewpoint.UNKNOWN);
        assertThat(review.summary()).isEqualTo("Send 20.25 USDC to " + PAYEE + ".");
        assertThat(review.deviceNotes()).anyMatch(note -> note.contains("fee is paid in USDC"));
    }

    @Test
    void paysATwentyByteAccountOnlyIfItsCaseIsRight() {
        Network mythos = chain.network("mythos");
        String address = "0x847Cc6e82576D95385BD166BBBb594E94F6b3c45";
        Function<String, List<Request>> pay = to -> chain.forms(mythos)
                .get(0)
                .compose(
                        SmallRuntime.MYTHOS.values().with(TO, to).with(AMOUNT, "1.5"),
                        Fixtures.watched(mythos, address),
                        null);
        assertThat(pay.apply(address.toLowerCase(Locale.ROOT))
                        .get(0)
                        .review(Viewpoint.UNKNOWN)
                        .summary())
                .isEqualTo("Send 1.5 MYTH to " + address + ".");
        assertThat(Fixtures.codeOf(() -> pay.apply(address.replace("Cc", "cc"))))
                .isEqualTo("bad-address");
    }

    @Test
    void tiesEachRefusalToItsField() {
        String kusama = new Ss58(2, Fixtures.HEX.parseHex(PAYEE_HEX)).text();
        for (String to : List.of(kusama, PAYEE.substring(1), "0x" + PAYEE_HEX)) {
            InputException refusal = Reviews.refusal(
                    () -> compose("transfer", small(TO, to, AMOUNT, "1").values()));
            assertThat(refusal.field()).hasValue(TO);
            assertThat(refusal).hasMessageNotContaining(PAYEE_HEX);
        }
        assertThat(Reviews.refusal(() -> compose(
                                "transfer", small(TO, PAYEE, AMOUNT, "0").values()))
                        .field())
                .hasValue(AMOUNT);
        assertThat(Reviews.refusal(() -> compose("pool-claim", small().values())))
                .hasMessageContaining("no NominationPools");
    }

    @Test
    void offersStakingOnAssetHubButNotOnTheRelayChain() {
        assertThat(chain.forms(chain.network("polkadot")))
                .extracting(Form::id)
                .containsExactly("transfer", "add-proxy", "remove-proxy");
        assertThat(chain.forms(chain.network("kusama-asset-hub")))
                .extracting(Form::id)
                .contains("bond", "pool-join")
                .doesNotContain("asset-transfer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bond            | Bond 2.5 DOT for staking.
            bond-extra      | Bond 2.5 DOT more.
            nominate        | Nominate 1 validator.
            unbond          | Start unbonding 2.5 DOT.
            withdraw        | Withdraw what has finished unbonding.
            claim           | Pay out the rewards of era 1900 for the validator PAYEE.
            pool-join       | Join pool 12 with 2.5 DOT.
            pool-bond-extra | Add 2.5 DOT to this account's stake in its pool.
            pool-unbond     | Start unbonding pool points of SENDER nominally worth 2.5 DOT.
            pool-withdraw   | Withdraw the unbonded pool funds of SENDER.
            pool-claim      | Claim this account's pool rewards.
            asset-transfer  | Send 3 USDT to PAYEE.
            """)
    void composesOnEveryRuntimeAtHand(String form, String summary) {
        Values values = small(
                        "amount",
                        "2.5",
                        "pool",
                        "12",
                        "validator",
                        PAYEE,
                        "validators.0.validator",
                        PAYEE,
                        "reward-era",
                        "1900",
                        "asset",
                        "USDT",
                        "fee-asset",
                        "USDT",
                        TO,
                        PAYEE,
                        AMOUNT,
                        "3")
                .values();
        List<byte[]> files = new ArrayList<>(List.of(TestRuntime.sample().file()));
        if (VectorInput.hasPublishedRuntimes()) {
            files.add(VectorInput.published("polkadot-asset-hub-2003001-v16.scale"));
            files.add(VectorInput.published("polkadot-asset-hub-2000000-v15.scale"));
        }
        for (byte[] file : files) {
            Review review = compose(form, values.withFiles("metadata", List.of(file)))
                    .get(0)
                    .review(Viewpoint.UNKNOWN);
            assertThat(review.summary())
                    .isEqualTo(summary.replace("PAYEE", PAYEE).replace("SENDER", Fixtures.SENDER));
            assertThat(Fixtures.hazards(review)).isEmpty();
        }
    }

    @Test
    void composesTheReferenceTransferByteForByte() {
        JsonNode vector = Fixtures.transaction("transfer-keep-alive");
        JsonNode input = Json.parse(Vectors.text(vector, "input"));
        Values values = VectorInput.onPublishedRuntime(vector)
                .values()
                .with(TO, Vectors.texts(vector, "shows").get(0))
                .with(AMOUNT, "12.5")
                .with("era", "64")
                .with("nonce", Long.decode(Vectors.text(input, "nonce")).toString())
                .with(
                        "block-number",
                        Long.decode(Vectors.text(input, "blockNumber")).toString())
                .with("block-hash", Vectors.text(input, "blockHash"));
        assertThat(compose("transfer", values).get(0).payload()).isEqualTo(Vectors.bytes(vector, "devicePayload"));
    }

    @Test
    void theManualsExampleIsWhatTheFormMakesOnTheSmallRuntime() throws IOException {
        Network westend = chain.network("westend-asset-hub");
        IntFunction<String> payee = number -> new Ss58(42, Digests.blake2(new byte[] {(byte) number})).text();
        Values values = SmallRuntime.WESTEND
                .values()
                .with(TO, payee.apply(1))
                .with(AMOUNT, "12.5")
                .with("payments.1.to", payee.apply(2))
                .with("payments.1.amount", "3")
                .with(Field.MEMO, "Invoice 114");
        Request request = chain.forms(westend)
                .get(0)
                .compose(values, Fixtures.watched(westend, Fixtures.SENDER), null)
                .get(0);
        assertThat(Files.readString(
                        Path.of(System.getProperty("countersign.root"), "docs/examples/polkadot-batch.json")))
                .isEqualToIgnoringWhitespace(request.unsigned());
    }

    private List<Request> compose(String id, Values values) {
        Form form = chain.forms(HUB.network()).stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        return form.compose(values, Fixtures.watched(HUB.network(), Fixtures.SENDER), null);
    }
}
