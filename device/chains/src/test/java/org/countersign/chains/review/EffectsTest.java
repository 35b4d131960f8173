package org.countersign.chains.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.countersign.chains.testing.Reviews.warningCodes;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.countersign.chains.Coin;
import org.countersign.chains.Network;
import org.junit.jupiter.api.Test;

class EffectsTest {
    private static final Coin DOT_COIN = new Coin("DOT", 2);
    private static final Denomination DOT = Denomination.coin(DOT_COIN);
    private static final Denomination USDC = Denomination.knownToken(new Coin("USDC", 2));
    private static final Party ME = Party.account("ME");
    private static final Party THIEF = Party.account("THIEF");
    private static final Party MARKET = Party.other("the market");
    private static final Effect THEFT = pay(ME, THIEF, 500_000, DOT);

    private static Effect pay(Party from, Party to, long units, Denomination asset) {
        return Effect.payment(from, to, Amount.exactly(units, asset));
    }

    private static ReviewBuilder builder() {
        return new ReviewBuilder("test", new Network("main", "Main", false, DOT_COIN)).signer(ME);
    }

    private static Review review(List<Effect> effects) {
        ReviewBuilder review = builder();
        effects.forEach(review::effect);
        return review.build();
    }

    private static Review review(Effect... effects) {
        return review(List.of(effects));
    }

    private static Effect note(int number) {
        return Effect.of(Effect.Kind.OTHER, "publish note " + number);
    }

    private static List<String> texts(List<Total> totals) {
        return totals.stream()
                .map(total -> total.account().name() + " " + total.direction() + " "
                        + total.amount().text())
                .toList();
    }

    @Test
    void tellsAFewEffectsInOrderAndLeavesTheFeeOut() {
        Review review = review(note(1), THEFT, Effect.fee(ME, Amount.exactly(1, DOT)));
        assertThat(review.summary()).isEqualTo("Publish note 1, then send 5000 DOT to THIEF.");
        assertThat(review.warnings()).isEmpty();
        assertThat(texts(review.effects().totals())).containsExactly("ME OUT 5000 DOT");
    }

    @Test
    void leadsWithWhatLeavesAndWhatIsGivenAway() {
        Effect proxy = Effect.of(Effect.Kind.GRANT, "make THIEF a proxy").to(THIEF);
        assertThat(review(note(1), note(2), proxy, note(3), THEFT).summary())
                .isEqualTo("Send 5000 DOT to THIEF, make THIEF a proxy, publish note 1, and make 2 other changes.");
    }

    @Test
    void namesAPowerThatIsGivenAwayEvenWhenNothingIsPaid() {
        Effect proxy = Effect.of(Effect.Kind.GRANT, "make THIEF a proxy").to(THIEF);
        Review review = review(note(1), note(2), note(3), proxy);
        assertThat(review.summary()).startsWith("Make THIEF a proxy");
        assertThat(review.recipients()).containsExactly("THIEF");
    }

    @Test
    void givesTheTotalOfAFewPlainPayments() {
        assertThat(review(THEFT, pay(ME, Party.account("FRIEND"), 100, DOT)).summary())
                .isEqualTo("Send 5001 DOT in all: 5000 DOT to THIEF and 1 DOT to FRIEND.");
    }

    @Test
    void namesADangerAndTheLargestLockHoweverMuchElseThereIs() {
        List<Effect> effects = new ArrayList<>(List.of(THEFT, note(1)));
        for (int number = 1; number <= 4; number++) {
            effects.add(Effect.of(Effect.Kind.GRANT, "trust " + number));
            effects.add(
                    Effect.of(Effect.Kind.LOCK, "lock " + number + " DOT").amount(Amount.exactly(number * 100L, DOT)));
        }
        effects.add(Effect.of(Effect.Kind.REVOKE, "disable your own key")
                .warn(Warning.Severity.DANGER, "locks-out", "Locked out."));
        assertThat(review(effects).summary())
                .contains("disable your own key", "lock 4 DOT")
                .doesNotContain("lock 1 DOT");
    }

    @Test
    void neitherDustNorANegativeAmountHidesATokenPayment() {
        List<Effect> effects = new ArrayList<>();
        for (int number = 0; number < 6; number++) {
            effects.add(pay(ME, THIEF, 1, Denomination.knownToken(new Coin("T" + number, 2))));
        }
        effects.addAll(List.of(pay(ME, THIEF, 900_000, USDC), pay(ME, THIEF, -900_000, USDC)));
        assertThat(review(effects).summary()).contains("9000 USDC");
    }

    @Test
    void neverMixesPayers() {
        Party multisig = Party.account("MULTISIG");
        Review review = review(pay(multisig, THIEF, 700, DOT), pay(ME, THIEF, 100, DOT), note(1), note(2));
        assertThat(texts(review.effects().totals())).containsExactly("ME OUT 1 DOT", "MULTISIG OUT 7 DOT");
    }

    @Test
    void setsWhatArrivesAgainstWhatLeavesWithoutHidingEither() {
        Effects effects = review(THEFT, pay(MARKET, ME, 100_000, DOT), pay(MARKET, ME, 100, USDC))
                .effects();
        assertThat(texts(effects.totals())).containsExactly("ME OUT 5000 DOT", "ME IN 1000 DOT", "ME IN 1 USDC");
        assertThat(texts(effects.net())).containsExactly("ME OUT 4000 DOT");
    }

