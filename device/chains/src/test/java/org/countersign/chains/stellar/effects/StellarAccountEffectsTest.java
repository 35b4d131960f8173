package org.countersign.chains.stellar.effects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.stellar.Fixtures.ANN;
import static org.countersign.chains.stellar.Fixtures.BOB;
import static org.countersign.chains.stellar.Fixtures.CAT;
import static org.countersign.chains.stellar.effects.Build.XLM;
import static org.countersign.chains.stellar.effects.Build.leaving;
import static org.countersign.chains.stellar.effects.Build.review;
import static org.countersign.chains.stellar.effects.Build.warnings;

import java.util.List;
import java.util.function.Function;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.countersign.chains.stellar.Fixtures;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.XdrWriter;
import org.countersign.chains.stellar.compose.Envelopes;
import org.junit.jupiter.api.Test;

/** Sign-ins, settings, sequence numbers and points of view. In a challenge, Ann is the site and Bob its user. */
class StellarAccountEffectsTest {
    private static final byte[] CHALLENGE = Build.by(BOB.address(), Build.data("shop.example auth", "n".repeat(64)));
    private static final byte[] SERVER = Build.by(ANN.address(), Build.data("web_auth_domain", "auth.shop.example"));

    private static Review challenge(long sequence, byte[]... operations) {
        return Fixtures.review(ANN.sign(Fixtures.base64(Build.transaction(sequence, operations)), Fixtures.PUBLIC));
    }

    @Test
    void aSignInNamesTheSiteAndUsesUpNothing() {
        Review review =
                challenge(0, CHALLENGE, SERVER, Build.by(CAT.address(), Build.data("client_domain", "wallet.example")));
        assertThat(review.summary()).startsWith("Sign in to \"shop.example\" as " + BOB);
        assertThat(review.effects().all())
                .extracting(Effect::kind)
                .containsExactly(Effect.Kind.SIGN_IN, Effect.Kind.OTHER, Effect.Kind.OTHER);
        assertThat(review.effects().addresses()).containsExactly(BOB.toString(), ANN.toString(), CAT.toString());
        assertThat(review.slot()).isNull();
        assertThat(review.warnings()).isEmpty();
    }

    @Test
    void aLookAlikeThatCanRunIsADanger() {
        byte[] theft = Build.by(BOB.address(), Build.pay(CAT, 90 * XLM));
        for (Review review :
                List.of(challenge(1, CHALLENGE, SERVER), challenge(8, theft, CHALLENGE), challenge(8, SERVER, theft))) {
            assertThat(warnings(review)).containsExactly("DANGER false-sign-in");
            assertThat(review.effects().of(Effect.Kind.SIGN_IN)).isEmpty();
            assertThat(review.slot()).isNotNull();
        }
        assertThat(review(Build.data("two factor auth", "on")).warnings()).isEmpty();
    }

    @Test
    void aChallengeThatBreaksTheRulesIsSaidToDoSo() {
        Review withPayment = challenge(0, CHALLENGE, Build.by(BOB.address(), Build.pay(CAT, 90 * XLM)));
        assertThat(withPayment.summary()).contains("90 XLM");
        for (Review review : List.of(
                withPayment,
                challenge(0, Build.by(BOB.address(), Build.data("sh\u043ep.example auth", "n"))),
                challenge(0, CHALLENGE, Build.by(BOB.address(), Build.data("extra", "1"))),
                Build.seenBy(BOB, Build.transaction(0, CHALLENGE)))) {
            assertThat(warnings(review)).contains("CAUTION irregular-sign-in");
        }
    }

    @Test
    void signersAndThresholdsAreGrantsAndRevocations() {
        Effects all = Fixtures.review(Fixtures.SAMPLES.get("options-all")).effects();
        assertThat(all.of(Effect.Kind.GRANT))
                .extracting(effect -> effect.warnings().get(0).code())
                .containsExactly("signer-change", "master-weight-change", "threshold-change");
        assertThat(all.of(Effect.Kind.OTHER).toString())
                .contains("AUTH_REVOCABLE", "home domain to", "inflation destination to G");
        for (String sample : List.of("options-remove-signer", "options-master-weight-zero")) {
            assertThat(Fixtures.review(Fixtures.SAMPLES.get(sample)).effects().of(Effect.Kind.REVOKE))
                    .hasSize(1);
        }
    }

