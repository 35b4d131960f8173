package org.countersign.chains.stellar.codec;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.ByteReader;
import org.jspecify.annotations.Nullable;

/** Strict XDR: lengths are checked before allocating, padding is zero, and size and depth are capped. */
public final class XdrReader {
    /** About four times the largest transaction that the public network takes. */
    public static final int MOST_BYTES = 512 << 10;

    static final int DEEPEST = 128;
    static final int MOST_ITEMS = 20_000;
    static final int UNBOUNDED = Integer.MAX_VALUE;
    public static final int WORD = 4;

    private static final int HASH = 32;
    private static final int APP_DEEPEST = 32;

    private final ByteReader in;
    private final String subject;
    private int depth;
    private int items;
    private boolean beyondApp;

    /** The subject names the input in refusals, as in "The transaction". */
    public XdrReader(byte[] bytes, String subject) {
        if (bytes.length > MOST_BYTES) {
            throw tooLarge();
        }
        this.in = new ByteReader(bytes, ByteOrder.BIG_ENDIAN, subject);
        this.subject = subject;
    }

    public static InputException tooLarge() {
        return pastLimit("This is larger than 512 KB, far more than Stellar takes.");
    }

    private static InputException pastLimit(String cause) {
        return new InputException("too-large", cause, "Check that you chose the right input, or ask its maker.");
    }

    public int i32() {
        return in.i32();
    }

    public long u32() {
        return in.u32();
    }

    public long i64() {
        return in.i64();
    }

    boolean bool() {
        return choice("yes-or-no value", 2) == 1;
    }

    /** A tag from zero up to, but not including, {@code count}. */
    int choice(String what, int count) {
        int tag = i32();
        if (tag < 0 || tag >= count) {
            throw unknown(what, tag);
        }
        return tag;
    }

    /** The tag of a union that has a single arm. */
    void only(String what, int expected) {
        int tag = i32();
        if (tag != expected) {
            throw unknown(what, tag);
        }
    }

    Bytes fixed(int length) {
        return new Bytes(in.bytes(length));
    }

    public Bytes hash() {
        return fixed(HASH);
    }

    Bytes opaque(String what, int most) {
        long length = u32();
        if (length > most) {
            throw InputException.malformed(
                    subject + " has " + what + " of " + length + " bytes, where the most is " + most + ".");
        }
        Bytes value = new Bytes(in.bytes(length));
        for (long padded = length; padded % WORD != 0; padded++) {
            if (in.u8() != 0) {
                throw InputException.malformed(subject + " hides bytes in the padding of " + what + ".");
            }
        }
        return value;
    }

    <T> @Nullable T optional(Function<XdrReader, T> value) {
        return bool() ? value.apply(this) : null;
    }

    /** A list that counts towards the limits on depth and items. */
    <T> List<T> list(String what, int most, Function<XdrReader, T> item) {
        int count = count(what, most);
        items += count;
        if (items > MOST_ITEMS) {
            throw pastLimit(subject + " holds more than 20,000 values.");
        }
        return nested(() -> repeat(count, item));
    }

    int count(String what, int most) {
        long count = u32();
        if (count > most) {
            throw InputException.malformed(
                    subject + " has " + count + " " + what + ", where the most is " + most + ".");
        }
        if (count > in.remaining() / WORD) {
            throw InputException.malformed(subject + " is cut short in its " + what + ".");
        }
        return (int) count;
    }

    <T> List<T> repeat(int count, Function<XdrReader, T> item) {
        List<T> values = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            values.add(item.apply(this));
        }
        return values;
    }

    <T> T nested(Supplier<T> value) {
        if (++depth > DEEPEST) {
            throw pastLimit(subject + " is nested more than " + DEEPEST + " levels deep.");
        }
        beyondApp |= depth > APP_DEEPEST;
        T result = value.get();
        depth--;
        return result;
    }

    /** Notes something that is well-formed, but that app 6.0.0 cannot parse. */
    public void markBeyondApp() {
        beyondApp = true;
    }

    public boolean isBeyondApp() {
        return beyondApp;
    }

    /** How many list items have been read. */
    public int items() {
        return items;
    }

    int position() {
        return in.position();
    }

    void end() {
        in.end();
    }

    public InputException unknown(String what, int tag) {
        return new InputException(
                "malformed",
                subject + " has an unknown " + what + " (" + tag + ") at byte " + (position() - WORD) + ".",
                "Check that you have all of it, unchanged. If it uses a new Stellar feature, update Countersign.");
    }
}