    @Test
    void countsAPaymentToOneselfOnlyWhenItGoesToAnotherChain() {
        assertThat(review(pay(ME, ME, 100, DOT)).effects().totals()).isEmpty();
        assertThat(warningCodes(review(pay(ME, ME, 100, DOT)))).containsExactly("pays-self");
        assertThat(texts(review(pay(ME, Party.account("ME", "Hydration"), 100, DOT))
                        .effects()
                        .totals()))
                .containsExactly("ME OUT 1 DOT");
    }

    @Test
    void paymentsAreTheStatedAmountsThatGoToOtherAccounts() {
        Effect unstated = Effect.of(Effect.Kind.PAY, "send something").to(THIEF);

        assertThat(review(unstated, pay(ME, MARKET, 1, DOT), pay(THIEF, ME, 2, DOT), THEFT)
                        .effects()
                        .payments())
                .containsExactly(THEFT);
    }

    @Test
    void keepsTheBoundsOfASum() {
        Amount exact = Amount.exactly(100, DOT);
        Amount ceiling = Amount.atMost(BigInteger.valueOf(200), DOT);
        Amount floor = Amount.atLeast(BigInteger.valueOf(400), DOT);
        assertThat(Amount.sum(List.of(exact, ceiling))).extracting(Amount::text).containsExactly("at most 3 DOT");
        assertThat(Amount.sum(List.of(ceiling, floor)))
                .extracting(Amount::text)
                .containsExactly("at most 2 DOT", "at least 4 DOT");
        assertThat(Amount.sum(List.of(ceiling, floor, Amount.all(DOT))))
                .extracting(Amount::text)
                .containsExactly("all DOT");
    }

    @Test
    void callsWhatIsNotUnderstoodADangerOnlyWhenItNamesSomeoneElse() {
        Effect unknown = Effect.of(Effect.Kind.UNKNOWN, "call Foo.bar");
        assertThat(review(unknown.naming(List.of("ME"))).warnings())
                .extracting(Warning::code, Warning::severity)
                .containsExactly(tuple("not-understood", Warning.Severity.CAUTION));
        assertThat(review(unknown.naming(List.of("ME", "THIEF"))).warnings())
                .extracting(Warning::code, Warning::severity)
                .containsExactly(tuple("not-understood", Warning.Severity.DANGER));
    }

    @Test
    void warnsOfEverythingBeingSentAndOfARecipientPaidTwiceInOneAsset() {
        assertThat(warningCodes(review(Effect.payment(ME, THIEF, Amount.all(USDC)))))
                .containsExactly("sends-everything");
        assertThat(warningCodes(review(THEFT, THEFT))).containsExactly("repeated-recipient");
        assertThat(warningCodes(review(THEFT, pay(ME, THIEF, 1, USDC)))).isEmpty();
    }

    @Test
    void aCautionAboutTheLedgersScreensLeadsAndAMereNoteStaysBesideThem() {
        Review review = builder()
                .warn(Warning.Severity.CAUTION, "misstates", "Wrong coin.")
                .warn(Warning.Severity.NOTE, "renames", "Other name.")
                .warn(Warning.Severity.NOTE, "memo", "Public memo.")
                .deviceNote("Wrong coin.")
                .deviceNote("Other name.")
                .deviceNote("No fee.")
                .build();

        assertThat(review.leadingWarnings()).extracting(Warning::code).containsExactly("misstates", "memo");
        assertThat(review.notesBesideScreens()).containsExactly("Other name.", "No fee.");
        assertThat(review.otherDeviceNotes()).containsExactly("No fee.");
    }

    @Test
    void aReviewThatWasSavedWithNoEffectsHasTheRecipientsOfItsRows() {
        Review review = builder().address("From", "ME").recipient("To", "THIEF").build("Send 1 DOT.");

        assertThat(review.recipients()).containsExactly("THIEF");
    }

    @Property(seed = "13")
    void noPaddingPushesAPaymentOutOfTheHeadlineOrChangesItsTotal(@ForAll long seed) {
        Random random = new Random(seed);
        List<Effect> effects = new ArrayList<>(List.of(THEFT));
        for (int number = random.nextInt(40); number > 0; number--) {
            Party stranger = Party.account("STRANGER" + number);
            effects.add(
                    switch (random.nextInt(6)) {
                        case 0 -> note(number);
                        case 1 -> pay(ME, stranger, Long.MAX_VALUE, Denomination.unlistedToken("JUNK" + number, 0));
                        case 2 -> pay(stranger, THIEF, 900_000, DOT);
                        case 3 -> pay(MARKET, ME, 500_000, DOT);
                        case 4 ->
                            Effect.of(Effect.Kind.GRANT, "trust " + stranger.name())
                                    .to(stranger);
                        default -> Effect.of(Effect.Kind.UNKNOWN, "call Foo.bar" + number);
                    });
        }
        Collections.shuffle(effects, random);
        Review review = review(effects);
        assertThat(review.summary()).containsIgnoringCase("send 5000 DOT").hasSizeLessThan(700);
        assertThat(texts(review.effects().totals())).contains("ME OUT 5000 DOT");
        assertThat(review.recipients()).contains("THIEF");
    }
}
