package org.countersign.ledger;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The device's answer: data, then a status word. */
public record Reply(byte[] data, int status) {
    public static final int OK = 0x9000;

    public static Reply ok(byte[] data) {
        return new Reply(data, OK);
    }

    public static Reply of(int status) {
        return new Reply(new byte[0], status);
    }

    public static Reply parse(byte[] bytes) {
        if (bytes.length < 2) {
            throw DeviceException.garbled();
        }
        int end = bytes.length - 2;
        return new Reply(Arrays.copyOf(bytes, end), ByteBuffer.wrap(bytes).getShort(end) & 0xffff);
    }

    public boolean isOk() {
        return status == OK;
    }

    public byte[] bytes() {
        return ByteBuffer.allocate(data.length + 2)
                .put(data)
                .putShort((short) status)
                .array();
    }
}
