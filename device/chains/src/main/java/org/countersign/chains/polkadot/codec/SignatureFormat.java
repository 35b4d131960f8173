package org.countersign.chains.polkadot.codec;

/**
 * How a network's extrinsics hold their signer and signature. A proof leaves those types out, so this is kept with the
 * network.
 *
 * @param addressTag the variant index in front of the account, or {@link #BARE}
 * @param signatureTag the same for the signature
 */
public record SignatureFormat(Scheme scheme, int addressTag, int signatureTag) {
    public static final int BARE = -1;
    static final SignatureFormat MULTI = new SignatureFormat(Scheme.ED25519, 0, 0);
    static final SignatureFormat ETHEREUM = new SignatureFormat(Scheme.ECDSA, BARE, BARE);
}
