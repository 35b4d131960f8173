package org.countersign.app.store;

import java.time.Instant;

/**
 * A transaction's saved state.
 *
 * @param detail the last news of it, in a sentence; empty for none
 * @param since when it entered the state
 */
public record Standing(TransactionState state, String detail, Instant since) {
    /** The news, which keeps the time if the state stays the same. */
    public Standing then(TransactionState next, String news, Instant now) {
        return new Standing(next, news, next == state ? since : now);
    }
}
