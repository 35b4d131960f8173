package org.countersign.chains.codec;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.bouncycastle.crypto.Digest;

/** One-call hashes. */
public final class Hashes {
    private Hashes() {}

    /** Of the parts joined. */
    public static byte[] sha256(byte[]... parts) {
        return withJdk("SHA-256", parts);
    }

    public static byte[] sha512(byte[]... parts) {
        return withJdk("SHA-512", parts);
    }

    /** With one of BouncyCastle's digests. */
    public static byte[] with(Digest digest, byte[]... parts) {
        for (byte[] part : parts) {
            digest.update(part, 0, part.length);
        }
        byte[] hash = new byte[digest.getDigestSize()];
        digest.doFinal(hash, 0);
        return hash;
    }

    private static byte[] withJdk(String algorithm, byte[]... parts) {
        try {
            MessageDigest digest = MessageDigest.getInstance(algorithm);
            for (byte[] part : parts) {
                digest.update(part);
            }
            return digest.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
