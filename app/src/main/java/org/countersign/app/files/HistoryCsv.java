package org.countersign.app.files;

import static java.util.Objects.requireNonNullElse;

import java.time.temporal.ChronoUnit;
import java.util.List;
import org.countersign.app.store.History;
import org.countersign.chains.text.Visible;

/** The history as CSV, for a spreadsheet. */
public final class HistoryCsv {
    private HistoryCsv() {}

    public static byte[] write(List<History.Entry> entries) {
        return CsvTable.write(
                List.of("signed at", "chain", "network", "signer", "summary", "id", "format"),
                entries.stream()
                        .map(entry -> List.of(
                                entry.signedAt().truncatedTo(ChronoUnit.SECONDS).toString(),
                                entry.chain(),
                                entry.network(),
                                entry.signer(),
                                Visible.line(entry.summary()),
                                requireNonNullElse(entry.transactionId(), ""),
                                "countersign-history/1")));
    }
}
