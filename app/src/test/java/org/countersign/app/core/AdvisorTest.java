package org.countersign.app.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.testing.SampleReviews.LANDLORD;
import static org.countersign.app.testing.SampleReviews.SENDER;
import static org.countersign.app.testing.SampleReviews.pay;
import static org.countersign.chains.testing.Reviews.warningCodes;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.countersign.app.store.Contact;
import org.countersign.app.store.Origin;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.store.Store;
import org.countersign.app.store.TransactionState;
import org.countersign.app.testing.LookAlikes;
import org.countersign.app.testing.SampleReviews;
import org.countersign.chains.Sharing;
import org.countersign.chains.Signed;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Warning;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdvisorTest {
    private static final byte[] PAYLOAD = {1};
    private static final String FORGED = LookAlikes.solar(LANDLORD);

    private Store store;
    private Instant now = Instant.EPOCH;

    @BeforeEach
    void open(@TempDir Path folder) {
        store = new Store(folder, notice -> {});
    }

    @AfterEach
    void close() {
        store.close();
    }

    private Briefing advise(Review review) {
        return new Advisor(store, SampleReviews.SOLAR, SampleReviews.MAINNET, now).before(review, PAYLOAD);
    }

    private void knowLandlord() {
        store.contacts().add(List.of(new Contact("solar", "Landlord", LANDLORD, "", "")));
    }

    private void signed(Review review, byte[] payload) {
        store.history().add(Instant.EPOCH, SENDER, review, payload, new Signed("text", "00", "id", "json"));
    }

    @Test
    void putsAContactsNameInTheHeadlineAndBesideTheFullAddressElsewhere() {
        knowLandlord();
        Briefing briefing = advise(SampleReviews.of(pay(LANDLORD, 5)));
        assertThat(briefing.headline()).isEqualTo("Send 5 SXP to Landlord.");
        assertThat(briefing.withNames(briefing.review().effects().all().get(0).text()))
                .isEqualTo("Send 5 SXP to Landlord (" + LANDLORD + ").");
        assertThat(briefing.review().warnings()).isEmpty();
    }

    @Test
    void marksARecipientAsNewUntilItHasBeenPaid() {
        Review review = SampleReviews.of(pay(LANDLORD, 5));
        assertThat(advise(review).firstTime()).containsExactly(LANDLORD);
        signed(SampleReviews.of("0", List.of(pay(LANDLORD, 1))), new byte[] {0});
        assertThat(advise(review).firstTime()).isEmpty();
    }

    @Test
    void anAccountOfTheUsersLedgerIsNoNewRecipientButAWatchedOneIs() {
        Review review = SampleReviews.of(pay(LANDLORD, 5), pay(FORGED, 5));
        store.accounts()
                .add(List.of(
                        new SavedAccount(
                                "solar",
                                "mainnet",
                                LANDLORD,
                                "Savings",
                                "m/44'/3333'/1'/0/0",
                                "schnorr",
                                null,
                                "wallet",
                                null),
                        SavedAccount.watched(SampleReviews.SOLAR, SampleReviews.MAINNET, FORGED, "Watched")));

        assertThat(advise(review).firstTime()).containsExactly(FORGED);
    }

    @Test
    void warnsOnlyOfTheRecipientThatWasImportedFromTheDemo() {
        store.contacts().add(List.of(new Contact("solar", "Practice", LANDLORD, "", "").from(Origin.DEMO, false)));

        assertThat(advise(SampleReviews.of(pay(LANDLORD, 5), pay(FORGED, 5)))
                        .review()
                        .warnings())
                .containsOnlyOnce(DemoAddresses.warning(LANDLORD))
                .doesNotContain(DemoAddresses.warning(FORGED));
    }

    @Test
    void showsWhereALookAlikeDiffersFromAContact() {
        knowLandlord();
        Briefing briefing = advise(SampleReviews.of(pay(FORGED, 5)));
        Warning warning = briefing.review().warnings().get(0);
        assertThat(warning.severity()).isEqualTo(Warning.Severity.DANGER);
        assertThat(briefing.withNames(warning.message())).containsOnlyOnce("Landlord");
        LookAlike pair = briefing.lookAlikes().get(warning);
        assertThat(pair).isEqualTo(new LookAlike(FORGED, LANDLORD));
        assertThat(IntStream.range(0, LANDLORD.length()).filter(pair::differsAt).boxed())
                .isNotEmpty()
                .doesNotContain(0, 1, 2, LANDLORD.length() - 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GRANT", "LOCK", "UNKNOWN", "OTHER"})
    void findsALookAlikeInAnyKindOfEffect(String kind) {
        signed(SampleReviews.of("0", List.of(pay(LANDLORD, 1))), new byte[] {0});
        Effect effect = Effect.of(Effect.Kind.valueOf(kind), "name " + FORGED).naming(List.of(FORGED));
        assertThat(warningCodes(advise(SampleReviews.of(effect)).review())).contains("look-alike-address");
    }

    @Test
    void tellsTheSameTransactionFromAnotherWithItsNonce() {
        Review review = SampleReviews.of(pay(LANDLORD, 5));
        signed(review, PAYLOAD);
        assertThat(warningCodes(advise(review).review())).containsExactly("signed-before");
        signed(SampleReviews.of(pay(LANDLORD, 6)), new byte[] {2});
        assertThat(warningCodes(advise(review).review())).containsExactly("reused-nonce");
    }

    private List<Warning.Severity> doubts(Review review) {
        return advise(review).review().warnings().stream()
                .filter(warning -> warning.code().equals("payment-still-open"))
                .map(Warning::severity)
                .toList();
    }

    private void turn(TransactionState state) {
        store.transactions()
                .update(
                        "solar",
                        "mainnet",
                        new Signed("text", "00", "id", "json"),
                        before -> before.then(state, "", now));
    }

    @Test
    void warnsOfTheSamePaymentForAsLongAsAnEarlierOneIsOpen() {
        signed(SampleReviews.of("1", List.of(pay(LANDLORD, 5))), new byte[] {0});
        Review again = SampleReviews.of("2", List.of(pay(LANDLORD, 5)));
        assertThat(doubts(again)).containsExactly(Warning.Severity.CAUTION);
        assertThat(doubts(SampleReviews.of("2", List.of(pay(LANDLORD, 6))))).isEmpty();
        assertThat(doubts(SampleReviews.of("1", List.of(pay(LANDLORD, 5)))))
                .as("only one can use a nonce")
                .isEmpty();

        now = now.plus(Duration.ofDays(28));
        assertThat(doubts(again))
                .as("next month's rent, on a computer that never sends")
                .isEmpty();
        turn(TransactionState.UNKNOWN);
        assertThat(doubts(again)).containsExactly(Warning.Severity.DANGER);
        turn(TransactionState.EXPIRED);
        assertThat(doubts(again)).isEmpty();
    }

    @Test
    void aPaymentThatIsUnderWayOutweighsALaterOneThatIsOnlySigned() {
        signed(SampleReviews.of("1", List.of(pay(LANDLORD, 5))), new byte[] {0});
        turn(TransactionState.UNKNOWN);
        store.history()
                .add(
                        now,
                        SENDER,
                        SampleReviews.of("2", List.of(pay(LANDLORD, 5))),
                        new byte[] {2},
                        new Signed("later", "02", "other", "json"));

        assertThat(advise(SampleReviews.of("3", List.of(pay(LANDLORD, 5))))
                        .review()
                        .warnings())
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.severity()).isEqualTo(Warning.Severity.DANGER);
                    assertThat(warning.message()).contains("5 SXP to " + LANDLORD + " was sent on 19");
                });
    }

    private static Review multisigStep(String nonce, String code) {
        return SampleReviews.of(nonce, List.of(pay(LANDLORD, 5).warn(Warning.Severity.NOTE, code, "A step.")));
    }

    @Test
    void approvingAProposalIsNoSecondPaymentButProposingItAgainIs() {
        signed(multisigStep("1", Sharing.PROPOSAL), new byte[] {0});

        assertThat(doubts(multisigStep("2", Sharing.APPROVAL))).isEmpty();
        assertThat(doubts(multisigStep("2", Sharing.PROPOSAL))).hasSize(1);
        assertThat(doubts(SampleReviews.of("2", List.of(pay(LANDLORD, 5))))).hasSize(1);
    }

    @Test
    void anApprovalIsASecondPaymentBesideAPlainOne() {
        signed(SampleReviews.of("1", List.of(pay(LANDLORD, 5))), new byte[] {0});

        assertThat(doubts(multisigStep("2", Sharing.APPROVAL))).hasSize(1);
    }

    @Test
    void checksAnAddressThatHasAName() {
        knowLandlord();
        store.contacts().add(List.of(new Contact("solar", "Plumber", FORGED, "", "")));
        assertThat(warningCodes(advise(SampleReviews.of(pay(FORGED, 5))).review()))
                .containsExactly("look-alike-address");
    }

    @Test
    void marksAnImportedNameAndNeverLetsItHideTheUsersOwn() {
        SavedAccount imported = SavedAccount.watched(SampleReviews.SOLAR, SampleReviews.MAINNET, LANDLORD, "Mum")
                .from(Origin.IMPORTED, true);
        store.accounts().add(List.of(imported));
        Review review = SampleReviews.of(pay(LANDLORD, 5));
        assertThat(advise(review).headline()).isEqualTo("Send 5 SXP to Mum (imported).");
        assertThat(warningCodes(advise(review).review())).containsExactly("imported-name");

        store.accounts().rename(imported, "Mum");
        assertThat(advise(review).importedNames())
                .as("saving the same name confirms nothing")
                .containsExactly(LANDLORD);
        assertThat(new HistoryNames(store.accounts().all(), List.of()).in(review.summary()))
                .isEqualTo("Send 5 SXP to Mum (imported).");

        assertThat(new HistoryNames(store.accounts().all(), List.of()).markedFirst(LANDLORD))
                .isEqualTo("Imported: Mum");

        knowLandlord();
        assertThat(advise(review).headline()).isEqualTo("Send 5 SXP to Landlord.");
    }
}