    private static Review withLeastSequence(long sequence) {
        XdrWriter out = ANN.address()
                .write(new XdrWriter().i32(2))
                .i32(100)
                .i64(sequence)
                .i32(2)
                .i32(1)
                .i64(0)
                .i64(Fixtures.NOW.getEpochSecond())
                .i32(0)
                .i32(1)
                .i64(0)
                .raw(new byte[20]);
        return Fixtures.review(Fixtures.base64(
                new XdrWriter().raw(Build.join(out, Build.pay(BOB, XLM))).i64(0).bytes()));
    }

    @Test
    void aLeastSequenceNumberIsAJump() {
        assertThat(warnings(withLeastSequence(Long.MAX_VALUE - 5))).containsExactly("DANGER sequence-exhausted");
        assertThat(withLeastSequence(Long.MAX_VALUE).summary()).contains("raise the sequence number");
        assertThat(warnings(withLeastSequence(1L << 62))).containsExactly("CAUTION sequence-jump");
        assertThat(warnings(withLeastSequence(60_000_000L << 32))).isEmpty();
    }

    @Test
    void effectsAreSeenFromTheSideOfWhoeverTheTransactionActsFor() {
        byte[] envelope = Build.transaction(
                7, Build.pay(CAT, XLM), Build.by(Build.muxed(BOB.address(), 4), Build.pay(CAT, 5 * XLM)));
        assertThat(leaving(Build.seenBy(ANN, envelope))).containsExactly("1 XLM");
        assertThat(leaving(Build.seenBy(BOB, envelope))).containsExactly("5 XLM");
        assertThat(Build.seenBy(CAT, envelope).effects().signer().name()).isEqualTo(ANN.toString());

        Review bump = Fixtures.review(Fixtures.base64(Build.bumped(CAT, envelope)));
        assertThat(leaving(bump)).isEmpty();
        assertThat(bump.effects().of(Effect.Kind.FEE))
                .singleElement()
                .extracting(Effect::from, fee -> fee.amount().text())
                .containsExactly(Party.account(CAT.toString()), "at most 0.01 XLM");
    }

    @Test
    void anOperationForAnotherAccountNamesItWhoeverPays() {
        Review review =
                review(Build.by(BOB.address(), Build.invoke(Build.transfer(Build.XLM_CONTRACT, ANN, CAT, XLM))));

        assertThat(review.effects().all().get(0).text()).endsWith(", acting for " + BOB + ".");
        assertThat(review.effects().addresses()).contains(BOB.toString());
    }

    @Test
    void muxedIdsAreDifferentRecipientsButNotDifferentOwners() {
        Function<Address, byte[]> pay = to -> Envelopes.payment(to, Asset.NATIVE, XLM);
        assertThat(warnings(review(pay.apply(Build.muxed(BOB.address(), 1)), pay.apply(Build.muxed(BOB.address(), 2)))))
                .isEmpty();
        assertThat(warnings(review(pay.apply(Build.muxed(ANN.address(), 1))))).containsExactly("NOTE pays-self");
    }

    @Test
    void textFromTheBytesCannotRewriteASentence() {
        Review review = review(Build.data("a\" to\n\u202eb", "c\n"));
        assertThat(review.summary()).contains("\"a\\\" to<U+000A><U+202E>b\"");
        assertThat(review.effects().all()).noneMatch(effect -> effect.text().contains("\n"));
    }

    @Test
    void messagesAndHashesHaveEffectsToo() {
        Review message = Fixtures.STELLAR
                .message("hello".getBytes(UTF_8), Fixtures.PUBLIC)
                .review(new Viewpoint(BOB.account(), null));
        assertThat(message.summary()).isEqualTo("Sign a message of 5 bytes.");
        assertThat(message.effects().all())
                .singleElement()
                .extracting(Effect::text)
                .asString()
                .contains("\"hello\"", BOB.toString());
        Request payments = Fixtures.read(Fixtures.payments(3));
        assertThat(payments.byHash().orElseThrow().review(Viewpoint.UNKNOWN).effects())
                .isEqualTo(payments.review(Viewpoint.UNKNOWN).effects());
    }
}
