package org.countersign.chains.stellar.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.countersign.chains.stellar.Fixtures.ANN;
import static org.countersign.chains.stellar.Fixtures.BOB;
import static org.countersign.chains.stellar.Fixtures.CAT;
import static org.countersign.chains.stellar.effects.Build.XLM;
import static org.countersign.chains.stellar.effects.Build.leaving;
import static org.countersign.chains.stellar.effects.Build.review;
import static org.countersign.chains.stellar.effects.Build.warnings;

import java.util.List;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Review;
import org.countersign.chains.stellar.Fixtures;
import org.countersign.chains.stellar.codec.XdrWriter;
import org.countersign.chains.stellar.compose.Envelopes;
import org.junit.jupiter.api.Test;

class StellarClaimEffectsTest {
    private static final long NOW = Fixtures.NOW.getEpochSecond();
    private static final long DAY = 86_400;
    private static final byte[] ALWAYS = new byte[4];

    private static byte[] before(long time) {
        return new XdrWriter().i32(4).i64(time).bytes();
    }

    private static byte[] within(long seconds) {
        return new XdrWriter().i32(5).i64(seconds).bytes();
    }

    private static byte[] not(byte[] predicate) {
        return Build.join(new XdrWriter().i32(3), predicate);
    }

    private static byte[] and(byte[]... predicates) {
        return Build.join(new XdrWriter().i32(1), predicates);
    }

    private static byte[] claimant(Fixtures.Person person, byte[] predicate) {
        return person.address().write(new XdrWriter().i32(0)).raw(predicate).bytes();
    }

    private static Review setAside(byte[]... claimants) {
        return review(Build.join(Envelopes.operation(14).i32(0).i64(90 * XLM), claimants));
    }

    @Test
    void anEscrowThatComesBackIsAQuietPayment() {
        Review review = setAside(claimant(BOB, within(7 * DAY)), claimant(ANN, not(within(7 * DAY))));
        assertThat(review.summary())
                .startsWith("Set aside 90 XLM for " + BOB + ", who can claim it until 7d 0h 0m 0s after its creation");
        assertThat(leaving(review)).containsExactly("90 XLM");
        assertThat(warnings(review)).isEmpty();
    }

    @Test
    void whatOnlyTheAccountCanClaimIsLocked() {
        Review review = setAside(claimant(ANN, not(before(NOW + 31 * DAY))));
        assertThat(review.effects().of(Effect.Kind.LOCK))
                .singleElement()
                .extracting(Effect::text)
                .asString()
                .contains(ANN + " can claim it from 2027-01-01 00:00:00 UTC");
        assertThat(leaving(review)).isEmpty();
        assertThat(warnings(review)).isEmpty();
    }

    @Test
    void aBalanceThatNobodyCanReallyClaimIsLost() {
        for (byte[] never : List.of(
                before(NOW),
                not(ALWAYS),
                within(0),
                within(5),
                not(before(Long.MAX_VALUE)),
                not(within(Long.MAX_VALUE)),
                not(within(40_000 * DAY)),
                and(before(NOW + DAY), not(before(NOW + 2 * DAY))))) {
            Review review = setAside(claimant(ANN, never));
            assertThat(warnings(review)).containsExactly("DANGER unclaimable-balance");
            assertThat(leaving(review)).containsExactly("90 XLM");
        }
        assertThat(warnings(setAside(claimant(BOB, before(NOW + DAY))))).containsExactly("CAUTION claim-expires");
    }

    @Test
    void beingListedIsNotBeingAbleToClaim() {
        Review review = setAside(claimant(ANN, before(NOW - 1)), claimant(CAT, ALWAYS));
        assertThat(review.summary()).contains("for " + CAT).doesNotContain(ANN.toString());
        assertThat(warnings(review)).containsExactly("DANGER claimant-shut-out");
    }

    @Test
    void aStrangerWhoIsShutOutIsOnlyACautionAndGetsNothing() {
        Review review = setAside(claimant(ANN, ALWAYS), claimant(CAT, not(ALWAYS)));

        assertThat(warnings(review)).containsExactly("CAUTION claimant-shut-out");
        assertThat(leaving(review)).isEmpty();
        assertThat(review.effects().all().get(0).text()).contains(CAT + " can never claim it");
    }

    @Test
    void whatSeveralOthersCanClaimLeavesOnce() {
        Review review = setAside(claimant(BOB, ALWAYS), claimant(CAT, not(not(and(ALWAYS, ALWAYS)))));

        assertThat(leaving(review)).containsExactly("90 XLM");
        assertThat(review.recipients()).containsExactly(BOB.toString(), CAT.toString());
        assertThat(warnings(review)).isEmpty();
    }

    @Test
    void aStrangersBriefOrLaterChanceStillCountsAsLeaving() {
        for (byte[] chance : List.of(within(5), and(within(DAY), not(before(NOW + 9 * DAY))))) {
            assertThat(leaving(setAside(claimant(ANN, ALWAYS), claimant(CAT, chance))))
                    .containsExactly("90 XLM");
        }
    }

    @Test
    void conditionsThatTheNetworkRefusesAreNotEvaluated() {
        for (byte[] invalid : List.of(and(ALWAYS), before(-1), not(not(not(not(ALWAYS)))))) {
            assertThat(warnings(setAside(claimant(BOB, invalid)))).containsExactly("CAUTION will-fail");
        }
    }
}
