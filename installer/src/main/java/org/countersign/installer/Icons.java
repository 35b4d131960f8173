package org.countersign.installer;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Wraps one PNG as the icon files of Windows and macOS, both of which can hold one as it is. */
final class Icons {
    private static final int ICO_HEADER = 22;
    private static final int ICNS_HEADER = 8;

    private Icons() {}

    /** For a PNG of 256 pixels, a size that the format writes as zero. */
    static byte[] ico(byte[] png) {
        return ByteBuffer.allocate(ICO_HEADER + png.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0})
                .putInt(png.length)
                .putInt(ICO_HEADER)
                .put(png)
                .array();
    }

    /** For a PNG of 512 pixels. */
    static byte[] icns(byte[] png) {
        return ByteBuffer.allocate(2 * ICNS_HEADER + png.length)
                .put("icns".getBytes(US_ASCII))
                .putInt(2 * ICNS_HEADER + png.length)
                .put("ic09".getBytes(US_ASCII))
                .putInt(ICNS_HEADER + png.length)
                .put(png)
                .array();
    }
}
