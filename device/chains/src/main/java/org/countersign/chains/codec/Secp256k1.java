package org.countersign.chains.codec;

import java.math.BigInteger;
import java.util.Optional;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.signers.BIP340Signer;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.math.ec.ECPoint;

/** Checks on the secp256k1 curve. Malformed keys and signatures are simply not valid. */
public final class Secp256k1 {
    public static final ECDomainParameters CURVE = BIP340Signer.getDomain();
    private static final int SCHNORR_SIGNATURE = 64;

    private Secp256k1() {}

    /** A compressed or uncompressed public key. */
    public static Optional<ECPoint> point(byte[] publicKey) {
        if (publicKey.length == 0 || publicKey[0] < 2 || publicKey[0] > 4) {
            return Optional.empty();
        }
        try {
            return Optional.of(CURVE.getCurve().decodePoint(publicKey));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** BIP-340, against the x coordinate of the key. */
    public static boolean verifySchnorr(byte[] publicKey, byte[] digest, byte[] signature) {
        Optional<ECPoint> point = point(publicKey);
        if (point.isEmpty() || signature.length != SCHNORR_SIGNATURE) {
            return false;
        }
        BIP340Signer verifier = new BIP340Signer();
        verifier.init(
                false,
                BIP340Signer.decodePublicKey(point.get().getAffineXCoord().getEncoded()));
        verifier.update(digest, 0, digest.length);
        return verifier.verifySignature(signature);
    }

    /** Takes a high s as well as a low one. */
    public static boolean verifyEcdsa(byte[] publicKey, byte[] digest, BigInteger r, BigInteger s) {
        return point(publicKey)
                .map(point -> {
                    ECDSASigner verifier = new ECDSASigner();
                    verifier.init(false, new ECPublicKeyParameters(point, CURVE));
                    return verifier.verifySignature(digest, r, s);
                })
                .orElse(false);
    }
}
