package org.countersign.ledger;

import java.time.Duration;

/**
 * How long to wait for things. A prompt has no limit.
 *
 * @param slice one read, and the gap between looks at an empty USB bus while something waits for a Ledger
 * @param poll the gap between questions to an idle device
 * @param probe the silence after which a device counts as busy
 * @param reply the wait for a command that needs no user
 * @param patience the wait for a device that is busy or switching apps
 */
public record Timing(Duration slice, Duration poll, Duration probe, Duration reply, Duration patience) {
    public static final Timing REAL = new Timing(
            Duration.ofMillis(300),
            Duration.ofSeconds(1),
            Duration.ofMillis(2100),
            Duration.ofSeconds(10),
            Duration.ofSeconds(10));
}
