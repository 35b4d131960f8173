package org.countersign.ledger;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One command to the device. */
public record Apdu(int cla, int ins, int p1, int p2, byte[] data) {
    public static final int MAX_DATA = 255;
    private static final int HEADER = 5;

    public Apdu {
        if (data.length > MAX_DATA) {
            throw new IllegalArgumentException("A command holds at most 255 bytes, not " + data.length);
        }
    }

    public Apdu(int cla, int ins, int p1, int p2) {
        this(cla, ins, p1, p2, new byte[0]);
    }

    /** Reads a command as a device does; empty when the length byte disagrees with the data. */
    public static Optional<Apdu> parse(byte[] bytes) {
        if (bytes.length != HEADER - 1 && (bytes.length < HEADER || (bytes[4] & 0xff) != bytes.length - HEADER)) {
            return Optional.empty();
        }
        byte[] data = Arrays.copyOfRange(bytes, Math.min(HEADER, bytes.length), bytes.length);
        return Optional.of(new Apdu(bytes[0] & 0xff, bytes[1] & 0xff, bytes[2] & 0xff, bytes[3] & 0xff, data));
    }

    /** Cuts data into the fewest pieces that fit a command. The last is never empty, unless the data is. */
    public static List<byte[]> chunks(byte[] data) {
        List<byte[]> chunks = new ArrayList<>();
        for (int start = 0; start == 0 || start < data.length; start += MAX_DATA) {
            chunks.add(Arrays.copyOfRange(data, start, Math.min(data.length, start + MAX_DATA)));
        }
        return chunks;
    }

    /** The length byte is sent even when zero, because apps written in Rust refuse four-byte commands. */
    public byte[] bytes() {
        return ByteBuffer.allocate(HEADER + data.length)
                .put(new byte[] {(byte) cla, (byte) ins, (byte) p1, (byte) p2, (byte) data.length})
                .put(data)
                .array();
    }
}
