package org.countersign.app.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.testing.SampleReviews.LANDLORD;
import static org.countersign.app.testing.SampleReviews.SENDER;
import static org.countersign.app.testing.SampleReviews.pay;
import static org.countersign.chains.testing.Reviews.warningCodes;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.countersign.app.store.Contact;
import org.countersign.app.store.Store;
import org.countersign.app.testing.LookAlikes;
import org.countersign.app.testing.SampleReviews;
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

    @BeforeEach
    void open(@TempDir Path folder) {
        store = new Store(folder, notice -> {});
    }

    @AfterEach
    void close() {
        store.close();
    }

    private Briefing advise(Review review) {
        return new Advisor(store, SampleReviews.SOLAR, SampleReviews.MAINNET).before(review, PAYLOAD);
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
}
