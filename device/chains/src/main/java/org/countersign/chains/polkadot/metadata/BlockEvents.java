package org.countersign.chains.polkadot.metadata;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.codec.Locations;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.Value;

/** Reads from a block's events whether an extrinsic did what it was sent for. Being in a block does not mean that. */
public final class BlockEvents {
    private static final Set<String> ENDINGS = Set.of("ExtrinsicSuccess", "ExtrinsicFailed");

    private static final int MOST_VALUES = 500_000;

    private BlockEvents() {}

    /** The errors of the extrinsic with this index and of the calls nested in it. Empty when the events do not tell. */
    public static Optional<List<String>> failures(Metadata metadata, byte[] events, int index) {
        try {
            List<Value> own = eventsOf(metadata.eventTypes(), events, index).stream()
                    .flatMap(Value::all)
                    .toList();
            return own.stream().anyMatch(value -> ENDINGS.contains(value.variant()))
                    ? Optional.of(own.stream()
                            .flatMap(value -> error(value).stream())
                            .map(Locations::inline)
                            .toList())
                    : Optional.empty();
        } catch (InputException undecodable) {
            return Optional.empty();
        }
    }

    private static List<Value> eventsOf(RuntimeTypes types, byte[] events, int index) {
        ScaleReader in = new ScaleReader(events, "The list of events");
        int recordType = types.leaves(types.layout().call()).stream()
                .filter(leaf -> leaf.shape() == TypeLeaf.Shape.SEQUENCE)
                .findFirst()
                .orElseThrow(() -> in.damaged("is no list"))
                .element();
        List<Value> own = new ArrayList<>();
        int values = 0;
        for (int left = in.count(); left > 0; left--) {
            ValueDecoder decoder = new ValueDecoder(types, in);
            Value record = decoder.read(recordType);
            values += decoder.values();
            if (values > MOST_VALUES) {
                throw in.damaged("is too long");
            }
            record.part("phase")
                    .filter(phase -> phase.variant().equals("ApplyExtrinsic")
                            && phase.parts().size() == 1)
                    .flatMap(phase -> phase.children().get(0).whole())
                    .filter(BigInteger.valueOf(index)::equals)
                    .flatMap(mine -> record.part("event"))
                    .ifPresent(own::add);
        }
        in.end();
        return own;
    }

    private static Optional<Value> error(Value value) {
        return switch (value.variant()) {
            case "ExtrinsicFailed" -> value.part("dispatch_error");
            case "BatchInterrupted", "ItemFailed" -> value.part("error");
            case "Err" -> value.children().stream().findFirst();
            default -> Optional.empty();
        };
    }
}
