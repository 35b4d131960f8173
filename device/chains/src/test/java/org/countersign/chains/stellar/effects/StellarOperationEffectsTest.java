package org.countersign.chains.stellar.effects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.stellar.Fixtures.ANN;
import static org.countersign.chains.stellar.Fixtures.BOB;
import static org.countersign.chains.stellar.effects.Build.GIFT;
import static org.countersign.chains.stellar.effects.Build.USDC;
import static org.countersign.chains.stellar.effects.Build.XLM;
import static org.countersign.chains.stellar.effects.Build.review;
import static org.countersign.chains.stellar.effects.Build.warnings;
import static org.countersign.chains.testing.Reviews.movements;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Review;
import org.countersign.chains.stellar.Fixtures;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.XdrWriter;
import org.countersign.chains.stellar.compose.Envelopes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** New accounts, an issuer's powers, sponsorship, and the fee. */
class StellarOperationEffectsTest {
    private static final String FEE = "FEE at most 0.00001 XLM";

    @Test
    void aNewAccountsBalanceIsAPayment() {
        Review review =
                review(BOB.address().write(Envelopes.operation(0)).i64(3 * XLM).bytes());

        assertThat(movements(review)).containsExactly("PAY 3 XLM to " + BOB, FEE);
    }

    @Test
    void aClawbackIsPaidByTheHolder() {
        Asset own = Asset.issued("OWN", ANN.address());
        Review review = review(BOB.address()
                .write(own.write(Envelopes.operation(19)))
                .i64(3 * XLM)
                .bytes());

        assertThat(movements(review)).startsWith("PAY 3 " + own + " from " + BOB + " to " + ANN);
        assertThat(Build.leaving(review)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"15, Claim", "20, Claw back"})
    void aBalanceThatIsTakenArrivesWithNoStatedAmount(int type, String verb) {
        Review review =
                review(Envelopes.operation(type).i32(0).raw(new byte[32]).bytes());

        assertThat(review.summary()).startsWith(verb + " the balance ");
        assertThat(movements(review).get(0))
                .startsWith("PAY from the claimable balance ")
                .endsWith(" to " + ANN);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, GRANT, hold and use",
        "2, 1, REVOKE, but for its open offers",
        "0, 1, REVOKE, Freeze",
        "0, 2, REVOKE, Freeze",
        "0, 4, OTHER, turning off"
    })
    void trustlineFlagsGiveOrTakeTheUseOfAnAsset(int set, int cleared, String kind, String words) {
        XdrWriter out = Asset.issued("OWN", ANN.address()).write(BOB.address().write(Envelopes.operation(21)));
        Review review = review(out.i32(cleared).i32(set).bytes());

        assertThat(movements(review)).startsWith(kind + " to " + BOB);
        assertThat(review.effects().all().get(0).text()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({"1, GRANT", "2, REVOKE", "0, REVOKE"})
    void theOlderOperationClearsWhatItDoesNotSet(int flags, String kind) {
        XdrWriter out = BOB.address().write(Envelopes.operation(7)).i32(1).raw("OWN\0".getBytes(UTF_8));

        assertThat(movements(review(out.i32(flags).bytes()))).startsWith(kind + " to " + BOB);
    }

    @Test
    void aTrustlineIsOpenedLimitedOrRemoved() {
        LongFunction<String> text =
                limit -> review(GIFT.write(Envelopes.operation(6)).i64(limit).bytes())
                        .effects()
                        .all()
                        .get(0)
                        .text();

        assertThat(text.apply(Long.MAX_VALUE)).contains("Trust " + GIFT, "any amount");
        assertThat(text.apply(5 * XLM)).contains("up to 5 ");
        assertThat(text.apply(0)).startsWith("Remove the trustline to " + GIFT);
    }

    @Test
    void trustingAnImitationIsWarnedOf() {
        Asset imitation = Asset.issued("USDC", BOB.address());

        assertThat(warnings(review(imitation
                        .write(Envelopes.operation(6))
                        .i64(Long.MAX_VALUE)
                        .bytes())))
                .containsExactly("CAUTION look-alike-asset");
    }

    @Test
    void anIssuerIsNamedOnceAndIsNoRecipient() {
        Review payment = review(Envelopes.payment(BOB.address(), USDC, XLM));
        Review trust = review(GIFT.write(Envelopes.operation(6)).i64(1).bytes());

        assertThat(payment.effects().addresses()).contains(Fixtures.USDC_ISSUER);
        assertThat(payment.recipients()).containsExactly(BOB.toString());
        assertThat(movements(trust)).containsExactly("OTHER", FEE);
    }

    @Test
    void aSponsorLocksItsOwnCoins() {
        Review review = review(
                BOB.address().write(Envelopes.operation(16)).bytes(),
                Build.by(BOB.address(), Envelopes.operation(17).bytes()));

        assertThat(movements(review)).startsWith("LOCK", "OTHER from " + BOB);
        assertThat(warnings(review)).contains("NOTE sponsorship");
    }

    @ParameterizedTest
    @CsvSource({"3, ''", "4, DANGER immutable-flags"})
    void onlyTheFlagThatCannotBeUndoneIsADanger(int flags, String warning) {
        byte[] options = Envelopes.operation(5)
                .i64(0)
                .i32(1)
                .i32(flags)
                .raw(new byte[24])
                .bytes();

        assertThat(String.join("", warnings(review(options)))).isEqualTo(warning);
    }

    @Test
    void newThresholdsAreStated() {
        byte[] options = Envelopes.operation(5)
                .raw(new byte[16])
                .i32(1)
                .i32(2)
                .i32(0)
                .i32(1)
                .i32(9)
                .i64(0)
                .bytes();

        assertThat(review(options).summary()).startsWith("Set the low threshold to 2 and the high threshold to 9 ");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1000000, ''",
        "1, 1000001, CAUTION high-fee",
        "2, 2000000, ''",
        "60, 49999999, ''",
        "60, 50000000, CAUTION high-fee",
        "1, 499999999, CAUTION high-fee",
        "1, 500000000, DANGER high-fee"
    })
    void aFeeIsHighForEachOperationOrInAll(int operations, int stroops, String warning) {
        byte[] envelope = Base64.getDecoder().decode(Fixtures.payments(operations));
        // The fee follows the envelope's type and its source.
        ByteBuffer.wrap(envelope).putInt(40, stroops);

        assertThat(warnings(Fixtures.review(Fixtures.base64(envelope))).stream()
                        .filter(each -> each.endsWith("high-fee"))
                        .collect(Collectors.joining()))
                .isEqualTo(warning);
    }

    @Test
    void aMemoIsAmongTheEffects() {
        assertThat(Fixtures.review(Fixtures.SAMPLES.get("memo-id-largest"))
                        .effects()
                        .of(Effect.Kind.OTHER))
                .extracting(Effect::text)
                .containsExactly("Attach the id memo 18446744073709551615.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "inflation",
                "revoke-signer",
                "soroban-extend-ttl",
                "soroban-restore",
                "soroban-upload-wasm",
                "options-empty",
                "data-remove"
            })
    void whatMovesNothingIsStillTold(String sample) {
        assertThat(Fixtures.review(Fixtures.SAMPLES.get(sample)).effects().all())
                .extracting(Effect::kind)
                .containsExactly(Effect.Kind.OTHER, Effect.Kind.FEE);
    }
}
