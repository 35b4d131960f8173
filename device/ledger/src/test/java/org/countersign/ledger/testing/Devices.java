package org.countersign.ledger.testing;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.countersign.ledger.ExplainedException;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Outcome;
import org.countersign.ledger.Timing;

/** Running operations in tests. */
public final class Devices {
    /** Short waits, for devices in the same process: those answer before {@code send} returns, or never. */
    public static final Timing BRISK = new Timing(
            Duration.ofMillis(5),
            Duration.ofMillis(20),
            Duration.ofMillis(50),
            Duration.ofMillis(100),
            Duration.ofSeconds(1));

    private Devices() {}

    /** The operation's value; its failure is thrown. */
    public static <T> T done(Operation<T> operation) {
        Outcome<T> outcome = operation.outcome().join();
        if (outcome instanceof Outcome.Failed<T> failed) {
            throw failed.cause();
        }
        if (outcome instanceof Outcome.Done<T> done) {
            return done.value();
        }
        throw new AssertionError("Expected a result, not " + outcome);
    }

    /** The code of the explained failure that the operation must end in. */
    public static String failureCode(Operation<?> operation) {
        Outcome<?> outcome = operation.outcome().join();
        if (outcome instanceof Outcome.Failed<?> failed && failed.cause() instanceof ExplainedException explained) {
            return explained.explanation().code();
        }
        throw new AssertionError("Expected an explained failure, not " + outcome);
    }

    /** Waits for something that another thread brings about. */
    public static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Never happened: " + what);
            }
            java.util.concurrent.locks.LockSupport.parkNanos(2_000_000);
        }
    }
}
