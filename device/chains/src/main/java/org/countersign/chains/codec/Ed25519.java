package org.countersign.chains.codec;

/** Ed25519 checks. Malformed keys and signatures are simply not valid. */
public final class Ed25519 {
    public static final int KEY = 32;
    public static final int SIGNATURE = 64;

    private Ed25519() {}

    public static boolean verify(byte[] publicKey, byte[] message, byte[] signature) {
        return publicKey.length == KEY
                && signature.length == SIGNATURE
                && org.bouncycastle.math.ec.rfc8032.Ed25519.verify(
                        signature, 0, publicKey, 0, message, 0, message.length);
    }
}
