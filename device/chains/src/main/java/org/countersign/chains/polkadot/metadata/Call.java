package org.countersign.chains.polkadot.metadata;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.Value;

/**
 * One call of a pallet. The variant of {@code arguments} is its name.
 *
 * @param pallet what the runtime calls the pallet, which says nothing certain of what it does: see {@link #source}
 */
public record Call(String pallet, Value arguments, byte[] bytes) {
    /** The name of the enum whose variants are the pallets. */
    public static final String PALLETS = "RuntimeCall";

    private static final Set<String> SCAFFOLDING = Set.of("pallet", "module", "Call");

    public static Optional<Call> of(Value value) {
        if (value instanceof Value.Group group
                && group.callData().length > 0
                && value.typeName().equals(PALLETS)
                && !value.variant().isEmpty()
                && value.parts().size() == 1
                && !value.parts().get(0).value().variant().isEmpty()) {
            return Optional.of(new Call(value.variant(), value.parts().get(0).value(), group.callData()));
        }
        return Optional.empty();
    }

    /** Refuses anything but exactly one call. */
    public static Call decode(byte[] bytes, RuntimeTypes types) {
        SizeLimits.checkSize(bytes.length);
        ScaleReader in = new ScaleReader(bytes, "The call");
        Value value = new ValueDecoder(types, in).read(types.layout().call());
        in.end();
        return of(value).orElseThrow(Value::unexpected);
    }

    public String name() {
        return arguments.variant();
    }

    /** As in {@code Balances.transfer_keep_alive}. */
    public String id() {
        return pallet + "." + name();
    }

    /** The code that runs it, from the path of its type, as in {@code pallet_balances}. A proof holds that path too. */
    public String source() {
        List<String> path = arguments instanceof Value.Group group ? group.path() : List.of();
        if (path.equals(List.of("pallet", "Call"))) {
            return sourceByName();
        }
        int end = path.size();
        while (end > 0 && SCAFFOLDING.contains(path.get(end - 1))) {
            end--;
        }
        return String.join("::", path.subList(0, end));
    }

    /** The made-up runtime of the manual's example names no crates, and requests that were saved for it must still read. */
    private String sourceByName() {
        return switch (pallet) {
            case "System" -> "frame_system";
            case "ForeignAssets" -> "pallet_assets";
            default -> "pallet_" + pallet.toLowerCase(Locale.ROOT);
        };
    }

    /** By which multisigs and announcements refer to it. */
    public String hash() {
        return Hex.of(Digests.blake2(bytes));
    }

    public Optional<Value> argument(String name) {
        return arguments.part(name);
    }

    /** This call and every one nested in it. */
    public List<Call> all() {
        return Stream.concat(Stream.of(this), arguments.all().flatMap(value -> of(value).stream()))
                .toList();
    }

    public boolean isXcm() {
        return source().equals("pallet_xcm");
    }
}
