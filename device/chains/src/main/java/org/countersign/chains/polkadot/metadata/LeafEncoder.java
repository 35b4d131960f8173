package org.countersign.chains.polkadot.metadata;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.ScaleWriter;

/** Turns the types that an extrinsic can reach into RFC-0078 leaves, copying names straight from the metadata's bytes. */
final class LeafEncoder {
    private static final int MOST_LEAVES = 100_000;
    private static final int MOST_BYTES = 2 << 20;
    private static final int UNREACHED = -1;
    private static final int BITS_TAG = 5;

    /**
     * The leaves, back to back.
     *
     * @param starts where each leaf starts, and then where the last one ends
     * @param firstOfType the first leaf of each type, and then the count of leaves
     */
    record Encoded(byte[] bytes, int[] starts, int[] firstOfType, ExtrinsicLayout layout) {}

    private record Primitives(ExtrinsicLayout layout) implements RuntimeTypes {
        @Override
        public List<TypeLeaf> leaves(int type) {
            return List.of();
        }

        @Override
        public String source() {
            return "the metadata";
        }
    }

    private final MetadataTypeList table;
    private final int[] refs;
    private final int[] pending;
    private final ScaleWriter out = new ScaleWriter(1 << 18);
    private int pendingCount;
    private int[] starts = new int[1 << 11];
    private int leaves;

    private LeafEncoder(MetadataTypeList table) {
        this.table = table;
        refs = new int[table.size()];
        pending = new int[table.size()];
        Arrays.fill(refs, UNREACHED);
    }

    /** The layout comes with the metadata's own type ids. */
    static Encoded encode(MetadataTypeList table, ExtrinsicLayout roots) {
        LeafEncoder encoder = new LeafEncoder(table);
        encoder.reachFrom(roots);
        int[] firstOfType = encoder.writeAll(encoder.renumber());
        int[] starts = Arrays.copyOf(encoder.starts, encoder.leaves + 1);
        starts[encoder.leaves] = encoder.out.size();
        return new Encoded(encoder.out.toBytes(), starts, firstOfType, roots.map(id -> encoder.refs[id]));
    }

    /** The types of something other than an extrinsic. It may be made of primitives alone, which have no leaves. */
    static RuntimeTypes types(MetadataTypeList table, ExtrinsicLayout roots) {
        LeafEncoder encoder = new LeafEncoder(table);
        encoder.reachFrom(roots);
        return Arrays.stream(encoder.refs).anyMatch(ref -> ref == TypeCode.BY_ID)
                ? new TypeMerkleTree(encode(table, roots))
                : new Primitives(roots.map(id -> encoder.refs[id]));
    }

    private void reachFrom(ExtrinsicLayout roots) {
        reach(roots.address());
        reach(roots.call());
        reach(roots.signature());
        for (ExtrinsicLayout.Extension extension : roots.extensions()) {
            reach(extension.explicit());
            reach(extension.implicit());
        }
        IntConsumer reach = this::reach;
        while (pendingCount > 0) {
            table.members(pending[--pendingCount], reach);
        }
    }

    private void reach(int id) {
        if (refs[table.checked(id)] == UNREACHED) {
            refs[id] = table.inlineRef(id);
            if (refs[id] == TypeCode.BY_ID) {
                pending[pendingCount++] = id;
            }
        }
    }

    private int renumber() {
        int types = 0;
        for (int id = 0; id < refs.length; id++) {
            if (refs[id] == TypeCode.BY_ID) {
                refs[id] += types++;
            }
        }
        if (types == 0) {
            throw InputException.malformed(MetadataFile.SUBJECT + " describes no calls.");
        }
        return types;
    }

    private int[] writeAll(int types) {
        int[] firstOfType = new int[types + 1];
        for (int id = 0; id < refs.length; id++) {
            if (refs[id] >= TypeCode.BY_ID) {
                firstOfType[refs[id] - TypeCode.BY_ID] = leaves;
                writeType(id);
            }
        }
        firstOfType[types] = leaves;
        return firstOfType;
    }

    private void writeType(int id) {
        ScaleReader in = table.definition(id);
        int kind = in.u8();
        if (kind == MetadataTypeList.VARIANT) {
            writeVariants(id, in);
            return;
        }
        begin(id, kind == MetadataTypeList.BITS ? BITS_TAG : kind);
        switch (kind) {
            case MetadataTypeList.COMPOSITE -> writeFields(in);
            case MetadataTypeList.SEQUENCE -> writeRef(in);
            case MetadataTypeList.ARRAY -> {
                out.u32(in.u32());
                writeRef(in);
            }
            case MetadataTypeList.TUPLE -> {
                for (int left = copyCount(in); left > 0; left--) {
                    writeRef(in);
                }
            }
            default -> writeBits(in);
        }
        finish(id);
    }

    /** In order of index, which need not be the order of declaration. */
    private void writeVariants(int id, ScaleReader in) {
        int count = in.count();
        if (count > 1 << Byte.SIZE) {
            throw in.damaged("has an enum of more than 256 variants");
        }
        long[] byIndex = new long[count];
        for (int each = 0; each < count; each++) {
            int start = in.position();
            in.skipText();
            MetadataTypeList.walkFields(in, member -> {});
            byIndex[each] = ((long) in.u8() << Integer.SIZE) | start;
            in.skipTexts();
        }
        Arrays.sort(byIndex);
        int previous = -1;
        for (long indexAndStart : byIndex) {
            int start = (int) indexAndStart;
            ScaleReader variant = table.at(start);
            begin(id, MetadataTypeList.VARIANT);
            variant.skipText();
            table.copy(start, variant.position(), out);
            writeFields(variant);
            int index = variant.u8();
            if (index == previous) {
                throw variant.damaged("gives two variants the same index");
            }
            previous = index;
            out.index(index);
            finish(id);
        }
    }

    private void writeFields(ScaleReader in) {
        for (int left = copyCount(in); left > 0; left--) {
            copyOptionalText(in);
            writeRef(in);
            copyOptionalText(in);
            in.skipTexts();
        }
    }

    private void writeBits(ScaleReader in) {
        int store = table.unwrapped(in.index());
        if (!TypeCode.isUnsigned(store)) {
            throw in.damaged("keeps bits in something that is no unsigned number");
        }
        out.u8(TypeCode.size(store)).u8(table.path(in.index()).contains("Lsb0") ? 1 : 0);
    }

    private void writeRef(ScaleReader in) {
        TypeCode.write(out, refs[in.index()]);
    }

    private int copyCount(ScaleReader in) {
        int count = in.count();
        out.index(count);
        return count;
    }

    private void copyOptionalText(ScaleReader in) {
        int start = in.position();
        in.skipOptionalText();
        table.copy(start, in.position(), out);
    }

    private void begin(int id, int tag) {

        if (leaves == starts.length) {
            starts = Arrays.copyOf(starts, 2 * leaves);
        }
        starts[leaves++] = out.size();
        table.copyPath(id, out);
        out.u8(tag);
    }

    private void finish(int id) {
        out.index(refs[id] - TypeCode.BY_ID);
        if (leaves > MOST_LEAVES || out.size() > MOST_BYTES) {
            throw SizeLimits.metadataTooLarge();
        }
    }
}
