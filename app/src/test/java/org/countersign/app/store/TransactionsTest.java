package org.countersign.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.countersign.app.testing.SampleReviews.LANDLORD;
import static org.countersign.app.testing.SampleReviews.SENDER;
import static org.countersign.app.testing.SampleReviews.pay;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.countersign.app.testing.SampleReviews;
import org.countersign.chains.Signed;
import org.countersign.chains.review.Review;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransactionsTest {
    private Store store;

    @BeforeEach
    void open(@TempDir Path folder) {
        store = new Store(folder, notice -> {});
    }

    @AfterEach
    void close() {
        store.close();
    }

    private static Signed signed(String id) {
        return new Signed("text of " + id, "signature of " + id, id, "json");
    }

    /** The request's text stands for its bytes. */
    private static Transactions.Item item(String request, int nonce, int amount, String batch) {
        Review review = SampleReviews.of("" + nonce, List.of(pay(LANDLORD, amount)));
        return new Transactions.Item(Instant.EPOCH, SENDER, review, request.getBytes(UTF_8), request, batch, nonce);
    }

    private TransactionState turn(String id, TransactionState state) {
        return store.transactions()
                .update("solar", "mainnet", signed(id), before -> before.then(state, "", Instant.EPOCH))
                .orElseThrow()
                .state();
    }

    private List<TransactionState> states() {
        return store.history().searchAll("", List.of()).stream()
                .sorted(Comparator.comparing(History.Entry::id))
                .map(entry -> entry.standing().state())
                .toList();
    }

    @Test
    void aTransactionThatIsSignedTwiceHasOneState() {
        store.transactions().add(item("a", 1, 5, "first"), signed("A"));
        turn("A", TransactionState.SENT);
        store.transactions().add(item("a", 1, 5, "second"), signed("A"));
        assertThat(states()).containsExactly(TransactionState.SENT, TransactionState.SENT);
        assertThat(store.transactions().duplicates()).containsExactly(1L);
        assertThat(store.transactions().toFollow(Instant.EPOCH)).hasSize(1);
    }

    @Test
    void aLateAnswerNeverUndoesAConfirmation() {
        store.transactions().add(item("a", 1, 5, "batch"), signed("A"));
        turn("A", TransactionState.CONFIRMED);
        assertThat(turn("A", TransactionState.UNKNOWN)).isEqualTo(TransactionState.CONFIRMED);
    }

    @Test
    void aSignatureFromAnotherComputerTakesItsRequestsPlaceInTheBatch() {
        store.transactions().addPrepared(item("a", 1, 5, "prepared here"));
        store.transactions().addPrepared(item("b", 2, 6, "prepared here"));
        store.transactions().add(item("the signed text", 1, 5, "came back"), signed("A"));
        assertThat(store.transactions().batch("prepared here"))
                .extracting(History.Entry::transactionId, History.Entry::isPrepared)
                .containsExactly(tuple("A", false), tuple(null, true));
        assertThat(store.history().search("", List.of())).hasSize(1);
    }

    @Test
    void theSamePaymentWithAnotherFeeIsPaidOnceEitherIsConfirmed() {
        store.transactions().add(item("low fee", 1, 5, "one"), signed("LOW"));
        store.transactions().add(item("another payment", 1, 6, "two"), signed("OTHER"));
        store.transactions().add(item("high fee", 1, 5, "three"), signed("HIGH"));
        turn("HIGH", TransactionState.CONFIRMED);
        assertThat(states())
                .containsExactly(TransactionState.CONFIRMED, TransactionState.SIGNED, TransactionState.CONFIRMED);
        assertThat(store.transactions().duplicates())
                .as("an accountant counts it once")
                .containsExactly(1L);
        assertThat(turn("OTHER", TransactionState.REPLACED)).isEqualTo(TransactionState.REPLACED);

        store.transactions().add(item("middling fee", 1, 5, "four"), signed("LATE"));
        assertThat(turn("LATE", TransactionState.REPLACED)).isEqualTo(TransactionState.CONFIRMED);
    }

    @Test
    void aMessageHasNoStateAndIsNeverUnfinished() {
        store.transactions().add(item("words", 1, 5, "batch"), new Signed("{}", "00", null, "json"));
        assertThat(store.history().searchAll("", List.of()))
                .singleElement()
                .matches(entry -> entry.standing() == null && !entry.isUnfinished());
    }
}
