package org.countersign.chains.polkadot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.countersign.chains.Options;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/** Our own form of a transaction: its payload and proof, which another computer can read with no metadata. */
final class ProvenJson {
    static final String FORMAT = "countersign-polkadot";

    private static final int VERSION = 1;

    private ProvenJson() {}

    static boolean isOne(JsonNode json) {
        return json.path("format").asText().equals(FORMAT);
    }

    static String write(Proven proven, @Nullable String sender) {
        ObjectNode json = Json.object().put("format", FORMAT).put("version", VERSION);
        if (sender != null) {
            json.put("address", sender);
        }
        return Json.compact(json.put("payload", Hex.of(proven.payload().bytes()))
                .put("proof", Hex.of(proven.proof().bytes())));
    }

    static TransactionRequest read(JsonNode json, Options options, Networks networks, MetadataLibrary library) {
        Json.checkVersion(json, VERSION);
        Proven proven = Proven.read(Json.hex(json, "payload"), Json.hex(json, "proof"));
        Terms terms = proven.payload().terms();
        Profile network = networks.named(terms.genesis(), options);
        if (options.values().file(MetadataLibrary.FIELD).isPresent()) {
            Metadata metadata = library.exact(options.values(), network, terms.specVersion());
            Draft.checkDigest(proven.proof().digest(), metadata, network);
            Draft.checkTransactionVersion(terms, metadata);
        }
        byte[] sender = Json.optionalText(json, "address")
                .map(address -> Addresses.parse(network, address))
                .orElse(null);
        return new TransactionRequest(network, proven, sender, List.of());
    }
}
