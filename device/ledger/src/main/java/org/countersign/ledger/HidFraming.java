package org.countersign.ledger;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ledger's framing of commands and replies in 64-byte HID reports. */
final class HidFraming {
    static final int PACKET = 64;
    private static final byte TAG = 0x05;

    private HidFraming() {}

    static List<byte[]> split(int channel, byte[] message) {
        ByteBuffer body = ByteBuffer.allocate(2 + message.length)
                .putShort((short) message.length)
                .put(message)
                .flip();
        List<byte[]> packets = new ArrayList<>();
        while (body.hasRemaining()) {
            ByteBuffer packet = ByteBuffer.allocate(PACKET)
                    .putShort((short) channel)
                    .put(TAG)
                    .putShort((short) packets.size());
            body.get(packet.array(), packet.position(), Math.min(packet.remaining(), body.remaining()));
            packets.add(packet.array());
        }
        return packets;
    }

    static int channelOf(byte[] packet) {
        return ByteBuffer.wrap(packet).getShort() & 0xffff;
    }

    /** Joins the packets of one message on one channel. */
    static final class Joiner {
        private static final int LONGEST_MESSAGE = 4096;

        private @Nullable ByteBuffer message;
        private int expected;

        boolean isStarted() {
            return message != null;
        }

        /** The whole message once its last packet is in. The tail of a message whose start we missed is skipped. */
        Optional<byte[]> add(byte[] bytes) {
            ByteBuffer packet = ByteBuffer.wrap(bytes).position(2);
            boolean tagged = packet.get() == TAG;
            int sequence = packet.getShort() & 0xffff;
            if (message == null) {
                if (!tagged || sequence != 0) {
                    return Optional.empty();
                }
                int length = packet.getShort() & 0xffff;
                if (length > LONGEST_MESSAGE) {
                    throw DeviceException.garbled();
                }
                message = ByteBuffer.allocate(length);
            } else if (!tagged || sequence != expected) {
                throw DeviceException.garbled();
            }
            expected++;
            message.put(bytes, packet.position(), Math.min(packet.remaining(), message.remaining()));
            return message.hasRemaining() ? Optional.empty() : Optional.of(message.array());
        }
    }
}
