package org.countersign.chains.polkadot.metadata;

import java.util.List;

/** A runtime's types, whether all of them from its metadata or a few from a proof. */
public interface RuntimeTypes {
    ExtrinsicLayout layout();

    /** A type's one leaf, or those of an enum's variants that are known. Empty for an unknown type. */
    List<TypeLeaf> leaves(int type);

    /** Where the types come from, for refusals, as in "the proof". */
    String source();
}
