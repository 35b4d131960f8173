package org.countersign.chains.polkadot.metadata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.Value;

/**
 * A signing payload, decoded in full: the call, then each extension's explicit data, then each one's implicit data.
 *
 * @param root the call as a value
 * @param leaves the types that the decoding passed through
 * @param depth how deep those nest
 */
public record SigningPayload(
        byte[] bytes,
        int callEnd,
        int explicitEnd,
        Value root,
        Call call,
        List<ExtensionData> explicit,
        List<ExtensionData> implicit,
        TransactionExtensions extensions,
        Collection<TypeLeaf> leaves,
        int depth) {
    public static final String SUBJECT = "The transaction";

    /** One extension's data. */
    public record ExtensionData(String extension, Value value, byte[] bytes) {}

    public static SigningPayload decode(byte[] bytes, RuntimeTypes types) {
        SizeLimits.checkSize(bytes.length);
        TransactionExtensions.checkSupported(types);
        ScaleReader in = new ScaleReader(bytes, SUBJECT);
        ValueDecoder decoder = new ValueDecoder(types, in);
        Value root = decoder.read(types.layout().call());
        Call call = Call.of(root).orElseThrow(() -> InputException.malformed(SUBJECT + " does not start with a call."));
        int callEnd = in.position();
        List<ExtensionData> explicit = carried(types, ExtrinsicLayout.Extension::explicit, decoder, in);
        int explicitEnd = in.position();
        List<ExtensionData> implicit = carried(types, ExtrinsicLayout.Extension::implicit, decoder, in);
        in.end();
        TransactionExtensions extensions = TransactionExtensions.read(byName(explicit), byName(implicit));
        explicit.forEach(each -> expect(each, extensions.explicit(each.extension())));
        implicit.forEach(each -> expect(each, extensions.implicit(each.extension())));
        return new SigningPayload(
                bytes,
                callEnd,
                explicitEnd,
                root,
                call,
                explicit,
                implicit,
                extensions,
                decoder.used(),
                decoder.deepest());
    }

    /** Where the call at the start of these bytes ends. */
    public static int endOfCall(byte[] bytes, RuntimeTypes types) {
        SizeLimits.checkSize(bytes.length);
        ScaleReader in = new ScaleReader(bytes, "The call");
        new ValueDecoder(types, in).read(types.layout().call());
        return in.position();
    }

    /** Refuses anything but exactly one call, so that none of it can slide into the extensions or out of them. */
    public static void checkIsOneCall(byte[] bytes, RuntimeTypes types) {
        new ScaleReader(bytes, endOfCall(bytes, types), "The call").end();
    }

    static List<ExtensionData> carried(
            RuntimeTypes types, ToIntFunction<ExtrinsicLayout.Extension> half, ValueDecoder decoder, ScaleReader in) {
        List<ExtensionData> carried = new ArrayList<>();
        for (ExtrinsicLayout.Extension extension : types.layout().extensions()) {
            int start = in.position();
            Value value = decoder.read(half.applyAsInt(extension));
            carried.add(new ExtensionData(extension.name(), value, in.since(start)));
        }
        return carried;
    }

    static Map<String, byte[]> byName(List<ExtensionData> carried) {
        Map<String, byte[]> byName = new HashMap<>();
        carried.forEach(each -> byName.put(each.extension(), each.bytes()));
        return byName;
    }

    /** The review shows the extensions, so they must account for every byte. */
    private static void expect(ExtensionData carried, byte[] expected) {
        if (!Arrays.equals(carried.bytes(), expected)) {
            throw InputException.malformed("The data of " + carried.extension() + " does not fit the rest.");
        }
    }

    public byte[] callBytes() {
        return Arrays.copyOf(bytes, callEnd);
    }

    byte[] explicitBytes() {
        return Arrays.copyOfRange(bytes, callEnd, explicitEnd);
    }

    /** The asset that pays the fee, when it is not the network's coin. */
    public Optional<Value> feeAsset() {
        return explicit.stream()
                .filter(each -> each.extension().equals(TransactionExtensions.ASSET_TIP) && extensions.paysFeeInAsset())
                .flatMap(each -> each.value().children().stream().skip(1))
                .findFirst();
    }
}
