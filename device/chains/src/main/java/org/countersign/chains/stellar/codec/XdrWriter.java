package org.countersign.chains.stellar.codec;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** Writes XDR. */
public final class XdrWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    public XdrWriter i32(int value) {
        return raw(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    }

    public XdrWriter i64(long value) {
        return raw(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
    }

    public XdrWriter raw(byte[] bytes) {
        return raw(bytes, 0, bytes.length);
    }

    public XdrWriter raw(byte[] bytes, int from, int to) {
        out.write(bytes, from, to - from);
        return this;
    }

    XdrWriter opaque(byte[] bytes) {
        return i32(bytes.length).raw(bytes).raw(new byte[Math.floorMod(-bytes.length, XdrReader.WORD)]);
    }

    public byte[] bytes() {
        return out.toByteArray();
    }
}
