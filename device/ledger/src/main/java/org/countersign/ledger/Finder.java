package org.countersign.ledger;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the Ledger, keeps a link to it and asks what it is doing. Lives on the device thread. */
final class Finder implements AutoCloseable {
    private final Connector connector;
    private final Timing timing;
    private final Runnable onContest;
    private final PortChoice choice = new PortChoice();
    private volatile List<Port> attached = List.of();
    private @Nullable Link link;

    Finder(Connector connector, Timing timing, Runnable onContest) {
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
            Link open = connect(false);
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
        DeviceState state = guarded(() -> identify(connect(switching), wanted));
        return reused && state instanceof DeviceState.Absent
                ? guarded(() -> identify(connect(switching), wanted))
                : state;
    }

    private DeviceState guarded(Supplier<DeviceState> look) {
        try {
            return look.get();
        } catch (DeviceException e) {
            disconnect();
            return e.state().orElseGet(DeviceState.Busy::new);
        }
    }

    private Link connect(boolean switching) {
        Port port = choice.pick(list(), switching);
        if (link == null || !link.port().equals(port)) {
            disconnect();
            link = new Link(port, connector.open(port), timing, onContest);
        }
        return link;
    }

    private DeviceState identify(Link open, List<LedgerApp> wanted) {
        Model model = open.port().model();
        Deadline deadline = Deadline.in(timing.probe());
        open.send(SystemCommands.APP_AND_VERSION);
        do {
            Optional<DeviceState> state = open.receive(Duration.ofMillis(deadline.millisLeft()))
                    .flatMap(reply -> SystemCommands.stateOf(reply, model, wanted));
            if (state.isPresent()) {
                return state.get() instanceof DeviceState.Dashboard && needsSetup(open)
                        ? new DeviceState.NeedsSetup()
                        : state.get();
            }
        } while (!deadline.passed());
        if (open.isContested()) {
            return new DeviceState.InUse();
        }
        // A locked Nano S says nothing at all.
        return model == Model.NANO_S ? new DeviceState.Locked() : new DeviceState.Busy();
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
        connector.close();
    }
}
