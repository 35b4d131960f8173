package org.countersign.simulator.polkadot;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigInteger;
import java.util.Arrays;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.bouncycastle.util.BigIntegers;
import org.countersign.chains.Bip32Path;
import org.countersign.simulator.Seed;

/** BIP32-Ed25519 as a Ledger does it. It is not SLIP-10, which the Stellar app uses. */
final class Ed25519Derivation {
    private static final int HALF = 32;
    private static final int TWEAK = 28;
    private static final byte[] CURVE = "ed25519 seed".getBytes(US_ASCII);

    private Ed25519Derivation() {}

    /** The left half of the extended key, which the app then treats as an ordinary RFC 8032 secret. */
    static byte[] secret(byte[] seed, Bip32Path path) {
        byte[] chainCode = Seed.hmac(new SHA256Digest(), CURVE, new byte[] {1}, seed);
        byte[] key = Seed.hmac(new SHA512Digest(), CURVE, seed);
        while ((key[HALF - 1] & 0x20) != 0) {
            key = Seed.hmac(new SHA512Digest(), CURVE, key);
        }
        Ed25519.ExpandedKey.prune(key, 0);
        for (int level : path.levels()) {
            byte[] parent = level < 0 ? key : point(key);
            byte[] index = org.bouncycastle.util.Pack.intToLittleEndian(level);
            int tag = level < 0 ? 0 : 2;
            byte[] z = Seed.hmac(new SHA512Digest(), chainCode, new byte[] {(byte) tag}, parent, index);
            byte[] next = Seed.hmac(new SHA512Digest(), chainCode, new byte[] {(byte) (tag + 1)}, parent, index);
            chainCode = Arrays.copyOfRange(next, HALF, 2 * HALF);
            key = org.bouncycastle.util.Arrays.concatenate(
                    half(number(key, 0, HALF).add(number(z, 0, TWEAK).shiftLeft(3))),
                    half(number(key, HALF, HALF).add(number(z, HALF, HALF))));
        }
        return Arrays.copyOf(key, HALF);
    }

    private static byte[] point(byte[] extendedKey) {
        byte[] point = new byte[HALF];
        Ed25519.ExpandedKey.generatePublicKey(extendedKey, 0, point, 0);
        return point;
    }

    private static BigInteger number(byte[] bytes, int start, int length) {
        return new BigInteger(
                1, org.bouncycastle.util.Arrays.reverse(Arrays.copyOfRange(bytes, start, start + length)));
    }

    private static byte[] half(BigInteger number) {
        BigInteger wrapped = number.mod(BigInteger.ONE.shiftLeft(HALF * Byte.SIZE));
        return org.bouncycastle.util.Arrays.reverse(BigIntegers.asUnsignedByteArray(HALF, wrapped));
    }
}
