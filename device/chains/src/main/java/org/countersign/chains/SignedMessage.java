package org.countersign.chains;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;

/**
 * A signed message as people exchange it. Besides our own file it reads the bare {@code {message, publicKey,
 * signature}} of other wallets.
 *
 * @param publicKey empty where only the address is given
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

    /** Whether it also says who signed. A wrapper around a transaction may have a message and a signature too. */
    public static boolean isComplete(JsonNode json) {
        return isOne(json) && (json.has("publicKey") || json.has("address"));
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
        byte[] key = json.hasNonNull("publicKey") || !facts.containsKey("address")
                ? Json.hex(json, "publicKey")
                : new byte[0];
        return new SignedMessage(message, key, signatureIn(json), Map.copyOf(facts));
    }

    private static byte[] signatureIn(JsonNode json) {
        String text = Json.text(json, "signature");
        return Text.hex(text)
                .or(() -> text.endsWith("=") ? Input.of(text).base64() : Optional.empty())
                .orElseThrow(() -> InputException.malformed("\"signature\" must be hex or Base64."));
    }

    /** The address, if it is all that is given of the signer. */
    public Optional<String> onlyAddress() {
        return publicKey.length == 0 ? fact("address") : Optional.empty();
    }

    /** For a chain whose addresses are hashes of keys. */
    public void refuseWithoutKey() {
        if (onlyAddress().isPresent()) {
            throw new InputException(
                    "key-needed",
                    "This signed message gives only an address, and on this chain a signature is checked against the public key.",
                    "Ask the signer for the public key, and add it as \"publicKey\".");
        }
    }

    public Optional<String> fact(String name) {
        return Optional.ofNullable(facts.get(name));
    }
}
