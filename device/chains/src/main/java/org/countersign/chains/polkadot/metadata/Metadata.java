package org.countersign.chains.polkadot.metadata;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.Refusals;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.Scheme;
import org.countersign.chains.polkadot.codec.SignatureFormat;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.text.Visible;

/** One runtime's metadata, V15 or V16, reduced to what signing needs. */
public final class Metadata implements RuntimeTypes {
    private static final int V15 = 15;
    private static final int V16 = 16;
    private static final int API_ENTRY_BYTES = 12;
    private static final int MOST_EXTENSIONS = 256;

    private final int format;
    private final MetadataTypeList table;
    private final PalletConstants pallets;
    private final TypeMerkleTree tree;
    private final int layoutEnd;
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
        table = new MetadataTypeList(bytes, in);
        pallets = new PalletConstants(in, format == V16);
        tree = new TypeMerkleTree(LeafEncoder.encode(table, format == V16 ? layoutV16(in) : layoutV15(in)));
        layoutEnd = in.position();
        ScaleReader version = constant(PalletConstants.VERSION);
        specName = version.text();
        version.skipText();
        version.skip(Integer.BYTES);
        specVersion = version.u32();
        version.skip(Integer.BYTES);
        version.skip(version.count() * API_ENTRY_BYTES);
        transactionVersion = version.u32();
        prefix = constant(PalletConstants.PREFIX).u16();
    }

    private static ExtrinsicLayout layoutV15(ScaleReader in) {
        if (in.u8() != ExtrinsicLayout.VERSION) {
            throw noVersion4();
        }
        int address = in.index();
        int call = in.index();
        int signature = in.index();
        in.index();
        return new ExtrinsicLayout(address, call, signature, extensions(in));
    }

    private static ExtrinsicLayout layoutV16(ScaleReader in) {
        if (!org.bouncycastle.util.Arrays.contains(in.bytes(in.count()), (byte) ExtrinsicLayout.VERSION)) {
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
        List<ExtrinsicLayout.Extension> all = extensions(in);
        if (chosen.stream().anyMatch(index -> index >= all.size())) {
            throw in.damaged("lists an extension that it does not have");
        }
        return new ExtrinsicLayout(
                address, call, signature, chosen.stream().map(all::get).toList());
    }

    private static List<ExtrinsicLayout.Extension> extensions(ScaleReader in) {
        return few(in, () -> new ExtrinsicLayout.Extension(in.name(), in.index(), in.index()));
    }

    private static <T> List<T> few(ScaleReader in, Supplier<T> item) {
        int count = in.count();
        if (count > MOST_EXTENSIONS) {
            throw SizeLimits.metadataTooLarge();
        }
        return IntStream.range(0, count).mapToObj(index -> item.get()).toList();
    }

    private static InputException noVersion4() {
        return Refusals.unsupported("This runtime takes no version 4 extrinsics, the only kind that the Ledger signs.");
    }

    private ScaleReader constant(String name) {
        byte[] value = pallets.constant(name)
                .orElseThrow(
                        () -> InputException.malformed(MetadataFile.SUBJECT + " lacks the constant " + name + "."));
        return new ScaleReader(value, "The constant " + name);
    }

    /** The types of a block's events, which no digest covers. The list of events stands in the place of the call. */
    RuntimeTypes eventTypes() {
        int id = pallets.eventsType()
                .orElseThrow(() -> InputException.malformed(MetadataFile.SUBJECT + " describes no events."));
        return new TypeMerkleTree(LeafEncoder.encode(table, new ExtrinsicLayout(id, id, id, List.of())));
    }

    /** A method by its name for {@code state_call}. Only V15's are read, since that is what a node is asked for. */
    public Optional<RuntimeApi> api(String name) {
        return isV15() ? RuntimeApi.find(table, table.at(layoutEnd), name) : Optional.empty();
    }

    public Optional<StorageItem> storage(String pallet, String item) {
        return pallets.storage(table, pallet, item);
    }

    String errorName(Value error) {
        return new ErrorNames(table, pallets).of(error);
    }

    /** A constant that is one unsigned number. */
    public Optional<BigInteger> number(String name) {
        return pallets.constant(name)
                .filter(value -> value.length <= Digests.SIZE)
                .map(value -> new ScaleReader(value, name).unsigned(value.length));
    }

    /** V15 is what a runtime makes its own digest from. */
    public boolean isV15() {
        return format == V15;
    }

    public String specName() {
        return specName;
    }

    public long specVersion() {
        return specVersion;
    }

    public long transactionVersion() {
        return transactionVersion;
    }

    public int prefix() {
        return prefix;
    }

    public SignatureFormat signatureFormat() {
        ByteArraySlot address = ByteArraySlot.in(this, layout().address(), "Id");
        Scheme scheme = address.length() == Scheme.ECDSA.accountBytes ? Scheme.ECDSA : Scheme.ED25519;
        ByteArraySlot signature =
                ByteArraySlot.in(this, layout().signature(), scheme == Scheme.ECDSA ? "Ecdsa" : "Ed25519");
        if (address.length() != scheme.accountBytes || signature.length() != scheme.signatureBytes) {
            throw Refusals.unsupported(
                    "This runtime's accounts or signatures are of a kind that the Ledger cannot make.");
        }
        return new SignatureFormat(scheme, address.tag(), signature.tag());
    }

    public RuntimeInfo info(Coin coin) {
        return new RuntimeInfo(specVersion, specName, prefix, coin);
    }

    public byte[] digest(Coin coin) {
        return info(coin).digest(tree.root(), layout());
    }

    byte[] prove(SigningPayload payload, Coin coin) {
        return tree.prove(payload.leaves(), info(coin));
    }

    @Override
    public ExtrinsicLayout layout() {
        return tree.layout();
    }

    @Override
    public List<TypeLeaf> leaves(int type) {
        return tree.leaves(type);
    }

    @Override
    public String source() {
        return "runtime " + specVersion + " of " + Visible.quote(specName);
    }
}
