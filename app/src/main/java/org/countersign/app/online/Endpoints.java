package org.countersign.app.online;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.chains.Network;
import org.countersign.chains.text.Json;

/**
 * One network's entry in the file {@code networks.json} beside a chain's {@link Node}.
 *
 * @param services the public URLs of each role, in the order in which they are tried
 */
public record Endpoints(Map<String, List<String>> services, Optional<String> explorer, Optional<String> notice) {
    public static Endpoints of(Class<? extends Node> node, Network network) {
        try (InputStream file = node.getResourceAsStream("networks.json")) {
            JsonNode entry =
                    Json.required(Json.parse(new String(requireNonNull(file).readAllBytes(), UTF_8)), network.id());
            Map<String, List<String>> services = new LinkedHashMap<>();
            entry.path("services")
                    .forEachEntry((role, urls) -> services.put(
                            role, urls.valueStream().map(JsonNode::asText).toList()));
            return new Endpoints(services, Json.optionalText(entry, "explorer"), Json.optionalText(entry, "notice"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each role's first URL, or an empty text for none. */
    public Map<String, String> firstOfEach() {
        Map<String, String> first = new LinkedHashMap<>();
        services.forEach((role, urls) -> first.put(role, urls.isEmpty() ? "" : urls.get(0)));
        return first;
    }

    /** The explorer's page, with a path that says what is to be shown. */
    public Optional<String> page(String path) {
        return explorer.map(base -> base + path);
    }
}
