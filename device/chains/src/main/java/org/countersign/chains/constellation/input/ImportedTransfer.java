package org.countersign.chains.constellation.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.countersign.chains.InputException;
import org.countersign.chains.constellation.codec.TokenClaim;
import org.countersign.chains.constellation.codec.Transfer;
import org.countersign.chains.constellation.codec.TransferJson;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Input;
import org.jspecify.annotations.Nullable;

/**
 * A transfer from a file or a paste, with whatever came with it.
 *
 * @param contradicted a field in which a block explorer's record differs from the transfer that it holds
 */
public record ImportedTransfer(
        Transfer transfer,
        List<TransferJson.Proof> proofs,
        TokenClaim token,
        List<String> ignoredFields,
        @Nullable String contradicted) {
    static final String ORIGINAL = "transactionOriginal";

    public static ImportedTransfer from(Input input, Values options) {
        if (!input.isJson()) {
            throw InputException.malformed(
                    "A Constellation transfer is JSON with \"value\" and \"proofs\", and this is not.");
        }
        JsonNode outer = input.json().path("data").has(ORIGINAL) ? input.json().path("data") : input.json();
        if (outer.has("edge")) {
            throw new InputException(
                    "retired-format",
                    "This transaction is in the format of Mainnet 1.0, which nodes no longer take.",
                    "Compose it again, here or with a current dag4 library.");
        }
        boolean fromExplorer = outer.has(ORIGINAL);
        if (fromExplorer && outer.has("value")) {
            throw InputException.malformed("The JSON holds two transfers, so it is unclear which is meant.");
        }
        JsonNode json = fromExplorer ? outer.path(ORIGINAL) : outer;
        Transfer transfer = TransferJson.transfer(json);
        List<TransferJson.Proof> proofs = TransferJson.proofs(json);
        if (fromExplorer && proofs.isEmpty()) {
            throw InputException.malformed("This block explorer record has lost its signature.");
        }
        return new ImportedTransfer(
                transfer,
                proofs,
                TokenClaim.agreed(json, options),
                TransferJson.ignoredFields(json),
                fromExplorer ? contradiction(outer, transfer) : null);
    }

    private static @Nullable String contradiction(JsonNode record, Transfer transfer) {
        Map<String, Object> signed = new TreeMap<>(Map.of(
                "/hash", transfer.id(),
                "/source", transfer.source(),
                "/destination", transfer.destination(),
                "/amount", transfer.amount(),
                "/fee", transfer.fee(),
                "/parent/hash", transfer.parent().hash(),
                "/parent/ordinal", transfer.parent().ordinal()));
        return signed.entrySet().stream()
                .filter(field -> !record.at(field.getKey()).isMissingNode())
                .filter(field -> !record.at(field.getKey())
                        .asText()
                        .equals(field.getValue().toString()))
                .map(field -> field.getKey().substring(1).replace('/', ' '))
                .findFirst()
                .orElse(null);
    }
}
