package org.countersign.chains.polkadot.node;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.RuntimeTypes;
import org.countersign.chains.polkadot.metadata.TypeLeaf;
import org.countersign.chains.polkadot.metadata.ValueDecoder;

/** Reads from a block's events whether an extrinsic did what it was sent for. Being in a block does not mean that. */
public final class BlockEvents {
    private static final int MOST_VALUES = 500_000;

    private BlockEvents() {}

    /** The errors of the extrinsic with this index and of the calls nested in it. Empty when the events do not tell. */
    public static Optional<List<String>> failures(Metadata metadata, byte[] events, int index) {
        return outcome(metadata, events, index)
                .map(outcome -> outcome.failures().stream()
                        .map(CallOutcome.Failure::error)
                        .toList());
    }

    /** Empty when the events do not tell. */
    public static Optional<CallOutcome> outcome(Metadata metadata, byte[] events, int index) {
        try {
            List<Value> own = eventsOf(metadata.eventTypes(), events, index);
            return ofSystem(own, "ExtrinsicFailed")
                    .map(failed -> CallOutcome.failed(
                            metadata, failed.part("dispatch_error").orElse(failed)))
                    .or(() -> ofSystem(own, "ExtrinsicSuccess").map(success -> CallOutcome.of(metadata, own)));
        } catch (InputException undecodable) {
            return Optional.empty();
        }
    }

    private static Optional<Value> ofSystem(List<Value> events, String name) {
        return events.stream()
                .filter(event -> event.variant().equals("System"))
                .flatMap(event -> event.children().stream())
                .filter(event -> event.variant().equals(name))
                .findFirst();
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
}
