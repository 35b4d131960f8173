package org.countersign.chains.stellar.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.chains.codec.Ed25519;

/** An ordinary account's signatures in an authorization entry: a vector of maps, sorted by key. */
public final class EntrySignatures {
    private static final String PUBLIC_KEY = "public_key";
    private static final String SIGNATURE = "signature";

    record Pair(Address key, Bytes signature) {}

    private EntrySignatures() {}

    /** Empty when the slot is not an ordinary account's, or holds something else. */
    public static Optional<List<Pair>> of(Authorization.Slot slot) {
        if (slot.address().kind() != Address.Kind.ACCOUNT) {
            return Optional.empty();
        }
        if (!(slot.signature() instanceof ScValue.Items vector)) {
            return slot.isEmpty() ? Optional.of(List.of()) : Optional.empty();
        }
        List<Pair> pairs =
                vector.items().stream().flatMap(item -> pair(item).stream()).toList();
        return pairs.size() == vector.items().size() ? Optional.of(pairs) : Optional.empty();
    }

    private static Optional<Pair> pair(ScValue item) {
        if (!(item instanceof ScValue.Pairs map) || map.entries().size() != 2) {
            return Optional.empty();
        }
        return field(map.entries().get(0), PUBLIC_KEY, Ed25519.KEY)
                .flatMap(key -> field(map.entries().get(1), SIGNATURE, Ed25519.SIGNATURE)
                        .map(signature -> new Pair(Address.ofKey(key.array()), signature)));
    }

    private static Optional<Bytes> field(Map.Entry<ScValue, ScValue> field, String name, int length) {
        return field.getKey().equals(new ScValue.Words("symbol", new Bytes(name.getBytes(US_ASCII))))
                        && field.getValue() instanceof ScValue.Blob blob
                        && blob.value().length() == length
                ? Optional.of(blob.value())
                : Optional.empty();
    }

    static XdrWriter write(XdrWriter out, List<Pair> pairs) {
        out.i32(ScValue.VECTOR).i32(1).i32(pairs.size());
        pairs.stream()
                .sorted(Comparator.comparing(pair -> pair.key().body().hex()))
                .forEach(pair -> {
                    out.i32(ScValue.MAP).i32(1).i32(2);
                    writeField(out, PUBLIC_KEY, pair.key().body());
                    writeField(out, SIGNATURE, pair.signature());
                });
        return out;
    }

    private static void writeField(XdrWriter out, String name, Bytes value) {
        out.i32(ScValue.SYMBOL)
                .opaque(name.getBytes(US_ASCII))
                .i32(ScValue.BYTES)
                .opaque(value.array());
    }
}
