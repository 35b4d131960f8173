package org.countersign.ledger;

import java.util.concurrent.CompletableFuture;

/** Work queued for the device thread. */
public final class Operation<T> {
    private final CompletableFuture<Outcome<T>> outcome = new CompletableFuture<>();
    private volatile boolean cancelled;
    private volatile boolean abandoned;

    Operation() {}

    /** Completes on the device thread, and never exceptionally. */
    public CompletableFuture<Outcome<T>> outcome() {
        return outcome;
    }

    /** Stops before the next command. An open prompt is waited out, and its answer discarded. */
    public void cancel() {
        cancelled = true;
    }

    /** Cancels without waiting for an open prompt, for a device that will never answer it. */
    public void abandon() {
        cancelled = true;
        abandoned = true;
    }

    boolean isCancelled() {
        return cancelled;
    }

    boolean isAbandoned() {
        return abandoned;
    }
}
