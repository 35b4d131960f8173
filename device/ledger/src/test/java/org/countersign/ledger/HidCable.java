package org.countersign.ledger;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Puts the real HID framing between the host and a device that deals in whole commands. */
public final class HidCable implements Connector {
    private final Connector device;
    private final Queue<byte[]> incoming = new ConcurrentLinkedQueue<>();

    public HidCable(Connector device) {
        this.device = device;
    }

    /** A reply of several packets to some other program. */
    public void overhear() {
        incoming.addAll(HidFraming.split(0x0101, new byte[130]));
    }

    @Override
    public List<Port> list() {
        return device.list();
    }

    @Override
    public Transport open(Port port) {
        Transport cable = device.open(port);
        return new HidTransport(new HidTransport.Packets() {
            private HidFraming.Joiner command = new HidFraming.Joiner();
            private int channel;

            @Override
            public void write(byte[] packet) {
                channel = HidFraming.channelOf(packet);
                command.add(packet).ifPresent(whole -> {
                    command = new HidFraming.Joiner();
                    cable.send(whole);
                });
            }

            @Override
            public Optional<byte[]> read(int millis) {
                if (incoming.isEmpty()) {
                    // A device answers on the channel that it last heard, even when the answer is to an older command.
                    cable.receive(Duration.ofMillis(millis))
                            .ifPresent(reply -> incoming.addAll(HidFraming.split(channel, reply)));
                }
                return Optional.ofNullable(incoming.poll());
            }

            @Override
            public void close() {
                incoming.clear();
                cable.close();
            }
        });
    }
}
