package org.countersign.chains.polkadot.metadata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.ScaleReader;

/** The few types that one transaction needs, with the hashes that tie them to a runtime's digest. */
public final class Proof implements RuntimeTypes {
    private final byte[] bytes;
    private final Map<Integer, List<TypeLeaf>> leavesByType = new HashMap<>();
    private final ExtrinsicLayout layout;
    private final RuntimeInfo info;
    private final byte[] digest;

    Proof(byte[] bytes) {
        SizeLimits.checkSize(bytes.length);
        this.bytes = bytes.clone();
        ScaleReader in = new ScaleReader(bytes, "The proof");
        Deque<byte[]> leafHashes = new ArrayDeque<>();
        List<TypeLeaf> leaves = in.list(() -> {
            int start = in.position();
            TypeLeaf leaf = TypeLeaf.read(in, 0);
            leafHashes.add(Digests.blake3(in.since(start)));
            return leaf;
        });
        List<Long> nodes = in.list(in::u32);
        Deque<byte[]> siblings = new ArrayDeque<>(in.list(() -> in.bytes(Digests.SIZE)));
        layout = ExtrinsicLayout.read(in);
        info = RuntimeInfo.read(in);
        in.end();
        if (nodes.size() != leaves.size()) {
            throw doesNotAddUp();
        }
        for (int each = 0; each < leaves.size(); each++) {
            TypeLeaf leaf = leaves.get(each).at(nodes.get(each).intValue());
            leavesByType.computeIfAbsent(leaf.type(), type -> new ArrayList<>()).add(leaf);
        }
        byte[] root = hash(0, new ArrayDeque<>(nodes), leafHashes, siblings);
        // A leaf that the walk passed by would be used for decoding without being covered by the digest.
        if (!leafHashes.isEmpty() || !siblings.isEmpty()) {
            throw doesNotAddUp();
        }
        digest = info.digest(root, layout);
    }

    private static byte[] hash(long node, Deque<Long> nodes, Deque<byte[]> leaves, Deque<byte[]> siblings) {
        Long next = nodes.peek();
        if (next != null && next == node) {
            nodes.remove();
            return leaves.remove();
        }
        if (next != null && isUnder(next, node)) {
            return Digests.blake3(
                    hash(2 * node + 1, nodes, leaves, siblings), hash(2 * node + 2, nodes, leaves, siblings));
        }
        if (siblings.isEmpty()) {
            throw doesNotAddUp();
        }
        return siblings.remove();
    }

    private static boolean isUnder(long leaf, long node) {
        long ancestor = leaf;
        while (ancestor > node) {
            ancestor = (ancestor - 1) / 2;
        }
        return ancestor == node;
    }

    private static InputException doesNotAddUp() {
        return InputException.malformed("The proof's types and hashes do not form a tree.");
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public RuntimeInfo info() {
        return info;
    }

    public byte[] digest() {
        return digest.clone();
    }

    @Override
    public ExtrinsicLayout layout() {
        return layout;
    }

    @Override
    public List<TypeLeaf> leaves(int type) {
        return leavesByType.getOrDefault(type, List.of());
    }

    @Override
    public String source() {
        return "the proof";
    }
}
