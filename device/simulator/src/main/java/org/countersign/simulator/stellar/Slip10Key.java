package org.countersign.simulator.stellar;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.countersign.chains.Bip32Path;
import org.countersign.simulator.Seed;

/** An Ed25519 key derived by SLIP-10, which knows only hardened levels. */
final class Slip10Key {
    private final byte[] secret;

    Slip10Key(byte[] seed, Bip32Path path) {
        byte[] node = Seed.hmac(new SHA512Digest(), "ed25519 seed".getBytes(US_ASCII), seed);
        for (int level : path.levels()) {
            node = Seed.hmac(
                    new SHA512Digest(),
                    Arrays.copyOfRange(node, Ed25519.SECRET_KEY_SIZE, node.length),
                    ByteBuffer.allocate(1 + Ed25519.SECRET_KEY_SIZE + Integer.BYTES)
                            .put((byte) 0)
                            .put(node, 0, Ed25519.SECRET_KEY_SIZE)
                            .putInt(level)
                            .array());
        }
        secret = Arrays.copyOf(node, Ed25519.SECRET_KEY_SIZE);
    }

    byte[] publicKey() {
        byte[] key = new byte[Ed25519.PUBLIC_KEY_SIZE];
        Ed25519.generatePublicKey(secret, 0, key, 0);
        return key;
    }

    byte[] sign(byte[] digest) {
        byte[] signature = new byte[Ed25519.SIGNATURE_SIZE];
        Ed25519.sign(secret, 0, digest, 0, digest.length, signature, 0);
        return signature;
    }
}
