package org.countersign.chains.stellar.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** SEP-23's text form: unpadded Base32 of a version byte, a body and a checksum. */
public final class StrKey {
    private static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
    private static final int BITS = 5;
    private static final int LONGEST = 165;

    private StrKey() {}

    /** The version byte is the one that makes the text start with this letter. */
    static String encode(char letter, byte[] body) {
        ByteBuffer data = ByteBuffer.allocate(body.length + 3).order(ByteOrder.LITTLE_ENDIAN);
        data.put((byte) (ALPHABET.indexOf(letter) << (Byte.SIZE - BITS))).put(body);
        data.putShort(crc16(data.array(), data.position()));
        StringBuilder text = new StringBuilder();
        int pending = 0;
        int count = 0;
        for (byte next : data.array()) {
            pending = pending << Byte.SIZE | (next & 0xff);
            for (count += Byte.SIZE; count >= BITS; count -= BITS) {
                text.append(ALPHABET.charAt((pending >> (count - BITS)) & 31));
            }
        }
        return count == 0
                ? text.toString()
                : text.append(ALPHABET.charAt((pending << (BITS - count)) & 31)).toString();
    }

    /** The body, if encoding it gives this very text back. */
    public static Optional<byte[]> decode(String text) {
        byte[] data = new byte[Math.min(text.length(), LONGEST) * BITS / Byte.SIZE];
        if (data.length < 3) {
            return Optional.empty();
        }
        int pending = 0;
        int count = 0;
        for (int read = 0, written = 0; written < data.length; read++) {
            pending = pending << BITS | (ALPHABET.indexOf(text.charAt(read)) & 31);
            count += BITS;
            if (count >= Byte.SIZE) {
                count -= Byte.SIZE;
                data[written++] = (byte) (pending >> count);
            }
        }
        byte[] body = Arrays.copyOfRange(data, 1, data.length - 2);
        return encode(text.charAt(0), body).equals(text) ? Optional.of(body) : Optional.empty();
    }

    /** CRC-16/XMODEM. */
    private static short crc16(byte[] data, int length) {
        int crc = 0;
        for (int index = 0; index < length; index++) {
            crc ^= (data[index] & 0xff) << Byte.SIZE;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc & 0x8000) == 0 ? crc << 1 : (crc << 1) ^ 0x1021;
            }
        }
        return (short) crc;
    }
}
