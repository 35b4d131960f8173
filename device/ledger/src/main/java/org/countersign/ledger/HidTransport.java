package org.countersign.ledger;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** Commands and replies over HID packets, on a channel of our own. */
final class HidTransport implements Transport {
    /** An open HID device. A failed read or write is a {@link DeviceException}. */
    interface Packets {
        void write(byte[] packet);

        Optional<byte[]> read(int millis);

        void close();
    }

    private static final Duration BETWEEN_PACKETS = Duration.ofSeconds(1);
    /** A read that is under way may miss an unplugging, which the next one reports. */
    private static final int LONGEST_READ_MILLIS = 500;

    /** Bounds a drain, in case another program never stops talking. */
    private static final int MOST_DRAINED = 256;

    private final Packets packets;
    private int channel = freshChannel();
    private int previousChannel = channel;
    private int foreignPackets;

    HidTransport(Packets packets) {
        this.packets = packets;
    }

    /** Other wallets favour low channels such as 0x0101. */
    private static int freshChannel() {
        return ThreadLocalRandom.current().nextInt(0x0200, 0xffff);
    }

    @Override
    public void send(byte[] command) {
        HidFraming.split(channel, command).forEach(packets::write);
    }

    @Override
    public Optional<byte[]> receive(Duration timeout) {
        HidFraming.Joiner joiner = new HidFraming.Joiner();
        Deadline deadline = Deadline.in(timeout);
        do {
            Optional<byte[]> packet = packets.read(Math.min(deadline.millisLeft(), LONGEST_READ_MILLIS))
                    .filter(this::isOurs);
            if (packet.isPresent()) {
                Optional<byte[]> reply = joiner.add(packet.get());
                if (reply.isPresent()) {
                    return reply;
                }
                if (joiner.isStarted()) {
                    deadline = Deadline.in(BETWEEN_PACKETS);
                }
            }
        } while (!deadline.passed());
        if (joiner.isStarted()) {
            throw DeviceException.garbled();
        }
        return Optional.empty();
    }

    private boolean isOurs(byte[] packet) {
        int seen = HidFraming.channelOf(packet);
        if (seen != channel && seen != previousChannel) {
            foreignPackets++;
        }
        return seen == channel;
    }

    @Override
    public void drain() {
        for (int count = 0; count < MOST_DRAINED; count++) {
            if (packets.read(0).map(this::isOurs).isEmpty()) {
                return;
            }
        }
    }

    @Override
    public void restart() {
        drain();
        previousChannel = channel;
        channel = freshChannel();
    }

    @Override
    public int takeForeignPackets() {
        int count = foreignPackets;
        foreignPackets = 0;
        return count;
    }

    @Override
    public void close() {
        packets.close();
    }
}
