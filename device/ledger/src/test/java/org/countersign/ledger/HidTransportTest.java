package org.countersign.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.ScriptedLedger;
import org.junit.jupiter.api.Test;

class HidTransportTest implements HidTransport.Packets {
    private static final byte[] COMMAND = SystemCommands.APP_AND_VERSION.bytes();
    private static final Duration WAIT = Duration.ofMillis(200);

    private final Queue<byte[]> incoming = new ConcurrentLinkedQueue<>();
    private final HidTransport transport = new HidTransport(this);
    private volatile int channel;
    private volatile Runnable onWrite = () -> {};

    @Override
    public void write(byte[] packet) {
        channel = HidFraming.channelOf(packet);
        onWrite.run();
    }

    @Override
    public Optional<byte[]> read(int millis) {
        return Optional.ofNullable(incoming.poll());
    }

    @Override
    public void close() {}

    @Test
    void readsOurReplyFromAmongAnotherProgramsPackets() {
        transport.send(COMMAND);
        byte[] reply = new byte[100];
        Arrays.fill(reply, (byte) 7);
        List<byte[]> ours = HidFraming.split(channel, reply);
        List<byte[]> theirs = HidFraming.split(0x0101, new byte[100]);
        incoming.addAll(List.of(theirs.get(0), ours.get(1), ours.get(0), theirs.get(1), ours.get(1)));

        assertThat(transport.receive(WAIT)).hasValue(reply);
        assertThat(transport.takeForeignPackets()).isEqualTo(2);
    }

    @Test
    void refusesAReplyWithAPacketMissing() {
        transport.send(COMMAND);
        List<byte[]> packets = HidFraming.split(channel, new byte[150]);
        incoming.addAll(List.of(packets.get(0), packets.get(2)));

        assertThatThrownBy(() -> transport.receive(WAIT)).hasMessageContaining("cut short");
    }

    @Test
    void takesALateReplyForNeitherTheNewOneNorARival() {
        transport.send(COMMAND);
        int old = channel;
        while (channel == old) {
            transport.restart();
            transport.send(COMMAND);
        }
        incoming.addAll(HidFraming.split(old, new byte[2]));

        assertThat(transport.receive(Duration.ZERO)).isEmpty();
        assertThat(transport.takeForeignPackets()).isZero();
    }

    @Test
    void saysThatAnotherProgramUsesTheLedgerUntilItFallsSilent() {
        byte[] ready = HexFormat.of().parseHex(ScriptedLedger.appAndVersion("Solar", "1.2.0"));
        onWrite = () -> incoming.addAll(HidFraming.split(channel, ready));
        incoming.addAll(HidFraming.split(0x0101, new byte[100]));
        List<String> states = new CopyOnWriteArrayList<>();
        Connector connector = new Connector() {
            @Override
            public List<Port> list() {
                return List.of(new Port("hid", Model.FLEX));
            }

            @Override
            public Transport open(Port port) {
                return transport;
            }
        };
        try (DeviceService service = new DeviceService(connector, Devices.BRISK)) {
            service.watch(
                    DeviceServiceTest.SOLAR, state -> states.add(state.explain().code()));
            Devices.await("ready", () -> states.contains("ready"));
        }
        assertThat(states).startsWith("in-use", "ready");
    }
}
