package org.countersign.chains.polkadot.metadata;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.polkadot.codec.Value;

/** One call of a pallet. The variant of {@code arguments} is its name. */
public record Call(String pallet, Value arguments) {
    /** The name of the enum whose variants are the pallets. */
    public static final String PALLETS = "RuntimeCall";

    public static Optional<Call> of(Value value) {
        boolean isCall = value.typeName().equals(PALLETS)
                && !value.variant().isEmpty()
                && value.parts().size() == 1
                && !value.parts().get(0).value().variant().isEmpty();
        return isCall
                ? Optional.of(new Call(value.variant(), value.parts().get(0).value()))
                : Optional.empty();
    }

    public String name() {
        return arguments.variant();
    }

    /** As in {@code Balances.transfer_keep_alive}. */
    public String id() {
        return pallet + "." + name();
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
        return pallet.equals("PolkadotXcm") || pallet.equals("XcmPallet");
    }
}
