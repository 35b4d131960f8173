package org.countersign.simulator.polkadot;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.bouncycastle.crypto.digests.Blake3Digest;
import org.countersign.chains.Coin;
import org.countersign.chains.codec.Hashes;

/** The proof that follows a payload, and the digest that the app rebuilds from it. */
final class ShortMetadata {
    static final int BY_ID = 22;

    private static final int HASH = 32;
    private static final int LONGEST_NAME = 63;
    private static final int LONGEST_SECTION = 0xffff;

    record Ref(int tag, int id) {}

    record Slot(String name, Ref type, String typeName) {}

    enum Kind {
        COMPOSITE,
        ENUMERATION,
        SEQUENCE,
        ARRAY,
        TUPLE,
        BITS
    }

    /** @param count an array's length or a variant's index */
    record Entry(List<String> path, Kind kind, String name, List<Slot> slots, long count, int id, byte[] encoded) {}

    record Extension(String name, Ref inExtrinsic, Ref inSignedData) {}

    final Ref call;
    final List<Extension> extensions;
    final String specName;
    final int prefix;
    final Coin coin;
    final byte[] digest;

    private final Cursor in;
    private final List<Entry> entries;
    private final List<Long> indices;
    private final Iterator<byte[]> lemmas;
    private int hashedLeaves;

    ShortMetadata(byte[] proof) {
        in = new Cursor(proof);
        entries = in.repeat(in.length(), this::entry);
        indices = in.repeat(
                sectionCount(Integer.BYTES), () -> in.unsigned(Integer.BYTES).longValue());
        lemmas = in.repeat(sectionCount(HASH), () -> in.take(HASH)).iterator();
        int start = in.offset();
        in.u8();
        ref();
        call = ref();
        ref();
        extensions = in.repeat(in.length(), () -> new Extension(in.text(), ref(), ref()));
        byte[] extrinsic = in.from(start);
        start = in.offset();
        in.take(Integer.BYTES);
        specName = in.text();
        prefix = in.unsigned(Short.BYTES).intValue();
        int decimals = in.u8();
        coin = new Coin(in.text(), decimals);
        in.finish();
        byte[] root = hashOf(0);
        if (hashedLeaves < entries.size() || hashedLeaves < indices.size() || lemmas.hasNext()) {
            throw Refusal.unparsedBytes();
        }
        if (specName.length() > LONGEST_NAME || coin.ticker().length() > LONGEST_NAME) {
            throw Refusal.outOfRange();
        }
        digest = blake3(new byte[] {1}, root, blake3(extrinsic), in.from(start));
    }

    Entry type(int id) {
        return find(entry -> entry.id() == id);
    }

    Entry variant(int id, int index) {
        return find(entry -> entry.id() == id && entry.kind() == Kind.ENUMERATION && entry.count() == index);
    }

    private Entry find(Predicate<Entry> wanted) {
        return entries.stream().filter(wanted).findFirst().orElseThrow(Refusal::bufferEnd);
    }

    private int sectionCount(int itemSize) {
        int count = in.length();
        if ((long) count * itemSize > LONGEST_SECTION) {
            throw Refusal.outOfRange();
        }
        return count;
    }

    private Ref ref() {
        int tag = in.u8();
        return new Ref(tag, tag == BY_ID ? in.length() : 0);
    }

    private Entry entry() {
        int start = in.offset();
        List<String> path = in.repeat(in.length(), in::text);
        int tag = in.u8();
        if (tag >= Kind.values().length) {
            throw Refusal.outOfRange();
        }
        Kind kind = Kind.values()[tag];
        String name = kind == Kind.ENUMERATION ? in.text() : "";
        long count = kind == Kind.ARRAY ? in.unsigned(Integer.BYTES).longValue() : 0;
        List<Slot> slots = new ArrayList<>();
        if (kind == Kind.BITS) {
            in.u8();
            in.option();
        } else {
            boolean named = kind == Kind.COMPOSITE || kind == Kind.ENUMERATION;
            slots.addAll(in.repeat(
                    named || kind == Kind.TUPLE ? in.length() : 1,
                    () -> new Slot(
                            named && in.option() ? in.text() : "", ref(), named && in.option() ? in.text() : "")));
        }
        return new Entry(
                path, kind, name, slots, kind == Kind.ENUMERATION ? in.length() : count, in.length(), in.from(start));
    }

    /** Numbered from 1, a node's descendants are the numbers that start with its bits. */
    private byte[] hashOf(long node) {
        long next = hashedLeaves < indices.size() ? indices.get(hashedLeaves) : -1;
        if (next == node) {
            if (hashedLeaves == entries.size()) {
                throw Refusal.bufferEnd();
            }
            return blake3(entries.get(hashedLeaves++).encoded());
        }
        if (next > node && Long.toBinaryString(next + 1).startsWith(Long.toBinaryString(node + 1))) {
            byte[] left = hashOf(2 * node + 1);
            return blake3(left, hashOf(2 * node + 2));
        }
        if (!lemmas.hasNext()) {
            throw Refusal.bufferEnd();
        }
        return lemmas.next();
    }

    private static byte[] blake3(byte[]... parts) {
        return Hashes.with(new Blake3Digest(), parts);
    }
}
