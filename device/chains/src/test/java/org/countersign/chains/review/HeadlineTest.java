package org.countersign.chains.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.countersign.chains.Coin;
import org.junit.jupiter.api.Test;

/** What a hurried reader is told when there is more than one sentence can hold. */
class HeadlineTest {
    private static final Denomination DOT = Denomination.coin(new Coin("DOT", 0));
    private static final Party ME = Party.account("ME");
    private static final Party ANN = Party.account("ANN");
    private static final Party BOB = Party.account("BOB");

    private static Effect pay(Party from, Party to, long units) {
        return Effect.payment(from, to, Amount.exactly(units, DOT));
    }

    private static Effect payJunk(Party from, String name) {
        return Effect.payment(from, ANN, Amount.exactly(1_000_000, Denomination.unlistedToken(name, 0)));
    }

    private static Effect other(String clause) {
        return Effect.of(Effect.Kind.OTHER, clause);
    }

    private static Effect grant(String whom) {
        return Effect.of(Effect.Kind.GRANT, "trust " + whom);
    }

    private static Effect unknown(String name) {
        return Effect.of(Effect.Kind.UNKNOWN, "call " + name);
    }

    private static String headline(Effect... effects) {
        return Headline.of(new Effects(ME, List.of(effects)));
    }

    @Test
    void itemisesUpToThreePaymentsAndSumsUpMore() {
        assertThat(headline(pay(ME, ANN, 1), pay(ME, BOB, 2), pay(ME, ANN, 4)))
                .isEqualTo("send 7 DOT in all: 1 DOT to ANN, 2 DOT to BOB and 4 DOT to ANN");
        assertThat(headline(pay(ME, ANN, 1), pay(ME, BOB, 2), pay(ME, ANN, 4), pay(ME, BOB, 8)))
                .isEqualTo("send 15 DOT to 2 recipients in 4 payments");
        assertThat(headline(pay(ME, ANN, 1), pay(ME, ANN, 2))).isEqualTo("send 3 DOT to ANN in 2 payments");
    }

    @Test
    void tellsPaymentsOfTwoAssetsApart() {
        assertThat(headline(pay(ME, BOB, 1), payJunk(ME, "JUNK")))
                .isEqualTo("send 1 DOT to BOB, then send 1000000 JUNK to ANN");
    }

    @Test
    void putsAPaymentBeforeWordsThatWouldBuryIt() {
        assertThat(headline(other("say " + "x".repeat(300)), pay(ME, ANN, 5))).startsWith("send 5 DOT to ANN");
    }

    @Test
    void tellsWhatLeavesAndNotWhatArrives() {
        assertThat(headline(
                        pay(ME, ANN, 1),
                        pay(ME, ANN, 2),
                        pay(Party.other("the market"), ME, 900).outsideHeadline()))
                .isEqualTo("send 3 DOT to ANN in 2 payments");
    }

    @Test
    void namesTheSignerFirstAndThenThePayersOfTheMostCoins() {
        Party dust = Party.account("DUST");
        Party junk = Party.account("JUNK");

        assertThat(headline(
                        payJunk(junk, "JUNK"),
                        pay(dust, ANN, 2),
                        pay(BOB, ANN, 700).after("have BOB"),
                        Effect.payment(Party.account("VAULT"), ANN, Amount.all(DOT))
                                .after("have VAULT"),
                        pay(ME, ANN, 1)))
                .isEqualTo(
                        "send 1 DOT to ANN, have VAULT send all DOT to ANN, have BOB send 700 DOT to ANN, and pay from 2 more accounts");
    }

    @Test
    void countsTheUnlistedAssetsThatItHasNoRoomFor() {
        assertThat(headline(
                        payJunk(ME, "A"),
                        payJunk(ME, "B"),
                        payJunk(ME, "C"),
                        payJunk(ME, "D"),
                        payJunk(ME, "E"),
                        pay(ME, ANN, 5)))
                .isEqualTo("send 5 DOT, 1000000 A, 1000000 B, 1000000 C and 2 other assets to ANN in 6 payments");
    }

    @Test
    void namesTheGravestPowersAndCountsTheRest() {
        Effect grave = grant("THIEF").warn(Warning.Severity.DANGER, "proxy", "Takes all.");

        assertThat(headline(grant("A"), grant("B"), grant("C"), grave))
                .isEqualTo("trust THIEF, trust A, and give away 2 more powers");
        assertThat(headline(other("wait"), other("rest"), grant("A"), grant("B")))
                .isEqualTo("trust A, trust B, wait, and make 1 other change");
    }

    @Test
    void neverLeavesOutThatSomethingIsNotUnderstood() {
        assertThat(headline(other("wait"), other("rest"), unknown("X"), pay(ME, ANN, 5)))
                .startsWith("send 5 DOT to ANN, call X");
        assertThat(headline(other("wait"), unknown("X"), unknown("Y"), pay(ME, ANN, 5)))
                .startsWith("send 5 DOT to ANN, do 2 things that Countersign does not understand");
        assertThat(headline(other("wait"), unknown("X"), unknown("Y"), unknown("Z")))
                .startsWith("call X, call Y, ")
                .contains("1 more unrecognised call");
    }

    @Test
    void namesALockWithNoAmountWhenPaymentsAndPowersFillTheSentence() {
        Effect lock = Effect.of(Effect.Kind.LOCK, "place a deposit");

        assertThat(headline(other("wait"), lock, grant("A"), grant("B"), pay(ME, ANN, 5)))
                .isEqualTo("send 5 DOT to ANN, trust A, trust B, place a deposit, and make 1 other change");
    }

    @Test
    void fallsBackOnAnAsideAndThenOnTheFee() {
        Effect fee = Effect.fee(ME, Amount.exactly(1, DOT));

        assertThat(headline(fee, other("attach a memo").outsideHeadline())).isEqualTo("attach a memo");
        assertThat(headline(fee)).isEqualTo("do nothing but pay the fee");
    }
}
