package org.countersign.simulator.polkadot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** SCALE as the firmware reads it, with the firmware's refusals. */
final class Cursor {
    private final byte[] bytes;
    private int offset;

    Cursor(byte[] bytes) {
        this.bytes = bytes;
    }

    int offset() {
        return offset;
    }

    byte[] from(int start) {
        return Arrays.copyOfRange(bytes, start, offset);
    }

    int peek() {
        if (offset == bytes.length) {
            throw Refusal.bufferEnd();
        }
        return bytes[offset] & 0xff;
    }

    byte[] take(long count) {
        if (count > bytes.length - offset) {
            throw Refusal.bufferEnd();
        }
        offset += (int) count;
        return from(offset - (int) count);
    }

    BigInteger unsigned(int size) {
        return new BigInteger(1, org.bouncycastle.util.Arrays.reverse(take(size)));
    }

    int u8() {
        return take(1)[0] & 0xff;
    }

    BigInteger compact() {
        int mode = peek() & 3;
        if (mode == 3) {
            return unsigned((u8() >> 2) + 4);
        }
        BigInteger value = unsigned(1 << mode).shiftRight(2);
        // The firmware's bound for four bytes is one too low.
        if (value.intValue() < List.of(0, 64, 16_383).get(mode)) {
            throw Refusal.outOfRange();
        }
        return value;
    }

    /** A length or index, which must not use the big form. */
    int length() {
        boolean big = (peek() & 3) == 3;
        int length = compact().intValue();
        if (big) {
            throw Refusal.outOfRange();
        }
        return length;
    }

    String text() {
        return new String(take(length()), ISO_8859_1);
    }

    boolean option() {
        int tag = u8();
        if (tag > 1) {
            throw Refusal.outOfRange();
        }
        return tag == 1;
    }

    <T> List<T> repeat(int count, Supplier<T> item) {
        return Stream.generate(item).limit(count).toList();
    }

    void finish() {
        if (offset < bytes.length) {
            throw Refusal.unparsedBytes();
        }
    }
}
