package org.countersign.simulator.polkadot;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.bouncycastle.crypto.digests.Blake2bDigest;
import org.bouncycastle.crypto.digests.KeccakDigest;
import org.bouncycastle.math.ec.ECAlgorithms;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.bouncycastle.util.BigIntegers;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.codec.Base58;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.codec.Secp256k1;
import org.countersign.simulator.Secp256k1Key;
import org.countersign.simulator.Seed;

/** The app's key at one path, under either scheme. */
record DemoKey(Seed seed, Bip32Path path, boolean ecdsa) {
    private static final int SIZE = 32;
    private static final int SHORT_ACCOUNT = 20;
    private static final int LONGEST_UNHASHED = 256;

    byte[] publicKey() {
        if (ecdsa) {
            return Secp256k1Key.derive(seed, path).publicKey(true);
        }
        byte[] key = new byte[SIZE];
        Ed25519.generatePublicKey(Ed25519Derivation.secret(seed.bytes(), path), 0, key, 0);
        return key;
    }

    byte[] shortAccount() {
        byte[] point = Secp256k1Key.derive(seed, path).publicKey(false);
        return Arrays.copyOfRange(keccak(Arrays.copyOfRange(point, 1, point.length)), SIZE - SHORT_ACCOUNT, SIZE);
    }

    /** The 65 bytes of the app's reply. */
    byte[] sign(byte[] payload) {
        byte[] message = payload.length > LONGEST_UNHASHED ? Hashes.with(new Blake2bDigest(256), payload) : payload;
        if (ecdsa) {
            return signRecoverable(keccak(message));
        }
        byte[] reply = new byte[1 + Ed25519.SIGNATURE_SIZE];
        Ed25519.sign(Ed25519Derivation.secret(seed.bytes(), path), 0, message, 0, message.length, reply, 1);
        return reply;
    }

    /** The recovery byte is the parity of the point that verification arrives at. */
    private byte[] signRecoverable(byte[] digest) {
        Secp256k1Key key = Secp256k1Key.derive(seed, path);
        Secp256k1Key.Ecdsa signature = key.signEcdsa(digest);
        BigInteger order = Secp256k1.CURVE.getN();
        BigInteger inverse = signature.s().modInverse(order);
        boolean odd = ECAlgorithms.sumOfTwoMultiplies(
                        Secp256k1.CURVE.getG(),
                        new BigInteger(1, digest).multiply(inverse).mod(order),
                        Secp256k1.point(key.publicKey(true)).orElseThrow(),
                        signature.r().multiply(inverse).mod(order))
                .normalize()
                .getAffineYCoord()
                .testBitZero();
        return org.bouncycastle.util.Arrays.concatenate(
                BigIntegers.asUnsignedByteArray(SIZE, signature.r()),
                BigIntegers.asUnsignedByteArray(SIZE, signature.s()),
                new byte[] {(byte) (odd ? 1 : 0)});
    }

    /** Empty for a prefix that SS58 cannot hold. */
    static Optional<String> ss58(byte[] account, int prefix) {
        if (prefix >= 1 << 14) {
            return Optional.empty();
        }
        byte[] head = prefix < 64
                ? new byte[] {(byte) prefix}
                : new byte[] {(byte) (64 + prefix % 256 / 4), (byte) (prefix % 4 * 64 + prefix / 256)};
        byte[] check = Hashes.with(new Blake2bDigest(), "SS58PRE".getBytes(US_ASCII), head, account);
        return Optional.of(
                Base58.encode(org.bouncycastle.util.Arrays.concatenate(head, account, Arrays.copyOf(check, 2))));
    }

    private static byte[] keccak(byte[] bytes) {
        return Hashes.with(new KeccakDigest(256), bytes);
    }
}
