package org.countersign.chains.polkadot.compose;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.codec.Multisig;
import org.countersign.chains.polkadot.codec.Timepoint;
import org.countersign.chains.polkadot.codec.Weight;
import org.countersign.chains.polkadot.input.ExtensionFields;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.PalletConstants;

/** One signer's calls of pallet-multisig. An approval always carries the whole call, so that the Ledger shows it. */
record MultisigSteps(Multisig multisig, byte[] signer, Metadata metadata) {
    private static final String PALLET = "Multisig";
    private static final String OTHERS = "other_signatories";
    private static final BigInteger U64 = BigInteger.ONE.shiftLeft(Long.SIZE).subtract(BigInteger.ONE);

    MultisigSteps {
        BigInteger most = metadata.number(PalletConstants.MOST_SIGNERS).orElse(U64);
        if (most.compareTo(BigInteger.valueOf(multisig.signers().size())) < 0) {
            throw new InputException(
                    "bad-multisig",
                    "This network allows a multisig " + most + " signers, and this one has "
                            + multisig.signers().size() + ".",
                    "Do not pay into it here.");
        }
    }

    static List<Field> weightFields(boolean required) {
        return Stream.of(PolkadotFields.MAX_REF_TIME, PolkadotFields.MAX_PROOF_SIZE)
                .map(id -> new Field(id, Field.Type.NUMBER, required, List.of(), List.of()))
                .toList();
    }

    /** With a threshold of 1 the call runs at once. Otherwise it cannot run yet, so its weight only informs co-signers. */
    byte[] propose(byte[] call, Values values) {
        if (multisig.threshold() == 1) {
            return CallArgument.call(
                    metadata,
                    PALLET,
                    "as_multi_threshold_1",
                    Map.of(OTHERS, others(), "call", CallArgument.nested(call)));
        }
        boolean weighed = values.has(PolkadotFields.MAX_REF_TIME) || values.has(PolkadotFields.MAX_PROOF_SIZE);
        return asMulti(call, Optional.empty(), weighed ? weight(values) : Weight.ZERO);
    }

    /** Any approval may turn out to be the last, which runs the call. */
    byte[] approve(byte[] call, Values values) {
        return asMulti(call, Optional.of(timepoint(values)), weight(values));
    }

    byte[] cancel(byte[] hash, Values values) {
        return CallArgument.call(
                metadata,
                PALLET,
                "cancel_as_multi",
                Map.of(
                        "threshold",
                        CallArgument.number(multisig.threshold()),
                        OTHERS,
                        others(),
                        "timepoint",
                        timepoint(values),
                        "call_hash",
                        CallArgument.hash(hash)));
    }

    private byte[] asMulti(byte[] call, Optional<CallArgument> timepoint, Weight weight) {
        return CallArgument.call(
                metadata,
                PALLET,
                "as_multi",
                Map.of(
                        "threshold",
                        CallArgument.number(multisig.threshold()),
                        OTHERS,
                        others(),
                        "maybe_timepoint",
                        CallArgument.option(timepoint),
                        "call",
                        CallArgument.nested(call),
                        "max_weight",
                        CallArgument.struct(Map.of(
                                "ref_time", CallArgument.number(weight.refTime()),
                                "proof_size", CallArgument.number(weight.proofSize())))));
    }

    private CallArgument others() {
        return CallArgument.list(
                multisig.others(signer).stream().map(CallArgument::account).toList());
    }

    private static CallArgument timepoint(Values values) {
        ExtensionFields.need(
                values,
                PolkadotFields.TIMEPOINT,
                "the timepoint of the proposal",
                "The multisig's overview shows it on an online computer. An explorer shows it as the proposal's extrinsic id.");
        Timepoint when = values.read(PolkadotFields.TIMEPOINT, Timepoint::parse);
        return CallArgument.struct(
                Map.of("height", CallArgument.number(when.height()), "index", CallArgument.number(when.index())));
    }

    private static Weight weight(Values values) {
        return new Weight(limit(values, PolkadotFields.MAX_REF_TIME), limit(values, PolkadotFields.MAX_PROOF_SIZE));
    }

    private static BigInteger limit(Values values, String field) {
        ExtensionFields.need(
                values,
                field,
                "both parts of the call's weight",
                "The file of a proposal that was prepared online carries them, and so does the overview's action to approve it.");
        return values.number(field, BigInteger.ZERO, U64);
    }
}
