package org.countersign.ledger;

/** Unwinds an operation that the user ended. It becomes an {@link Outcome} and never leaves this package. */
final class Stopped extends RuntimeException {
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
