package org.countersign.ledger;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the Ledger, keeps a link to it and asks what it is doing. Lives on the device thread. */
final class Finder implements AutoCloseable {
    private static final int TRIES_IN_A_SLICE = 10;

    private final Connector connector;
    private final DeviceLock lock;
    private final Timing timing;
    private final Runnable onContest;
    private final PortChoice choice = new PortChoice();
    private volatile List<Port> attached = List.of();
    private @Nullable Link link;
    private boolean hasTurn;

    Finder(Connector connector, DeviceLock lock, Timing timing, Runnable onContest) {
        this.lock = lock;
        this.connector = connector;
        this.timing = timing;
        this.onContest = onContest;
    }

    List<Port> attached() {
        return attached;
    }

    List<Port> list() {
        attached = List.of();
        attached = List.copyOf(connector.list());
        return attached;
    }

    void choose(@Nullable Port port) {
        choice.choose(port);
    }

    /** The link that the last probe used. */
    Link link() {
        if (link == null) {
            throw DeviceException.unplugged();
        }
        return link;
    }

    /** A look at an idle device, which keeps quiet while another program talks to it. */
    DeviceState poll(List<LedgerApp> wanted) {
        DeviceState state = guarded(() -> {
            Link open = connect(false, timing.slice());
            open.listen();
            return open.isContested() ? new DeviceState.InUse() : identify(open, wanted);
        });
        if (connector.isExclusive()) {
            disconnect();
        }
        return state;
    }

    DeviceState probe(List<LedgerApp> wanted, boolean switching) {
        // A link left from before a replug fails once although the device is there.
        boolean reused = link != null;
        Supplier<DeviceState> look = () -> identify(connect(switching, timing.probe()), wanted);
        DeviceState state = guarded(look);
        return reused && state instanceof DeviceState.Absent ? guarded(look) : state;
    }

    private DeviceState guarded(Supplier<DeviceState> look) {
        try {
            return look.get();
        } catch (DeviceException e) {
            disconnect();
            return e.state().orElseGet(DeviceState.Busy::new);
        }
    }

    private Link connect(boolean switching, Duration waitForTurn) {
        Port port = choice.pick(list(), switching);
        takeTurn(waitForTurn);
        if (link == null || !link.port().equals(port)) {
            disconnect();
            link = new Link(port, connector.open(port), timing, onContest);
        }
        return link;
    }

    /** Keeps the lock until {@link #endTurn}, so that a whole operation is one turn. */
    private void takeTurn(Duration wait) {
        Deadline deadline = Deadline.in(wait);
        while (!hasTurn) {
            DeviceLock.Turn turn = lock.tryAcquire();
            hasTurn = turn != DeviceLock.Turn.THEIRS;
            if (turn != DeviceLock.Turn.OURS) {
                // Our port holds the other process's packets, and an emulator answers only its newest connection.
                disconnect();
            }
            if (!hasTurn) {
                if (deadline.passed()) {
                    throw new DeviceException(new DeviceState.InUse());
                }
                Deadline.pause(timing.slice().dividedBy(TRIES_IN_A_SLICE));
            }
        }
    }

    void endTurn() {
        if (hasTurn) {
            hasTurn = false;
            lock.release();
        }
    }

    private DeviceState identify(Link open, List<LedgerApp> wanted) {
        Optional<DeviceState> state = open.identify(wanted);
        if (state.isPresent()) {
            return state.get() instanceof DeviceState.Dashboard && needsSetup(open)
                    ? new DeviceState.NeedsSetup()
                    : state.get();
        }
        if (open.isContested()) {
            return new DeviceState.InUse();
        }
        // A locked Nano S says nothing at all.
        return open.port().model() == Model.NANO_S ? new DeviceState.Locked() : new DeviceState.Busy();
    }

    private boolean needsSetup(Link open) {
        return open.exchange(SystemCommands.DEVICE_INFO, timing.probe())
                .filter(SystemCommands::needsSetup)
                .isPresent();
    }

    void disconnect() {
        if (link != null) {
            link.close();
            link = null;
        }
    }

    @Override
    public void close() {
        disconnect();
        endTurn();
        connector.close();
    }
}
