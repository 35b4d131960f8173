package org.countersign.chains.polkadot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.countersign.chains.InputException;

/** The few types that one transaction needs, with the hashes that tie them to a runtime's digest. */
final class Proof implements Types {
    private final byte[] bytes;
    private final Map<Integer, List<Leaf>> leavesByType = new HashMap<>();
    private final Layout layout;
    private final RuntimeInfo info;
    private final byte[] digest;

    Proof(byte[] bytes) {
        Limits.checkSize(bytes.length);
        this.bytes = bytes.clone();
        ScaleReader in = new ScaleReader(bytes, "The proof");
        Deque<byte[]> leafHashes = new ArrayDeque<>();
        List<Leaf> leaves = in.list(() -> {
            int start = in.position();
            Leaf leaf = Leaf.read(in, 0);
            leafHashes.add(Digests.blake3(in.since(start)));
            return leaf;
        });
        List<Long> nodes = in.list(in::u32);
        Deque<byte[]> siblings = new ArrayDeque<>(in.list(() -> in.bytes(Digests.SIZE)));
        layout = Layout.read(in);
        info = RuntimeInfo.read(in);
        in.end();
        if (nodes.size() != leaves.size()) {
            throw doesNotAddUp();
        }
        for (int each = 0; each < leaves.size(); each++) {
            Leaf leaf = leaves.get(each).at(nodes.get(each).intValue());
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

    byte[] bytes() {
        return bytes.clone();
    }

    RuntimeInfo info() {
        return info;
    }

    byte[] digest() {
        return digest.clone();
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public List<Leaf> leaves(int type) {
        return leavesByType.getOrDefault(type, List.of());
    }

    @Override
    public String source() {
        return "the proof";
    }
}
