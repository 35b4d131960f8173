package org.countersign.chains;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;

/**
 * A signed message as people exchange it. Besides our own file it reads the bare {@code {message, publicKey,
 * signature}} of other wallets.
 *
 * @param facts every other text field: chain, network, address and whatever a chain adds
 */
public record SignedMessage(byte[] message, byte[] publicKey, byte[] signature, Map<String, String> facts) {
    private static final String FORMAT = "countersign-message";
    private static final int VERSION = 1;
    private static final Set<String> OWN_FIELDS =
            Set.of("format", "version", "message", "messageHex", "publicKey", "signature");

    /** The result of signing a message. */
    public static Signed signed(
            String chain, Account signer, byte[] message, byte[] signature, Map<String, String> more) {
        String signatureHex = HexFormat.of().formatHex(signature);
        ObjectNode json = Json.object()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("chain", chain)
                .put("network", signer.network().id())
                .put("address", signer.address())
                .put("publicKey", signer.publicKey())
                .put("signature", signatureHex);
        // Never both spellings: one of them could be altered while the other still verifies.
        Text.utf8(message)
                .ifPresentOrElse(
                        text -> json.put("message", text),
                        () -> json.put("messageHex", HexFormat.of().formatHex(message)));
        new TreeMap<>(more).forEach(json::put);
        return new Signed(Json.pretty(json), signatureHex, null, "json");
    }

    public static boolean isOne(JsonNode json) {
        return json.has("signature") && (json.has("message") || json.has("messageHex"));
    }

    public static SignedMessage read(JsonNode json) {
        if (FORMAT.equals(json.path("format").asText())) {
            Json.checkVersion(json, VERSION);
        }
        if (json.has("message") && json.has("messageHex")) {
            throw InputException.malformed("The file gives the message twice, as text and as hex.");
        }
        Map<String, String> facts = new HashMap<>();
        json.properties().stream()
                .filter(field -> field.getValue().isTextual() && !OWN_FIELDS.contains(field.getKey()))
                .forEach(field -> facts.put(field.getKey(), field.getValue().asText()));
        byte[] message = json.has("message") ? Text.bytes(Json.text(json, "message")) : Json.hex(json, "messageHex");
        return new SignedMessage(message, Json.hex(json, "publicKey"), Json.hex(json, "signature"), Map.copyOf(facts));
    }

    public Optional<String> fact(String name) {
        return Optional.ofNullable(facts.get(name));
    }
}
