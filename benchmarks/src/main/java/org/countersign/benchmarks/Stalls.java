package org.countersign.benchmarks;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;

/** Times how long the UI thread keeps a caller waiting. */
public final class Stalls {
    /** How long a new window is left alone before its stalls count. */
    public static final Duration SETTLING = Duration.ofSeconds(3);

    private static final Duration WATCHED = Duration.ofMillis(1500);

    private Stalls() {}

    /** Runs each step on the UI thread, asks for that thread every millisecond, and prints the longest wait. */
    public static void report(String name, Runnable... steps) throws InterruptedException {
        long longest = 0;
        for (Runnable step : steps) {
            CompletableFuture<Void> done = CompletableFuture.runAsync(step, Platform::runLater);
            long here = 0;
            for (long end = System.nanoTime() + WATCHED.toNanos(); System.nanoTime() < end; Thread.sleep(1)) {
                long asked = System.nanoTime();
                here = Math.max(
                        here,
                        CompletableFuture.supplyAsync(System::nanoTime, Platform::runLater)
                                        .join()
                                - asked);
            }
            done.join();
            System.err.println(name + ", one step: " + here / 1_000_000 + " ms");
            longest = Math.max(longest, here);
        }
        System.out.println(name + "=" + longest / 1e6);
    }
}
