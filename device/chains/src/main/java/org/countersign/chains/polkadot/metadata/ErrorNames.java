package org.countersign.chains.polkadot.metadata;

import java.util.Optional;
import org.countersign.chains.polkadot.codec.Locations;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.Value;

/** Puts a runtime's DispatchError into the words of its metadata. A pallet's own error comes as two numbers. */
record ErrorNames(MetadataTypeList table, PalletConstants pallets) {
    /** As in {@code Token(Frozen)}, or {@code Staking.AlreadyBonded: Stash is already bonded}. */
    String of(Value error) {
        return Optional.of(error)
                .filter(value ->
                        value.variant().equals("Module") && value.parts().size() == 1)
                .flatMap(value -> ofPallet(value.children().get(0)))
                .orElseGet(() -> Locations.inline(error));
    }

    private Optional<String> ofPallet(Value error) {
        if (!(error.part("error").orElse(error) instanceof Value.Bytes code) || code.bytes().length == 0) {
            return Optional.empty();
        }
        return error.part("index")
                .flatMap(Value::whole)
                .flatMap(index -> pallets.errors(index.intValue()))
                .flatMap(errors -> variant(errors.type(), Byte.toUnsignedInt(code.bytes()[0]))
                        .map(words -> errors.pallet() + "." + words));
    }

    private Optional<String> variant(int type, int index) {
        ScaleReader in = table.definition(type);
        for (int left = in.u8() == MetadataTypeList.VARIANT ? in.count() : 0; left > 0; left--) {
            String name = in.name();
            MetadataTypeList.walkFields(in, member -> {});
            if (in.u8() == index) {
                String sentence = firstSentence(String.join(" ", in.list(in::text)));
                return Optional.of(sentence.isEmpty() ? name : name + ": " + sentence);
            }
            in.skipTexts();
        }
        return Optional.empty();
    }

    private static String firstSentence(String documentation) {
        return documentation.strip().replaceAll("\\s+", " ").replaceFirst("\\.( [A-Z].*)?$", "");
    }
}
