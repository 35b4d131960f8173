package org.countersign.app.window.session;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Keeps slow work off the UI thread. Results come back on it.
 *
 * @param worker runs one job at a time, so that a read follows the write before it
 * @param network runs jobs that may take long, side by side
 */
public record Background(Executor ui, Executor worker, Executor network) {
    public <T> void run(Supplier<T> job, Consumer<T> done, Consumer<Throwable> failed) {
        start(worker, job, done, failed);
    }

    /** The same for a job with no result. */
    public void change(Runnable job, Runnable done, Consumer<Throwable> failed) {
        run(
                () -> {
                    job.run();
                    return true;
                },
                result -> done.run(),
                failed);
    }

    public <T> void online(Supplier<T> job, Consumer<T> done, Consumer<Throwable> failed) {
        start(network, job, done, failed);
    }

    private <T> void start(Executor executor, Supplier<T> job, Consumer<T> done, Consumer<Throwable> failed) {
        executor.execute(() -> {
            try {
                T result = job.get();
                ui.execute(() -> done.accept(result));
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                ui.execute(() -> failed.accept(e));
            }
        });
    }
}
