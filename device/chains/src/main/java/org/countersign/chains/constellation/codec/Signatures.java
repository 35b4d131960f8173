package org.countersign.chains.constellation.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.bouncycastle.crypto.signers.StandardDSAEncoding;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.codec.Secp256k1;

/** What Constellation's signatures cover, and their check: ECDSA over the first half of a SHA-512, in DER. */
public final class Signatures {
    private static final int DIGEST = 32;
    private static final int LONGEST_DER = 72;
    private static final String MESSAGE_PREFIX = "\u0019Constellation Signed Message:\n";

    private Signatures() {}

    /** It is the id's hex text that is signed, not its bytes. */
    public static byte[] transferDigest(String id) {
        return Arrays.copyOf(Hashes.sha512(id.getBytes(US_ASCII)), DIGEST);
    }

    public static byte[] messageDigest(int declaredLength, byte[] message) {
        byte[] prefix = (MESSAGE_PREFIX + declaredLength + "\n").getBytes(US_ASCII);
        return Arrays.copyOf(Hashes.sha512(prefix, message), DIGEST);
    }

    public static boolean verify(byte[] publicKey, byte[] digest, byte[] der) {
        return Addresses.isKey(publicKey)
                && decode(der)
                        .filter(pair -> Secp256k1.verifyEcdsa(publicKey, digest, pair[0], pair[1]))
                        .isPresent();
    }

    private static Optional<BigInteger[]> decode(byte[] der) {
        if (der.length > LONGEST_DER) {
            return Optional.empty();
        }
        try {
            return Optional.of(StandardDSAEncoding.INSTANCE.decode(Secp256k1.CURVE.getN(), der));
        } catch (IOException | RuntimeException notDer) {
            // BouncyCastle reports other ASN.1 than two integers with several kinds of unchecked exception.
            return Optional.empty();
        }
    }
}
