package org.countersign.chains.polkadot.compose;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.input.ExtensionFields;

/** The fields and calls of the forms for OpenGov. */
final class VoteSteps {
    private static final String PALLET = "ConvictionVoting";
    private static final String AYE = "aye";
    private static final String ABSTAIN = "abstain";
    private static final List<String> SIDES = List.of(AYE, "nay", ABSTAIN);
    private static final List<String> CONVICTIONS = List.of("0", "1", "2", "3", "4", "5", "6");
    private static final int AYE_BIT = 0x80;
    private static final int LAST_TRACK = 0xffff;
    private static final Field REFERENDUM = Field.required(PolkadotFields.REFERENDUM, Field.Type.NUMBER);

    static final List<Field> VOTE_FIELDS = List.of(
            REFERENDUM,
            Field.choice(PolkadotFields.SIDE, true, SIDES),
            Field.required(Field.AMOUNT, Field.Type.AMOUNT),
            Field.choice(PolkadotFields.CONVICTION, false, CONVICTIONS));
    static final List<Field> REMOVAL_FIELDS =
            List.of(REFERENDUM, Field.required(PolkadotFields.TRACK, Field.Type.NUMBER));
    static final List<Field> UNLOCK_FIELDS = List.of(
            Field.required(PolkadotFields.TRACK, Field.Type.NUMBER),
            new Field(PolkadotFields.REFERENDA, Field.Type.ROWS, false, List.of(), List.of(REFERENDUM)));

    private VoteSteps() {}

    static FormKind.Step vote(Values values, Supplier<CallArgument> amount) {
        CallArgument referendum = referendum(values);
        String side = values.choice(PolkadotFields.SIDE, SIDES);
        int conviction = values.has(PolkadotFields.CONVICTION)
                ? CONVICTIONS.indexOf(values.choice(PolkadotFields.CONVICTION, CONVICTIONS))
                : 0;
        if (side.equals(ABSTAIN) && conviction > 0) {
            throw values.refuse(
                    PolkadotFields.CONVICTION,
                    "bad-choice",
                    "An abstention has no conviction.",
                    "Set it to 0, or vote aye or nay.");
        }
        CallArgument nothing = CallArgument.number(0);
        CallArgument bits = CallArgument.number(side.equals(AYE) ? AYE_BIT | conviction : conviction);
        CallArgument vote = side.equals(ABSTAIN)
                ? CallArgument.variant("SplitAbstain", Map.of(AYE, nothing, "nay", nothing, ABSTAIN, amount.get()))
                : CallArgument.variant(
                        "Standard", Map.of("vote", CallArgument.struct(Map.of("", bits)), "balance", amount.get()));
        return new FormKind.Step(PALLET, "vote", Map.of("poll_index", referendum, "vote", vote));
    }

    /** The track is always named, since the pallet cannot find it once the referendum has ended. */
    static FormKind.Step removal(Values values) {
        return removal(referendum(values), track(values));
    }

    /** A vote holds its lock until it is removed, however long ago its referendum ended. */
    static List<FormKind.Step> unlock(Values values, CallArgument self) {
        CallArgument track = track(values);
        return Stream.concat(
                        values.rowsIfAny(PolkadotFields.REFERENDA).stream().map(row -> removal(referendum(row), track)),
                        Stream.of(new FormKind.Step(PALLET, "unlock", Map.of("class", track, "target", self))))
                .toList();
    }

    private static FormKind.Step removal(CallArgument referendum, CallArgument track) {
        return new FormKind.Step(
                PALLET, "remove_vote", Map.of("class", CallArgument.variant("Some", track), "index", referendum));
    }

    private static CallArgument referendum(Values values) {
        return CallArgument.number(values.number(PolkadotFields.REFERENDUM, 0, ExtensionFields.U32));
    }

    private static CallArgument track(Values values) {
        return CallArgument.number(values.number(PolkadotFields.TRACK, 0, LAST_TRACK));
    }
}
