package org.countersign.chains.polkadot.codec;

import org.bouncycastle.crypto.digests.Blake2bDigest;
import org.bouncycastle.crypto.digests.Blake3Digest;
import org.bouncycastle.crypto.digests.KeccakDigest;
import org.countersign.chains.codec.Hashes;

/** The 32-byte hashes that Polkadot uses. */
public final class Digests {
    public static final int SIZE = 32;

    private Digests() {}

    public static byte[] blake3(byte[]... parts) {
        return Hashes.with(new Blake3Digest(), parts);
    }

    public static byte[] blake2(byte[] bytes) {
        return Hashes.with(new Blake2bDigest(SIZE * Byte.SIZE), bytes);
    }

    public static byte[] blake2Short(byte[] bytes) {
        return Hashes.with(new Blake2bDigest(SIZE / 2 * Byte.SIZE), bytes);
    }

    static byte[] keccak(byte[] bytes) {
        return Hashes.with(new KeccakDigest(SIZE * Byte.SIZE), bytes);
    }
}
