package org.countersign.chains.polkadot.node;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A node's state at one block. Keys are lower-case hex, with 0x in front. */
public interface NodeState {
    /** A key under which nothing is stored is left out. */
    Map<String, byte[]> values(List<String> keys);

    List<String> keys(String prefix);

    /** Empty when the node will not run it, or its answer is not of the runtime's types. */
    <T> Optional<T> ask(Query<T> query);

    /** As hex. Empty when the node no longer has the block. */
    List<String> extrinsics(long block);
}
