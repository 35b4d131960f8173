package org.countersign.app.window.kit;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.util.Subscription;

/** Repeats a page's job twice a minute. An animation would do so too, but keeps the toolkit awake. */
public final class Ticker {
    private static final int SECONDS = 30;

    private Ticker() {}

    public static Subscription start(Executor ui, Runnable job) {
        AtomicBoolean wanted = new AtomicBoolean(true);
        schedule(CompletableFuture.delayedExecutor(SECONDS, TimeUnit.SECONDS, ui), wanted, job);
        return () -> wanted.set(false);
    }

    private static void schedule(Executor later, AtomicBoolean wanted, Runnable job) {
        later.execute(() -> {
            if (wanted.get()) {
                schedule(later, wanted, job);
                job.run();
            }
        });
    }
}
