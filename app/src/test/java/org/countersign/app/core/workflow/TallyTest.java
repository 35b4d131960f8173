package org.countersign.app.core.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.countersign.app.store.Standing;
import org.countersign.app.store.TransactionState;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TallyTest {
    @AutoClose
    private Computer computer;

    @BeforeEach
    void start(@TempDir Path folder) {
        computer = new Computer(folder);
    }

    private static List<String> amounts(Tally tally, Tally.Fate fate) {
        return tally.payments().get(fate).stream()
                .map(payment -> payment.amount().text())
                .toList();
    }

    @Test
    void putsEachPaymentUnderWhatBecameOfIt() {
        Batch batch = computer.transfers(1, 2, 3, 4, 5, 6, 7, 8, 9);
        for (String state :
                List.of("CONFIRMED", "APPROVED", "SENT", "UNKNOWN", "FAILED", "EXPIRED", "REPLACED", "SIGNED")) {
            int index = batch.next().orElseThrow().index();
            Standing standing = new Standing(TransactionState.valueOf(state), "", Instant.EPOCH);
            batch = batch.with(computer.signNext(batch).signed().get(index).with(standing, null));
        }

        Tally tally = Tally.of(batch);

        assertThat(amounts(tally, Tally.Fate.PAID)).containsExactly("1 tSXP");
        assertThat(amounts(tally, Tally.Fate.PROPOSED)).containsExactly("2 tSXP");
        assertThat(amounts(tally, Tally.Fate.OPEN)).containsExactly("3 tSXP", "4 tSXP");
        assertThat(amounts(tally, Tally.Fate.UNPAID)).containsExactly("5 tSXP", "6 tSXP", "7 tSXP");
        assertThat(amounts(tally, Tally.Fate.WAITING)).containsExactly("8 tSXP", "9 tSXP");
        assertThat(tally)
                .extracting(Tally::total, Tally::signed, Tally::sent, Tally::confirmed, Tally::dead)
                .containsExactly(9, 8, 4, 1, 3);
    }
}
