package org.countersign.chains.polkadot;

/**
 * How a network's extrinsics hold their signer and signature. A proof leaves those types out, so this is kept with the
 * network.
 *
 * @param addressTag the variant index in front of the account, or {@link #BARE}
 * @param signatureTag the same for the signature
 */
record Envelope(Scheme scheme, int addressTag, int signatureTag) {
    static final int BARE = -1;
    static final Envelope MULTI = new Envelope(Scheme.ED25519, 0, 0);
    static final Envelope ETHEREUM = new Envelope(Scheme.ECDSA, BARE, BARE);

    private static final int DEEPEST_WRAPPER = 8;

    /** An array of bytes, and the variant index in front of it. The length is 0 for any other type. */
    record Slot(int tag, long length) {}

    static Envelope of(Metadata metadata) {
        Slot address = slot(metadata, metadata.layout().address(), "Id");
        Scheme scheme = address.length() == Scheme.ECDSA.accountBytes ? Scheme.ECDSA : Scheme.ED25519;
        Slot signature = slot(metadata, metadata.layout().signature(), scheme == Scheme.ECDSA ? "Ecdsa" : "Ed25519");
        if (address.length() != scheme.accountBytes || signature.length() != scheme.signatureBytes) {
            throw Limits.unsupported(
                    "This runtime's accounts or signatures are of a kind that the Ledger cannot make.");
        }
        return new Envelope(scheme, address.tag(), signature.tag());
    }

    /** Follows wrappers, and the named variant of an outer enum, down to an array of bytes. */
    static Slot slot(Types types, int outer, String variant) {
        int tag = BARE;
        int type = outer;
        for (int depth = 0; depth < DEEPEST_WRAPPER; depth++) {
            Leaf leaf = types.leaves(type).stream()
                    .filter(each -> each.name().isEmpty() || each.name().equals(variant))
                    .findFirst()
                    .orElse(null);
            if (leaf == null || leaf.members().size() != 1 || (leaf.shape() == Leaf.Shape.VARIANT && tag != BARE)) {
                break;
            }
            if (leaf.shape() == Leaf.Shape.ARRAY || leaf.shape() == Leaf.Shape.SEQUENCE) {
                return new Slot(tag, leaf.element() == TypeRef.U8 ? leaf.number() : 0);
            }
            tag = leaf.shape() == Leaf.Shape.VARIANT ? (int) leaf.number() : tag;
            type = leaf.element();
        }
        return new Slot(BARE, 0);
    }
}
