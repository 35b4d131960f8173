package org.countersign.chains.polkadot;

import java.util.List;

/** A runtime's types, whether all of them from its metadata or a few from a proof. */
interface Types {
    Layout layout();

    /** A type's one leaf, or those of an enum's variants that are known. Empty for an unknown type. */
    List<Leaf> leaves(int type);

    /** Where the types come from, for refusals, as in "the proof". */
    String source();
}
