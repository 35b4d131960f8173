package org.countersign.chains.polkadot.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.bouncycastle.util.Pack;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Text;

/** Reads SCALE strictly: an integer has one spelling, and no length is believed before its bytes are seen. */
public final class ScaleReader {
    private static final int LONGEST_NAME = 256;
    private static final int BIG_COMPACT = 3;

    private final byte[] bytes;
    private final String subject;
    private int position;

    /** The subject names the input in refusals, as in "The proof". */
    public ScaleReader(byte[] bytes, String subject) {
        this(bytes, 0, subject);
    }

    public ScaleReader(byte[] bytes, int position, String subject) {
        this.bytes = bytes;
        this.position = position;
        this.subject = subject;
    }

    public int position() {
        return position;
    }

    public int remaining() {
        return bytes.length - position;
    }

    public int u8() {
        return bytes[advance(1)] & 0xff;
    }

    public int u16() {
        return Pack.littleEndianToShort(bytes, advance(Short.BYTES)) & 0xffff;
    }

    public long u32() {
        return Integer.toUnsignedLong(Pack.littleEndianToInt(bytes, advance(Integer.BYTES)));
    }

    /** A boolean, or the byte in front of an Option. */
    public boolean flag() {
        int flag = u8();
        if (flag > 1) {
            throw damaged("has " + flag + " where only 0 or 1 can stand");
        }
        return flag == 1;
    }

    public BigInteger unsigned(int size) {
        return new BigInteger(1, org.bouncycastle.util.Arrays.reverse(bytes(size)));
    }

    public BigInteger signed(int size) {
        return new BigInteger(org.bouncycastle.util.Arrays.reverse(bytes(size)));
    }

    /** A compact integer below 2^30. */
    public int index() {
        int first = u8();
        int mode = first & 3;
        if (mode == 0) {
            return first >> 2;
        }
        if (mode == BIG_COMPACT) {
            throw damaged("has a length or index out of all range");
        }
        int value = mode == 1 ? (first | (u8() << 8)) >> 2 : (first | (u8() << 8) | (u16() << 16)) >>> 2;
        if (value < (mode == 1 ? 1 << 6 : 1 << 14)) {
            throw padded();
        }
        return value;
    }

    /** The count of a list whose items take at least a byte each. */
    public int count() {
        int count = index();
        if (count > remaining()) {
            throw cutShort();
        }
        return count;
    }

    /** A compact integer that fits {@code size} bytes. */
    public BigInteger compact(int size) {
        BigInteger value;
        if (remaining() > 0 && (bytes[position] & 3) == BIG_COMPACT) {
            int length = (u8() >> 2) + Integer.BYTES;
            value = unsigned(length);
            if (value.bitLength() <= Math.max(30, Byte.SIZE * (length - 1))) {
                throw padded();
            }
        } else {
            value = BigInteger.valueOf(index());
        }
        if (value.bitLength() > Byte.SIZE * size) {
            throw damaged("has a number too large for its " + Byte.SIZE * size + " bits");
        }
        return value;
    }

    public byte[] bytes(long count) {
        int start = advance(count);
        return Arrays.copyOfRange(bytes, start, position);
    }

    /** What has been read since that position. */
    public byte[] since(int start) {
        return Arrays.copyOfRange(bytes, start, position);
    }

    public String text() {
        return Text.utf8(bytes(count())).orElseThrow(() -> damaged("has text that is not UTF-8"));
    }

    /** An identifier. These become the labels of a review, so they may hold nothing that could fake a row. */
    public String name() {
        int length = count();
        int start = advance(length);
        boolean plain = length > 0 && length <= LONGEST_NAME;
        for (int at = start; plain && at < position; at++) {
            plain = bytes[at] > ' ' && bytes[at] < 0x7f;
        }
        if (!plain) {
            throw damaged("has a name that is no identifier");
        }
        return new String(bytes, start, length, US_ASCII);
    }

    public <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            items.add(item.get());
        }
        return items;
    }

    public void skip(int count) {
        advance(count);
    }

    /** Passes over text or a list of bytes. */
    public void skipText() {
        advance(index());
    }

    public void skipOptionalText() {
        if (flag()) {
            skipText();
        }
    }

    public void skipTexts() {
        for (int left = count(); left > 0; left--) {
            skipText();
        }
    }

    /** Refuses trailing bytes. */
    public void end() {
        if (remaining() > 0) {
            throw InputException.malformed(
                    subject + " is followed by " + Text.count(remaining(), "byte") + " that should not be there.");
        }
    }

    public InputException damaged(String fault) {
        return InputException.malformed(subject + " " + fault + ", before byte " + position + ".");
    }

    private int advance(long count) {
        if (count > bytes.length - position) {
            throw cutShort();
        }
        int start = position;
        position += (int) count;
        return start;
    }

    private InputException padded() {
        return damaged("has a number written with more bytes than it needs");
    }

    private InputException cutShort() {
        return InputException.malformed(subject + " is cut short after " + Text.count(bytes.length, "byte") + ".");
    }
}
