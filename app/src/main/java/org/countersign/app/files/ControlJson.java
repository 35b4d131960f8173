package org.countersign.app.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.countersign.chains.AccountControl;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/** Who acts for an account, as members of a JSON object: in an accounts file, in the command line's output and in the store. */
public final class ControlJson {
    private static final String MULTISIG = "multisig";
    private static final String PROXY = "proxy";

    private ControlJson() {}

    public static ObjectNode put(ObjectNode json, @Nullable AccountControl control) {
        if (control instanceof AccountControl.Multisig multisig) {
            multisig.signers()
                    .forEach(json.putObject(MULTISIG)
                            .put("threshold", multisig.threshold())
                            .putArray("signers")::add);
        } else if (control instanceof AccountControl.Proxy proxy) {
            json.put(PROXY, proxy.address());
        }
        return json;
    }

    /** It is not yet checked against any address. */
    public static Optional<AccountControl> in(JsonNode json) {
        if (!json.hasNonNull(MULTISIG)) {
            return Json.optionalText(json, PROXY).map(AccountControl.Proxy::new);
        }
        JsonNode threshold = json.path(MULTISIG).path("threshold");
        JsonNode signers = json.path(MULTISIG).path("signers");
        if (json.hasNonNull(PROXY)
                || !threshold.isIntegralNumber()
                || !threshold.canConvertToInt()
                || !signers.isArray()
                || !signers.valueStream().allMatch(JsonNode::isTextual)) {
            throw InputException.malformed(
                    "A multisig needs a whole number as its threshold and a list of signers, and has no proxy.");
        }
        return Optional.of(new AccountControl.Multisig(
                threshold.intValue(),
                signers.valueStream().map(JsonNode::asText).toList()));
    }
}
