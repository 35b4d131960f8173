package org.countersign.app.window.testing;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Executor;

/** Holds jobs until the test runs them on its own thread, so that a result can be made to arrive late. */
public final class SteppedExecutor implements Executor {
    private final Deque<Runnable> jobs = new ConcurrentLinkedDeque<>();
    private final Runnable onArrival;

    SteppedExecutor(Runnable onArrival) {
        this.onArrival = onArrival;
    }

    @Override
    public void execute(Runnable job) {
        jobs.add(job);
        onArrival.run();
    }

    public boolean isIdle() {
        return jobs.isEmpty();
    }

    public void runOldest() {
        jobs.removeFirst().run();
    }

    /** Lets the newest job overtake those before it. */
    public void runNewest() {
        jobs.removeLast().run();
    }

    /** Also runs the jobs that these add. */
    public void runAll() {
        while (!isIdle()) {
            runOldest();
        }
    }
}
