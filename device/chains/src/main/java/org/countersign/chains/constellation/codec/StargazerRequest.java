package org.countersign.chains.constellation.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;

/**
 * A message as the Stargazer wallet signs it: the Base64 of compact JSON with a text and its metadata.
 *
 * @param metadata each value as JSON, in the request's order
 */
public record StargazerRequest(String content, Map<String, String> metadata) {
    private static final String CONTENT = "content";
    private static final String METADATA = "metadata";
    private static final String ESCAPED = "\"\\\b\f\n\r\t";
    private static final String ESCAPES = "\"\\bfnrt";

    public static byte[] wrap(String content) {
        ObjectNode json = Json.object().put(CONTENT, content);
        json.putObject(METADATA);
        return encode(json);
    }

    /** Empty unless these very bytes come back when the request is written again, so that a preview hides nothing. */
    public static Optional<StargazerRequest> read(byte[] message) {
        return parse(message)
                .filter(json -> json.size() == 2
                        && json.path(CONTENT).isTextual()
                        && json.path(METADATA).isObject())
                .filter(json -> json.path(METADATA).valueStream().allMatch(JsonNode::isValueNode))
                .filter(json -> Arrays.equals(encode(json), message))
                .map(json -> {
                    Map<String, String> metadata = new LinkedHashMap<>();
                    json.path(METADATA).forEachEntry((name, value) -> metadata.put(name, stringify(value)));
                    return new StargazerRequest(json.path(CONTENT).asText(), metadata);
                });
    }

    /** Whether this is meant as a request, even one that is spaced or wrapped. */
    public static boolean resemblesOne(byte[] message) {
        return resemblingJson(message).isPresent();
    }

    /** The JSON inside what is meant as a request. */
    public static Optional<String> resemblingJson(byte[] message) {
        return parse(message)
                .filter(json -> json.has(CONTENT) && json.has(METADATA))
                .map(Json::compact);
    }

    private static Optional<JsonNode> parse(byte[] message) {
        try {
            byte[] json = Base64.getDecoder().decode(Text.withoutSpace(new String(message, UTF_8)));
            return Text.utf8(json).map(Json::parse);
        } catch (IllegalArgumentException | InputException otherText) {
            return Optional.empty();
        }
    }

    private static byte[] encode(JsonNode json) {
        return Base64.getEncoder().encode(stringify(json).getBytes(UTF_8));
    }

    /** As JavaScript's JSON.stringify writes it, which escapes less than {@link Json} does, and in lower case. */
    private static String stringify(JsonNode json) {
        if (json.isObject()) {
            return json.propertyStream()
                    .map(field -> quoted(field.getKey()) + ":" + stringify(field.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (json.isNumber()) {
            return json.decimalValue().toPlainString();
        }
        return json.isTextual() ? quoted(json.asText()) : json.asText();
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            int escape = ESCAPED.indexOf(character);
            if (escape >= 0) {
                quoted.append('\\').append(ESCAPES.charAt(escape));
            } else if (character < ' ') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(character));
            } else {
                quoted.append(character);
            }
        }
        return quoted.append('"').toString();
    }
}
