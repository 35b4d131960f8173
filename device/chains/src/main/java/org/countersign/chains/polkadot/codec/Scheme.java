package org.countersign.chains.polkadot.codec;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.bouncycastle.math.ec.ECAlgorithms;
import org.bouncycastle.math.ec.ECPoint;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.codec.Secp256k1;

/** The app's two ways to sign. */
public enum Scheme {
    ED25519(0, Ed25519.KEY, Ss58.ACCOUNT, Ed25519.SIGNATURE),
    /** As on Ethereum: Keccak-256, a recovery byte, and accounts of 20 bytes. */
    ECDSA(2, 33, Addresses.SHORT_ACCOUNT, 65);

    /** Beyond this many bytes, a hash is signed in their place. */
    public static final int SIGNED_WHOLE = 256;

    private static final int SCALAR = 32;

    public final int p2;
    public final int keyBytes;
    public final int accountBytes;
    public final int signatureBytes;

    Scheme(int p2, int keyBytes, int accountBytes, int signatureBytes) {
        this.p2 = p2;
        this.keyBytes = keyBytes;
        this.accountBytes = accountBytes;
        this.signatureBytes = signatureBytes;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Empty for bytes that are no key of this scheme. */
    public Optional<byte[]> account(byte[] publicKey) {
        if (this == ED25519) {
            return Optional.of(publicKey).filter(key -> key.length == keyBytes);
        }
        return Secp256k1.point(publicKey).map(Scheme::accountOf);
    }

    /** By the rule of runtimes and of the app, which sign a hash in place of a long payload. */
    public boolean verifies(byte[] account, byte[] payload, byte[] signature) {
        return verifiesWhole(account, payload.length > SIGNED_WHOLE ? Digests.blake2(payload) : payload, signature);
    }

    public boolean verifiesWhole(byte[] account, byte[] message, byte[] signature) {
        if (this == ED25519) {
            return Ed25519.verify(account, message, signature);
        }
        return signature.length == signatureBytes
                && recover(Digests.keccak(message), signature)
                        .filter(key -> Arrays.equals(accountOf(key), account))
                        .isPresent();
    }

    /** A node recovers the key rather than checks against it, so a wrong recovery byte must fail here too. */
    private static Optional<ECPoint> recover(byte[] digest, byte[] signature) {
        BigInteger order = Secp256k1.CURVE.getN();
        BigInteger r = new BigInteger(1, signature, 0, SCALAR);
        BigInteger s = new BigInteger(1, signature, SCALAR, SCALAR);
        int parity = signature[2 * SCALAR] & 0xff;
        if (parity > 1
                || r.signum() == 0
                || r.compareTo(order) >= 0
                || s.signum() == 0
                || s.compareTo(order.shiftRight(1)) > 0) {
            return Optional.empty();
        }
        BigInteger inverse = r.modInverse(order);
        return Secp256k1.point(
                        org.bouncycastle.util.Arrays.prepend(Arrays.copyOf(signature, SCALAR), (byte) (2 + parity)))
                .map(nonce -> ECAlgorithms.sumOfTwoMultiplies(
                        Secp256k1.CURVE.getG(),
                        new BigInteger(1, digest).negate().multiply(inverse).mod(order),
                        nonce,
                        s.multiply(inverse).mod(order)))
                .filter(key -> !key.isInfinity());
    }

    private static byte[] accountOf(ECPoint key) {
        byte[] encoded = key.getEncoded(false);
        byte[] hash = Digests.keccak(Arrays.copyOfRange(encoded, 1, encoded.length));
        return Arrays.copyOfRange(hash, hash.length - Addresses.SHORT_ACCOUNT, hash.length);
    }
}
