package org.countersign.ledger;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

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

    /** Hands the outcome over on the given executor. What the handler throws is left to that executor's thread. */
    @SuppressWarnings("FutureReturnValueIgnored") // The outcome never fails, and the handler runs outside the future.
    public void whenEnded(Executor executor, Consumer<Outcome<T>> handler) {
        outcome.thenAccept(ended -> executor.execute(() -> handler.accept(ended)));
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

    /** Unwinds an operation that the user ended. It becomes an {@link Outcome} and never leaves this package. */
    static final class Stopped extends RuntimeException {
        private final boolean onDevice;

        private Stopped(boolean onDevice) {
            super(null, null, false, false);
            this.onDevice = onDevice;
        }

        static Stopped rejected() {
            return new Stopped(true);
        }

        static Stopped cancelled() {
            return new Stopped(false);
        }

        <T> Outcome<T> outcome() {
            return onDevice ? new Outcome.Rejected<>() : new Outcome.Cancelled<>();
        }
    }
}
