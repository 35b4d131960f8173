package org.countersign.chains.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Text;

/** Reads binary input, refusing a length before anything is allocated for it. */
public final class ByteReader {
    private final ByteBuffer buffer;
    private final String subject;

    /** The subject names the input in refusals, as in "The transaction". */
    public ByteReader(byte[] bytes, ByteOrder order, String subject) {
        this.buffer = ByteBuffer.wrap(bytes).order(order);
        this.subject = subject;
    }

    public int u8() {
        return need(1).get() & 0xff;
    }

    public int u16() {
        return need(2).getShort() & 0xffff;
    }

    public int i32() {
        return need(4).getInt();
    }

    public long u32() {
        return Integer.toUnsignedLong(i32());
    }

    public long i64() {
        return need(8).getLong();
    }

    public byte[] bytes(long count) {
        need(count);
        byte[] bytes = new byte[(int) count];
        buffer.get(bytes);
        return bytes;
    }

    public int position() {
        return buffer.position();
    }

    public int remaining() {
        return buffer.remaining();
    }

    /** Refuses trailing bytes. */
    public void end() {
        if (buffer.hasRemaining()) {
            throw InputException.malformed(subject + " is followed by " + Text.count(buffer.remaining(), "byte")
                    + " that should not be there.");
        }
    }

    private ByteBuffer need(long count) {
        if (count < 0 || count > buffer.remaining()) {
            throw InputException.malformed(subject + " is cut short after " + Text.count(buffer.limit(), "byte") + ".");
        }
        return buffer;
    }
}
