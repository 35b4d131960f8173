package org.countersign.chains.polkadot.device;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.metadata.PayloadWithProof;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/** Our own form of a transaction: its payload and proof, which another computer can read with no metadata. */
public final class ProofJson {
    public static final String FORMAT = "countersign-polkadot";

    private static final int VERSION = 1;

    private ProofJson() {}

    public static boolean isOne(JsonNode json) {
        return json.path("format").asText().equals(FORMAT);
    }

    static String write(PayloadWithProof withProof, @Nullable String sender) {
        ObjectNode json = Json.object().put("format", FORMAT).put("version", VERSION);
        if (sender != null) {
            json.put("address", sender);
        }
        return Json.compact(json.put("payload", Hex.of(withProof.payload().bytes()))
                .put("proof", Hex.of(withProof.proof().bytes())));
    }

    public static PayloadWithProof read(JsonNode json) {
        Json.checkVersion(json, VERSION);
        return PayloadWithProof.read(Json.hex(json, "payload"), Json.hex(json, "proof"));
    }

    public static Optional<String> sender(JsonNode json) {
        return Json.optionalText(json, "address");
    }
}
