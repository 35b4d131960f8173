package org.countersign.chains.polkadot.metadata;

import org.countersign.chains.polkadot.codec.SignatureFormat;

/**
 * Where a type holds an account or a signature: an array of bytes, and the variant index in front of it.
 *
 * @param length 0 for any other type
 */
public record ByteArraySlot(int tag, long length) {
    private static final int DEEPEST_WRAPPER = 8;

    /** Follows wrappers, and the named variant of an outer enum, down to an array of bytes. */
    public static ByteArraySlot in(RuntimeTypes types, int outer, String variant) {
        int tag = SignatureFormat.BARE;
        int type = outer;
        for (int depth = 0; depth < DEEPEST_WRAPPER; depth++) {
            TypeLeaf leaf = types.leaves(type).stream()
                    .filter(each -> each.name().isEmpty() || each.name().equals(variant))
                    .findFirst()
                    .orElse(null);
            if (leaf == null
                    || leaf.members().size() != 1
                    || (leaf.shape() == TypeLeaf.Shape.VARIANT && tag != SignatureFormat.BARE)) {
                break;
            }
            if (leaf.shape() == TypeLeaf.Shape.ARRAY || leaf.shape() == TypeLeaf.Shape.SEQUENCE) {
                return new ByteArraySlot(tag, leaf.element() == TypeCode.U8 ? leaf.number() : 0);
            }
            tag = leaf.shape() == TypeLeaf.Shape.VARIANT ? (int) leaf.number() : tag;
            type = leaf.element();
        }
        return new ByteArraySlot(SignatureFormat.BARE, 0);
    }
}
