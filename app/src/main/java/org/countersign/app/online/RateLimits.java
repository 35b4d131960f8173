package org.countersign.app.online;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.countersign.chains.text.Text;

/** Waits out a node's rate limit. A request that was turned away was not carried out, so repeating it is safe. */
final class RateLimits {
    /** Together just over a minute, the longest window that the chains' nodes count in. */
    private static final List<Integer> SECONDS = List.of(1, 2, 4, 8, 16, 30);

    private static final Duration LONGEST = Duration.ofSeconds(90);

    private RateLimits() {}

    static <T> T waitingOut(NodeListener listener, Supplier<T> request) {
        for (int attempt = 0; ; attempt++) {
            listener.beforeRequest();
            try {
                return request.get();
            } catch (NodeException e) {
                if (!e.isRateLimit() || attempt == SECONDS.size()) {
                    throw e;
                }
                Duration pause = e.retryAfter().orElse(Duration.ofSeconds(SECONDS.get(attempt)));
                if (pause.compareTo(LONGEST) > 0) {
                    throw e;
                }
                listener.note(
                        e.explanation().cause() + " Trying again in " + Text.count(pause.toSeconds(), "second") + ".");
                sleep(pause, e);
            }
        }
    }

    private static void sleep(Duration pause, NodeException ifInterrupted) {
        try {
            Thread.sleep(pause.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw ifInterrupted;
        }
    }
}
