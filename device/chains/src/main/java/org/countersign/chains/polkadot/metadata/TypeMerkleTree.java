package org.countersign.chains.polkadot.metadata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bouncycastle.crypto.digests.Blake3Digest;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.ScaleWriter;

/** The RFC-0078 Merkle tree over a runtime's types. With n leaves, leaf j is node n - 1 + j. */
final class TypeMerkleTree implements RuntimeTypes {
    private static final int HASH = Digests.SIZE;

    private final LeafEncoder.Encoded encoded;
    private final int firstLeafNode;
    private final byte[] hashes;
    private final byte[] layoutBytes;
    private final Map<Integer, List<TypeLeaf>> parsed = new ConcurrentHashMap<>();

    TypeMerkleTree(LeafEncoder.Encoded encoded) {
        this.encoded = encoded;
        layoutBytes = encoded.layout().bytes();
        int[] starts = encoded.starts();
        firstLeafNode = starts.length - 2;
        hashes = new byte[(2 * firstLeafNode + 1) * HASH];
        Blake3Digest blake3 = new Blake3Digest();
        for (int node = 2 * firstLeafNode; node >= 0; node--) {
            int leaf = node - firstLeafNode;
            if (leaf >= 0) {
                blake3.update(encoded.bytes(), starts[leaf], starts[leaf + 1] - starts[leaf]);
            } else {
                blake3.update(hashes, (2 * node + 1) * HASH, 2 * HASH);
            }
            blake3.doFinal(hashes, node * HASH);
        }
    }

    @Override
    public String source() {
        return "the metadata";
    }

    @Override
    public ExtrinsicLayout layout() {
        return encoded.layout();
    }

    byte[] root() {
        return Arrays.copyOf(hashes, HASH);
    }

    /** Parsed when first asked for: a transaction touches a few dozen types out of hundreds. */
    @Override
    public List<TypeLeaf> leaves(int type) {
        return type < TypeCode.BY_ID ? List.of() : parsed.computeIfAbsent(type, this::parse);
    }

    private List<TypeLeaf> parse(int type) {
        int first = encoded.firstOfType()[type - TypeCode.BY_ID];
        int end = encoded.firstOfType()[type - TypeCode.BY_ID + 1];
        ScaleReader in = new ScaleReader(encoded.bytes(), encoded.starts()[first], MetadataFile.SUBJECT);
        List<TypeLeaf> leaves = new ArrayList<>();
        for (int leaf = first; leaf < end; leaf++) {
            leaves.add(TypeLeaf.read(in, firstLeafNode + leaf));
        }
        return leaves;
    }

    /** The proof of these leaves, in the layout that the Ledger app reads. */
    byte[] prove(Collection<TypeLeaf> wanted, RuntimeInfo info) {
        BitSet onAPath = new BitSet(hashes.length / HASH);
        for (TypeLeaf leaf : wanted) {
            for (int node = leaf.node(); !onAPath.get(node); node = Math.max(0, node - 1) / 2) {
                onAPath.set(node);
            }
        }
        Walk walk = new Walk(onAPath);
        walk.visit(0);
        int count = walk.nodes.size() / Integer.BYTES;
        return new ScaleWriter(walk.leaves.size() + walk.siblings.size() + 1024)
                .index(count)
                .bytes(walk.leaves.toBytes())
                .index(count)
                .bytes(walk.nodes.toBytes())
                .index(walk.siblings.size() / HASH)
                .bytes(walk.siblings.toBytes())
                .bytes(layoutBytes)
                .bytes(info.bytes())
                .toBytes();
    }

    /** Left to right, so the deepest level's leaves come first although their numbers are the highest. */
    private final class Walk {
        private final BitSet onAPath;
        private final ScaleWriter leaves = new ScaleWriter(2048);
        private final ScaleWriter nodes = new ScaleWriter(128);
        private final ScaleWriter siblings = new ScaleWriter(2048);

        Walk(BitSet onAPath) {
            this.onAPath = onAPath;
        }

        void visit(int node) {
            int leaf = node - firstLeafNode;
            if (!onAPath.get(node)) {
                siblings.bytes(hashes, node * HASH, (node + 1) * HASH);
            } else if (leaf >= 0) {
                leaves.bytes(encoded.bytes(), encoded.starts()[leaf], encoded.starts()[leaf + 1]);
                nodes.u32(node);
            } else {
                visit(2 * node + 1);
                visit(2 * node + 2);
            }
        }
    }
}
