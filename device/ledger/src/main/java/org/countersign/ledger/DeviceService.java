package org.countersign.ledger;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.countersign.ledger.Operation.Stopped;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Owns the device on one long-lived thread, which hidapi needs on macOS. It holds the device for a whole operation
 * and polls only when idle. No method but {@link #close} blocks; listeners are called on the device thread.
 */
public final class DeviceService implements AutoCloseable {
    /** How closely an idle device is watched. */
    public enum Attention {
        /** The port is let go and nothing is sent, so that other wallets are left alone. */
        NONE,
        /** Its state is on screen, but nothing waits for it. */
        WATCHING,
        WAITING
    }

    private static final int POLLS_BETWEEN_IDLE_LOOKS = 3;
    private static final Logger LOG = LoggerFactory.getLogger(DeviceService.class);

    private final BlockingQueue<Runnable> jobs = new LinkedBlockingQueue<>();
    private final Set<Operation<?>> unfinished = ConcurrentHashMap.newKeySet();
    private final Finder finder;
    private final Timing timing;
    private final Thread thread;
    private volatile boolean closed;
    private volatile DeviceState state = new DeviceState.Absent();
    private Attention attention = Attention.WAITING;
    private List<LedgerApp> watched = List.of();
    private boolean told = true;
    private Consumer<DeviceState> listener = ignored -> {};

    public DeviceService(Connector connector, Timing timing) {
        this(connector, timing, DeviceLock.NONE);
    }

    /** The lock is held for each look and for the whole of each operation. */
    public DeviceService(Connector connector, Timing timing, DeviceLock lock) {
        this.timing = timing;
        finder = new Finder(connector, lock, timing, () -> publish(new DeviceState.InUse()));
        thread = new Thread(this::work, "ledger");
        thread.setDaemon(true);
        thread.start();
    }

    public DeviceState state() {
        return state;
    }

    /** The Ledgers seen at the last look. */
    public List<Port> attached() {
        return finder.attached();
    }

    /** Polls from now on, and tells the listener the state and each change. Any of the apps will do; the first is preferred. */
    public void watch(List<LedgerApp> apps, Consumer<DeviceState> newListener) {
        jobs.add(() -> {
            watched = List.copyOf(apps);
            listener = newListener;
            told = false;
            poll();
        });
    }

    /** Until this is called, something is taken to be waiting. Operations run whatever it says. */
    public void attend(Attention wanted) {
        jobs.add(() -> {
            boolean closer = wanted.compareTo(attention) > 0;
            attention = wanted;
            if (closer) {
                poll();
            }
        });
    }

    /** Picks one of several Ledgers; null asks the question again. */
    public void choose(@Nullable Port port) {
        jobs.add(() -> finder.choose(port));
    }

    /** Runs a task with one of the apps open, or fails with the state that stands in the way. */
    public <T> Operation<T> run(List<LedgerApp> apps, Consumer<Progress> progress, Function<Session, T> task) {
        return submit(operation -> opener(apps, operation, progress).run(task));
    }

    /** Quits whatever else runs, opens the first of the apps, and waits for the device to come back. */
    public Operation<DeviceState.Ready> openApp(List<LedgerApp> apps, Consumer<Progress> progress) {
        return submit(operation -> opener(apps, operation, progress).openApp());
    }

    /** Asks every attached Ledger for its state, and forgets which was chosen. */
    public Operation<Map<Port, DeviceState>> survey(List<LedgerApp> apps) {
        return submit(operation -> {
            Map<Port, DeviceState> states = new LinkedHashMap<>();
            for (Port port : finder.list()) {
                finder.choose(port);
                states.put(port, finder.probe(apps, false));
            }
            finder.choose(null);
            states.values().removeIf(DeviceState.Absent.class::isInstance);
            return states;
        });
    }

    private AppOpener opener(List<LedgerApp> apps, Operation<?> operation, Consumer<Progress> progress) {
        return new AppOpener(finder, apps, operation, progress, this::publish, timing);
    }

    private <T> Operation<T> submit(Function<Operation<T>, T> body) {
        Operation<T> operation = new Operation<>();
        unfinished.add(operation);
        jobs.add(() -> {
            Outcome<T> outcome = attempt(operation, body);
            finder.endTurn();
            unfinished.remove(operation);
            operation.outcome().complete(outcome);
        });
        if (closed) {
            operation.outcome().complete(new Outcome.Cancelled<>());
        }
        return operation;
    }

    private <T> Outcome<T> attempt(Operation<T> operation, Function<Operation<T>, T> body) {
        try {
            T value = body.apply(operation);
            return operation.isCancelled() ? new Outcome.Cancelled<>() : new Outcome.Done<>(value);
        } catch (Stopped stopped) {
            return stopped.outcome();
        } catch (DeviceException e) {
            e.state().ifPresent(this::publish);
            return operation.isCancelled() ? new Outcome.Cancelled<>() : new Outcome.Failed<>(e);
        } catch (RuntimeException e) {
            return new Outcome.Failed<>(e);
        } catch (StackOverflowError | OutOfMemoryError | LinkageError e) {
            // Whoever waits for the outcome must hear of it, and the thread must live on.
            return new Outcome.Failed<>(new IllegalStateException(e));
        }
    }

    private void work() {
        try (finder) {
            while (!closed || !jobs.isEmpty()) {
                Runnable job = isPolling() ? jobs.poll(pollGap().toMillis(), TimeUnit.MILLISECONDS) : jobs.take();
                serve(job != null ? job : this::poll);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean isPolling() {
        return !watched.isEmpty() && attention != Attention.NONE;
    }

    private void poll() {
        if (isPolling()) {
            publish(finder.poll(watched));
        }
    }

    private void serve(Runnable job) {
        try {
            job.run();
        } catch (RuntimeException e) {
            LOG.error("A look at the device failed", e);
        } finally {
            if (attention == Attention.NONE) {
                finder.disconnect();
            }
            finder.endTurn();
        }
    }

    private Duration pollGap() {
        // A Ledger that has just been plugged in can look taken until Linux has made its node.
        if (!(state instanceof DeviceState.Absent) && !finder.attached().isEmpty()) {
            return timing.poll();
        }
        return attention == Attention.WAITING ? timing.slice() : timing.poll().multipliedBy(POLLS_BETWEEN_IDLE_LOOKS);
    }

    private void publish(DeviceState next) {
        if (!told || !next.equals(state)) {
            told = true;
            state = next;
            listener.accept(next);
        }
    }

    /** Abandons what is under way and gives the thread a moment to let go of the device. */
    @Override
    public void close() {
        closed = true;
        unfinished.forEach(Operation::abandon);
        jobs.add(() -> {});
        try {
            thread.join(timing.probe().toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
