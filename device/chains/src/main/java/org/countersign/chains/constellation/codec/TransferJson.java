package org.countersign.chains.constellation.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.countersign.chains.InputException;
import org.countersign.chains.Signed;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;

/** A transfer in the JSON of nodes and of the dag4 library. */
public final class TransferJson {
    /** A signature, with the key that it names: the two coordinates, without the leading 04. */
    public record Proof(byte[] id, byte[] signature) {}

    private static final Set<String> OUTER_FIELDS = Set.of("value", "proofs", TokenClaim.JSON_FIELD);
    private static final Set<String> VALUE_FIELDS = Set.of("source", "destination", "amount", "fee", "parent", "salt");
    private static final Set<String> PARENT_FIELDS = Set.of("hash", "ordinal");

    private TransferJson() {}

    public static Transfer transfer(JsonNode json) {
        JsonNode value = Json.required(json, "value");
        JsonNode parent = Json.required(value, "parent");
        return new Transfer(
                Json.text(value, "source"),
                Json.text(value, "destination"),
                Json.whole(value, "amount", 1, Long.MAX_VALUE),
                Json.whole(value, "fee", 0, Long.MAX_VALUE),
                new Transfer.Parent(
                        Text.withoutSpace(Json.text(parent, "hash")), Json.whole(parent, "ordinal", 0, Long.MAX_VALUE)),
                Json.whole(value, "salt", Long.MIN_VALUE, Long.MAX_VALUE));
    }

    public static List<Proof> proofs(JsonNode json) {
        if (json.hasNonNull("proofs") && !json.path("proofs").isArray()) {
            throw InputException.malformed("\"proofs\" must be a list.");
        }
        return json.path("proofs")
                .valueStream()
                .map(proof -> new Proof(Json.hex(proof, "id"), Json.hex(proof, "signature")))
                .toList();
    }

    /** Fields, such as a memo, that their writer may believe to be signed. */
    public static List<String> ignoredFields(JsonNode json) {
        JsonNode value = json.path("value");
        return Stream.of(
                        besides(json, OUTER_FIELDS),
                        besides(value, VALUE_FIELDS),
                        besides(value.path("parent"), PARENT_FIELDS))
                .flatMap(names -> names)
                .toList();
    }

    private static Stream<String> besides(JsonNode object, Set<String> known) {
        return object.propertyStream().map(Map.Entry::getKey).filter(name -> !known.contains(name));
    }

    /** The salt goes in quotes, as dag4 writes it: JavaScript would round a large bare number. */
    public static ObjectNode unsigned(Transfer transfer) {
        ObjectNode json = Json.object();
        ObjectNode value = json.putObject("value")
                .put("source", transfer.source())
                .put("destination", transfer.destination())
                .put("amount", transfer.amount())
                .put("fee", transfer.fee());
        value.putObject("parent")
                .put("hash", transfer.parent().hash())
                .put("ordinal", transfer.parent().ordinal());
        value.put("salt", Long.toString(transfer.salt()));
        json.putArray("proofs");
        return json;
    }

    public static Signed signed(Transfer transfer, TokenClaim token, byte[] publicKey, byte[] signature) {
        String signatureHex = HexFormat.of().formatHex(signature);
        ObjectNode json = unsigned(transfer);
        json.putArray("proofs")
                .addObject()
                .put("id", HexFormat.of().formatHex(publicKey, 1, publicKey.length))
                .put("signature", signatureHex);
        return new Signed(Json.compact(json), signatureHex, transfer.id(), "json", token.context());
    }
}
