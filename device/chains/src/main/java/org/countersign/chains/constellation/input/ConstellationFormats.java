package org.countersign.chains.constellation.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.countersign.chains.Formats;
import org.countersign.chains.InputException;

/** What a Constellation transfer looks like inside a wrapper. */
public final class ConstellationFormats implements Formats {
    /** A block explorer's record is read whole, since its reader checks it against the transfer inside. */
    @Override
    public boolean isTransaction(JsonNode object) {
        return object.hasNonNull(ImportedTransfer.ORIGINAL)
                || isTransfer(object.path("value"))
                || object.path("edge").has("observationEdge");
    }

    @Override
    public Optional<String> innerMember() {
        return Optional.of(ImportedTransfer.ORIGINAL);
    }

    @Override
    public Optional<InputException> unusable(JsonNode object) {
        return isTransfer(object)
                ? Optional.of(
                        new InputException(
                                "not-a-transaction",
                                "This is a node's or a block explorer's record of a Constellation transfer, without the transfer as it was signed.",
                                "To verify it, get the record that has \"transactionOriginal\". To sign it, ask for the JSON with \"value\" and \"proofs\"."))
                : Optional.empty();
    }

    private static boolean isTransfer(JsonNode value) {
        return value.has("source") && value.has("destination") && value.has("parent");
    }
}
