package org.countersign.chains.polkadot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.countersign.chains.InputException;

/**
 * A signing payload, decoded in full: the call, then each extension's explicit data, then each one's implicit data.
 *
 * @param root the call as a value
 * @param leaves the types that the decoding passed through
 * @param depth how deep those nest
 */
record Payload(
        byte[] bytes,
        int callEnd,
        int explicitEnd,
        Value root,
        Call call,
        List<Carried> explicit,
        List<Carried> implicit,
        Terms terms,
        Collection<Leaf> leaves,
        int depth) {
    static final String SUBJECT = "The transaction";

    /** One extension's data. */
    record Carried(String extension, Value value, byte[] bytes) {}

    static Payload decode(byte[] bytes, Types types) {
        Limits.checkSize(bytes.length);
        Terms.checkSupported(types);
        ScaleReader in = new ScaleReader(bytes, SUBJECT);
        Decoder decoder = new Decoder(types, in);
        Value root = decoder.read(types.layout().call());
        Call call = Call.of(root).orElseThrow(() -> InputException.malformed(SUBJECT + " does not start with a call."));
        int callEnd = in.position();
        List<Carried> explicit = carried(types, Layout.Extension::explicit, decoder, in);
        int explicitEnd = in.position();
        List<Carried> implicit = carried(types, Layout.Extension::implicit, decoder, in);
        in.end();
        Terms terms = Terms.read(byName(explicit), byName(implicit));
        explicit.forEach(each -> expect(each, terms.explicit(each.extension())));
        implicit.forEach(each -> expect(each, terms.implicit(each.extension())));
        return new Payload(
                bytes, callEnd, explicitEnd, root, call, explicit, implicit, terms, decoder.used(), decoder.deepest());
    }

    /** Where the call at the start of these bytes ends. */
    static int endOfCall(byte[] bytes, Types types) {
        Limits.checkSize(bytes.length);
        ScaleReader in = new ScaleReader(bytes, "The call");
        new Decoder(types, in).read(types.layout().call());
        return in.position();
    }

    /** Refuses anything but exactly one call, so that none of it can slide into the extensions or out of them. */
    static void checkIsOneCall(byte[] bytes, Types types) {
        new ScaleReader(bytes, endOfCall(bytes, types), "The call").end();
    }

    static List<Carried> carried(Types types, ToIntFunction<Layout.Extension> half, Decoder decoder, ScaleReader in) {
        List<Carried> carried = new ArrayList<>();
        for (Layout.Extension extension : types.layout().extensions()) {
            int start = in.position();
            Value value = decoder.read(half.applyAsInt(extension));
            carried.add(new Carried(extension.name(), value, in.since(start)));
        }
        return carried;
    }

    static Map<String, byte[]> byName(List<Carried> carried) {
        Map<String, byte[]> byName = new HashMap<>();
        carried.forEach(each -> byName.put(each.extension(), each.bytes()));
        return byName;
    }

    /** The review shows the terms, so they must account for every byte. */
    private static void expect(Carried carried, byte[] fromTerms) {
        if (!Arrays.equals(carried.bytes(), fromTerms)) {
            throw InputException.malformed("The data of " + carried.extension() + " does not fit the rest.");
        }
    }

    byte[] callBytes() {
        return Arrays.copyOf(bytes, callEnd);
    }

    byte[] explicitBytes() {
        return Arrays.copyOfRange(bytes, callEnd, explicitEnd);
    }

    /** The asset that pays the fee, when it is not the network's coin. */
    Optional<Value> feeAsset() {
        return explicit.stream()
                .filter(each -> each.extension().equals(Terms.ASSET_TIP) && terms.paysFeeInAsset())
                .flatMap(each -> each.value().children().stream().skip(1))
                .findFirst();
    }
}
