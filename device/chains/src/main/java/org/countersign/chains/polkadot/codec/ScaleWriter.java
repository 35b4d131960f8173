package org.countersign.chains.polkadot.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.Arrays;
import org.bouncycastle.util.BigIntegers;

/** Writes SCALE. */
public final class ScaleWriter {
    private static final int SMALL_COMPACT_BITS = 30;

    private byte[] buffer;
    private int size;

    public ScaleWriter() {
        this(64);
    }

    public ScaleWriter(int capacity) {
        buffer = new byte[capacity];
    }

    public int size() {
        return size;
    }

    public ScaleWriter u8(int value) {
        reserve(1);
        buffer[size++] = (byte) value;
        return this;
    }

    public ScaleWriter u16(int value) {
        return u8(value).u8(value >> 8);
    }

    public ScaleWriter u32(long value) {
        return u16((int) value).u16((int) (value >> 16));
    }

    public ScaleWriter unsigned(BigInteger value, int length) {
        return bytes(org.bouncycastle.util.Arrays.reverse(BigIntegers.asUnsignedByteArray(length, value)));
    }

    /** A compact integer below 2^30. */
    public ScaleWriter index(int value) {
        if (value < 1 << 6) {
            return u8(value << 2);
        }
        return value < 1 << 14 ? u16((value << 2) | 1) : u32(((long) value << 2) | 2);
    }

    public ScaleWriter compact(BigInteger value) {
        if (value.bitLength() <= SMALL_COMPACT_BITS) {
            return index(value.intValueExact());
        }
        int length = BigIntegers.getUnsignedByteLength(value);
        return u8(((length - Integer.BYTES) << 2) | 3).unsigned(value, length);
    }

    public ScaleWriter bytes(byte[] bytes) {
        return bytes(bytes, 0, bytes.length);
    }

    public ScaleWriter bytes(byte[] bytes, int from, int to) {
        reserve(to - from);
        System.arraycopy(bytes, from, buffer, size, to - from);
        size += to - from;
        return this;
    }

    public ScaleWriter counted(byte[] bytes) {
        return index(bytes.length).bytes(bytes);
    }

    public ScaleWriter text(String text) {
        return counted(text.getBytes(UTF_8));
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer, size);
    }

    private void reserve(int more) {
        if (size + more > buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.max(size + more, 2 * buffer.length));
        }
    }
}
