package org.countersign.app.window.history;

import java.util.Comparator;
import java.util.Optional;
import org.countersign.app.store.History;
import org.countersign.app.store.Standing;
import org.countersign.app.store.TransactionState;
import org.countersign.chains.text.Visible;

/**
 * An entry as the table shows it, with names in place of addresses.
 *
 * @param counterparty empty when nobody gets value or power
 */
record HistoryRow(History.Entry entry, String account, String network, String counterparty, String headline) {
    /** By asset, and then by how much. "All" of an asset comes after any number. */
    static final Comparator<HistoryRow> BY_AMOUNT = Comparator.<HistoryRow, String>comparing(
                    row -> row.entry.gist().asset())
            .thenComparing(row -> row.entry.gist().quantity(), Comparator.nullsLast(Comparator.naturalOrder()));

    Optional<TransactionState> state() {
        return Optional.ofNullable(entry.standing()).map(Standing::state);
    }

    String amount() {
        return Visible.line(entry.gist().amount());
    }
}
