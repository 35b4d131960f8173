package org.countersign.chains.polkadot;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Visible;

/** One runtime's metadata, V15 or V16, reduced to what signing needs. */
final class Metadata implements Types {
    private static final int V15 = 15;
    private static final int V16 = 16;
    private static final int API_ENTRY_BYTES = 12;
    private static final int MOST_EXTENSIONS = 256;

    private final int format;
    private final TypeTable table;
    private final PalletList pallets;
    private final TypeTree tree;
    private final String specName;
    private final long specVersion;
    private final long transactionVersion;
    private final int prefix;

    /** From bytes that start with "meta". */
    Metadata(byte[] bytes) {
        ScaleReader in = new ScaleReader(bytes, MetadataFile.SUBJECT);
        in.skip(Integer.BYTES);
        format = in.u8();
        if (format != V15 && format != V16) {
            throw new InputException(
                    "metadata-version",
                    "This is metadata V" + format + ", but the Ledger's proof is made from V15 or V16.",
                    MetadataFile.WHERE_TO_GET);
        }
        table = new TypeTable(bytes, in);
        pallets = new PalletList(in, format == V16);
        tree = new TypeTree(LeafEncoder.encode(table, format == V16 ? layoutV16(in) : layoutV15(in)));
        ScaleReader version = constant(PalletList.VERSION);
        specName = version.text();
        version.skipText();
        version.skip(Integer.BYTES);
        specVersion = version.u32();
        version.skip(Integer.BYTES);
        version.skip(version.count() * API_ENTRY_BYTES);
        transactionVersion = version.u32();
        prefix = constant(PalletList.PREFIX).u16();
    }

    private static Layout layoutV15(ScaleReader in) {
        if (in.u8() != Layout.VERSION) {
            throw noVersion4();
        }
        int address = in.index();
        int call = in.index();
        int signature = in.index();
        in.index();
        return new Layout(address, call, signature, extensions(in));
    }

    private static Layout layoutV16(ScaleReader in) {
        if (!org.bouncycastle.util.Arrays.contains(in.bytes(in.count()), (byte) Layout.VERSION)) {
            throw noVersion4();
        }
        int address = in.index();
        int call = in.index();
        int signature = in.index();
        List<Integer> chosen = List.of();
        for (int left = in.count(); left > 0; left--) {
            int listVersion = in.u8();
            List<Integer> list = few(in, in::index);
            chosen = listVersion == 0 ? list : chosen;
        }
        List<Layout.Extension> all = extensions(in);
        if (chosen.stream().anyMatch(index -> index >= all.size())) {
            throw in.damaged("lists an extension that it does not have");
        }
        return new Layout(
                address, call, signature, chosen.stream().map(all::get).toList());
    }

    private static List<Layout.Extension> extensions(ScaleReader in) {
        return few(in, () -> new Layout.Extension(in.name(), in.index(), in.index()));
    }

    private static <T> List<T> few(ScaleReader in, Supplier<T> item) {
        int count = in.count();
        if (count > MOST_EXTENSIONS) {
            throw Limits.metadataTooLarge();
        }
        return IntStream.range(0, count).mapToObj(index -> item.get()).toList();
    }

    private static InputException noVersion4() {
        return Limits.unsupported("This runtime takes no version 4 extrinsics, the only kind that the Ledger signs.");
    }

    private ScaleReader constant(String name) {
        byte[] value = pallets.constant(name)
                .orElseThrow(
                        () -> InputException.malformed(MetadataFile.SUBJECT + " lacks the constant " + name + "."));
        return new ScaleReader(value, "The constant " + name);
    }

    /** The types of a block's events, which no digest covers. The list of events stands in the place of the call. */
    Types eventTypes() {
        int id = pallets.eventsType()
                .orElseThrow(() -> InputException.malformed(MetadataFile.SUBJECT + " describes no events."));
        return new TypeTree(LeafEncoder.encode(table, new Layout(id, id, id, List.of())));
    }

    /** A constant that is one unsigned number. */
    Optional<BigInteger> number(String name) {
        return pallets.constant(name)
                .filter(value -> value.length <= Digests.SIZE)
                .map(value -> new ScaleReader(value, name).unsigned(value.length));
    }

    /** V15 is what a runtime makes its own digest from. */
    boolean isV15() {
        return format == V15;
    }

    String specName() {
        return specName;
    }

    long specVersion() {
        return specVersion;
    }

    long transactionVersion() {
        return transactionVersion;
    }

    int prefix() {
        return prefix;
    }

    RuntimeInfo info(Coin coin) {
        return new RuntimeInfo(specVersion, specName, prefix, coin);
    }

    byte[] digest(Coin coin) {
        return info(coin).digest(tree.root(), layout());
    }

    byte[] prove(Payload payload, Coin coin) {
        return tree.prove(payload.leaves(), info(coin));
    }

    @Override
    public Layout layout() {
        return tree.layout();
    }

    @Override
    public List<Leaf> leaves(int type) {
        return tree.leaves(type);
    }

    @Override
    public String source() {
        return "runtime " + specVersion + " of " + Visible.quote(specName);
    }
}
