package org.countersign.chains.polkadot.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.Optional;
import org.bouncycastle.crypto.digests.Blake2bDigest;
import org.countersign.chains.codec.Base58;
import org.countersign.chains.codec.Hashes;

/** An SS58 address: a 32-byte account, and the prefix of the network that it was written for. */
public record Ss58(int prefix, byte[] account) {
    static final int GENERIC = 42;
    public static final int HIGHEST_PREFIX = 16_383;
    public static final int ACCOUNT = 32;

    private static final int SHORT_PREFIXES = 64;
    private static final int CHECKSUM = 2;

    public static Optional<Ss58> parse(String text) {
        return Base58.decode(text)
                .filter(bytes -> bytes.length > ACCOUNT + CHECKSUM)
                .map(bytes -> {
                    int first = bytes[0] & 0xff;
                    int second = bytes[1] & 0xff;
                    int prefix = first < SHORT_PREFIXES
                            ? first
                            : ((first & 0x3f) << 2) | (second >> 6) | ((second & 0x3f) << 8);
                    int end = bytes.length - CHECKSUM;
                    return new Ss58(prefix, Arrays.copyOfRange(bytes, end - ACCOUNT, end));
                })
                .filter(address -> address.text().equals(text));
    }

    public String text() {
        ScaleWriter out = new ScaleWriter();
        if (prefix < SHORT_PREFIXES) {
            out.u8(prefix);
        } else {
            out.u8(SHORT_PREFIXES | ((prefix >> 2) & 0x3f)).u8(((prefix & 3) << 6) | (prefix >> 8));
        }
        byte[] hash = Hashes.with(
                new Blake2bDigest(512),
                "SS58PRE".getBytes(US_ASCII),
                out.bytes(account).toBytes());
        return Base58.encode(out.bytes(hash, 0, CHECKSUM).toBytes());
    }
}
