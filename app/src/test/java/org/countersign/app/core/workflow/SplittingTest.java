package org.countersign.app.core.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.core.workflow.Computer.states;
import static org.countersign.app.store.TransactionState.PREPARED;
import static org.countersign.app.store.TransactionState.SIGNED;

import java.nio.file.Path;
import java.util.Optional;
import org.countersign.app.testing.LongRequests;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Row;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A request file with a transaction that is more than the Ledger can show. No way of signing it may pay twice. */
class SplittingTest {
    @AutoClose
    private Computer computer;

    private Batch whole;

    @BeforeEach
    void start(@TempDir Path folder) {
        computer = new Computer(folder, "polkadot", "polkadot-asset-hub");
        whole = request(40, 1);
    }

    private Batch request(int first, int second) {
        return Batch.toSign(
                computer.intake(LongRequests.polkadotFile(first, second)).unsigned(Values.NONE), true);
    }

    private Optional<Batch> offer() {
        return computer.signing.splitInstead(whole, computer.reviewNext(whole));
    }

    private Batch resume() {
        return computer.signing.resume(whole, computer.account.address());
    }

    @Test
    void thePartsMakeTheSamePaymentsWithNoncesInARow() {
        Batch parts = offer().orElseThrow();

        assertThat(Tally.of(parts).payments()).isEqualTo(Tally.of(whole).payments());
        assertThat(parts.items())
                .flatMap(item -> Tally.reviewOf(item).fields())
                .filteredOn(row -> row.label().equals("Nonce"))
                .extracting(Row::value)
                .containsExactly("7", "8", "9");
        assertThat(computer.signing.splitInstead(parts, computer.reviewNext(parts)))
                .isEmpty();
    }

    @Test
    void savingTheRequestChangesNothing() {
        computer.journal.keepUnsigned(whole, computer.account);

        assertThat(offer()).isPresent();
        assertThat(resume()).isEqualTo(whole);
    }

    @Test
    void onceAPartIsSignedTheFileGoesOnInParts() {
        computer.signNext(offer().orElseThrow());

        assertThat(states(resume())).containsExactly(SIGNED, PREPARED, PREPARED);
    }

    @Test
    void onceItIsSignedWholeItIsNeverSplit() {
        computer.signNext(whole);

        assertThat(offer()).isEmpty();
        assertThat(states(resume())).containsExactly(SIGNED, PREPARED);
    }

    @Test
    void onceEveryPartIsSignedTheFileGivesThoseSamePartsAgain() {
        Batch parts = offer().orElseThrow();
        computer.signNext(computer.signNext(computer.signNext(parts)));

        assertThat(states(resume())).containsExactly(PREPARED, PREPARED, PREPARED);
        assertThat(resume().id()).isEqualTo(parts.id());
    }

    @Test
    void itGoesOnInPartsAfterATransactionThatSplittingLeftAsItWas() {
        whole = request(1, 60);
        Reviewed large = computer.signing.review(whole.waiting().get(1), new Viewpoint(computer.account, null));
        Batch begun =
                computer.signNext(computer.signing.splitInstead(whole, large).orElseThrow());
        assertThat(states(resume())).as("nothing is divided yet").containsExactly(SIGNED, PREPARED);

        computer.signNext(computer.signNext(begun));

        assertThat(states(resume())).containsExactly(SIGNED, SIGNED, SIGNED, PREPARED);
    }
}
