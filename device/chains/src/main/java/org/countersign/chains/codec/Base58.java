package org.countersign.chains.codec;

import java.util.Arrays;
import java.util.Optional;
import org.bitcoinj.base.exceptions.AddressFormatException;

/** Base58 in the Bitcoin alphabet. */
public final class Base58 {
    /** Decoding is quadratic, and nothing we read is longer. */
    private static final int LONGEST = 200;

    private static final int CHECKSUM = 4;

    private Base58() {}

    public static String encode(byte[] bytes) {
        return org.bitcoinj.base.Base58.encode(bytes);
    }

    public static Optional<byte[]> decode(String text) {
        try {
            return text.length() > LONGEST ? Optional.empty() : Optional.of(org.bitcoinj.base.Base58.decode(text));
        } catch (AddressFormatException e) {
            return Optional.empty();
        }
    }

    /** With four bytes of double SHA-256 appended. */
    public static String encodeChecked(byte[] bytes) {
        byte[] checked = Arrays.copyOf(bytes, bytes.length + CHECKSUM);
        System.arraycopy(Hashes.sha256(Hashes.sha256(bytes)), 0, checked, bytes.length, CHECKSUM);
        return encode(checked);
    }

    public static Optional<byte[]> decodeChecked(String text) {
        return decode(text)
                .filter(bytes -> bytes.length > CHECKSUM)
                .map(bytes -> Arrays.copyOf(bytes, bytes.length - CHECKSUM))
                .filter(bytes -> encodeChecked(bytes).equals(text));
    }
}
