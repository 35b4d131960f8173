package org.countersign.chains.polkadot.metadata;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.polkadot.codec.Multisig;
import org.countersign.chains.polkadot.codec.Timepoint;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.codec.Weight;
import org.jspecify.annotations.Nullable;

/**
 * An {@code as_multi}: one signer's proposal or approval, with the whole call that it is for.
 *
 * @param timepoint null for a proposal
 */
public record MultisigCall(
        Multisig multisig, Call call, @Nullable Timepoint timepoint, Weight maxWeight) {
    /** Empty for any other call. */
    public static Optional<MultisigCall> of(Call outer, byte[] sender) {
        return carriedBy(outer).map(call -> {
            Value arguments = outer.arguments();
            List<byte[]> signers = Stream.concat(
                            Stream.of(sender),
                            arguments.field("other_signatories").elements().stream()
                                    .map(Value::accountId))
                    .toList();
            return new MultisigCall(
                    new Multisig(arguments.number("threshold").intValue(), signers),
                    call,
                    arguments
                            .field("maybe_timepoint")
                            .optional()
                            .map(Timepoint::of)
                            .orElse(null),
                    Weight.of(arguments.field("max_weight")));
        });
    }

    /** The call inside, whoever sent it. */
    public static Optional<Call> carriedBy(Call outer) {
        return outer.source().equals("pallet_multisig") && outer.name().equals("as_multi")
                ? outer.argument("call").flatMap(Call::of)
                : Optional.empty();
    }
}
