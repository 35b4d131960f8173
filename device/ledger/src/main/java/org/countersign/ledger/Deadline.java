package org.countersign.ledger;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.countersign.ledger.Operation.Stopped;

/** A point on the monotonic clock. */
record Deadline(long nanos) {
    static Deadline in(Duration duration) {
        return new Deadline(System.nanoTime() + duration.toNanos());
    }

    static void pause(Duration duration) {
        try {
            Thread.sleep(duration.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Stopped.cancelled();
        }
    }

    boolean passed() {
        return System.nanoTime() - nanos >= 0;
    }

    int millisLeft() {
        return (int) Math.max(0, TimeUnit.NANOSECONDS.toMillis(nanos - System.nanoTime()));
    }
}
