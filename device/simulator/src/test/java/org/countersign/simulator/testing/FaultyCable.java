package org.countersign.simulator.testing;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.countersign.ledger.Connector;
import org.countersign.ledger.Port;
import org.countersign.ledger.Transport;

/** Stands between host and device, and lets a test interfere with any exchange. */
public final class FaultyCable implements Connector {
    /** Called in place of sending a command. */
    public interface Fault {
        /** {@code device} carries out a command and gives its reply, or null; what is returned reaches the host. */
        byte[] apply(byte[] command, UnaryOperator<byte[]> device);
    }

    private final Connector device;
    private final List<byte[]> commands = new CopyOnWriteArrayList<>();
    private volatile Predicate<byte[]> trigger = command -> false;
    private volatile Fault fault;
    private final Queue<byte[]> forged = new ConcurrentLinkedQueue<>();

    public FaultyCable(Connector device) {
        this.device = device;
    }

    /** Applies the fault once, to the first command from now on that matches. */
    public void once(Predicate<byte[]> newTrigger, Fault newFault) {
        fault = newFault;
        trigger = newTrigger;
    }

    /** Puts a reply in front of whatever the device says next. */
    public void inject(byte[] reply) {
        forged.add(reply);
    }

    public List<byte[]> commands() {
        return commands;
    }

    @Override
    public List<Port> list() {
        return device.list();
    }

    @Override
    public Transport open(Port port) {
        Transport cable = device.open(port);

        return new Transport() {
            @Override
            public void send(byte[] command) {
                commands.add(command);
                if (!trigger.test(command)) {
                    cable.send(command);
                    return;
                }
                trigger = any -> false;
                Optional.ofNullable(fault.apply(command, sent -> {
                            cable.send(sent);
                            return cable.receive(Duration.ZERO).orElse(null);
                        }))
                        .ifPresent(forged::add);
            }

            @Override
            public Optional<byte[]> receive(Duration timeout) {
                return forged.isEmpty() ? cable.receive(timeout) : Optional.of(forged.remove());
            }

            @Override
            public void drain() {
                forged.clear();
                cable.drain();
            }

            @Override
            public void close() {
                cable.close();
            }
        };
    }
}
