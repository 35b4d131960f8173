package org.countersign.simulator;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.signers.BIP340Signer;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.bouncycastle.util.BigIntegers;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.codec.Secp256k1;

/** A BIP-32 key on secp256k1. */
public final class Secp256k1Key {
    private static final int SIZE = 32;
    private static final BigInteger ORDER = Secp256k1.CURVE.getN();

    public record Ecdsa(BigInteger r, BigInteger s) {}

    private final BigInteger secret;
    private final byte[] chainCode;

    private Secp256k1Key(BigInteger parent, byte[] hmac) {
        secret = parent.add(new BigInteger(1, hmac, 0, SIZE)).mod(ORDER);
        chainCode = Arrays.copyOfRange(hmac, SIZE, 2 * SIZE);
    }

    public static Secp256k1Key derive(Seed seed, Bip32Path path) {
        Secp256k1Key key = new Secp256k1Key(
                BigInteger.ZERO, Seed.hmac(new SHA512Digest(), "Bitcoin seed".getBytes(US_ASCII), seed.bytes()));
        for (int level : path.levels()) {
            byte[] parent = level < 0 ? BigIntegers.asUnsignedByteArray(SIZE + 1, key.secret) : key.publicKey(true);
            byte[] index = ByteBuffer.allocate(Integer.BYTES).putInt(level).array();
            key = new Secp256k1Key(key.secret, Seed.hmac(new SHA512Digest(), key.chainCode, parent, index));
        }
        return key;
    }

    public byte[] publicKey(boolean compressed) {
        return new FixedPointCombMultiplier()
                .multiply(Secp256k1.CURVE.getG(), secret)
                .getEncoded(compressed);
    }

    public byte[] chainCode() {
        return chainCode.clone();
    }

    /** BIP-340 with a zero auxiliary input, so that the demo's output can be repeated. A real Ledger draws a random one. */
    public byte[] signSchnorr(byte[] digest) {
        BIP340Signer signer = new BIP340Signer(true);
        signer.init(true, new ECPrivateKeyParameters(secret, Secp256k1.CURVE));
        signer.update(digest, 0, digest.length);
        return signer.generateSignature();
    }

    /** RFC 6979 with SHA-256, and a low s. */
    public Ecdsa signEcdsa(byte[] digest) {
        ECDSASigner signer = new ECDSASigner(new HMacDSAKCalculator(new SHA256Digest()));
        signer.init(true, new ECPrivateKeyParameters(secret, Secp256k1.CURVE));
        BigInteger[] signature = signer.generateSignature(digest);
        return new Ecdsa(signature[0], signature[1].min(ORDER.subtract(signature[1])));
    }
}
