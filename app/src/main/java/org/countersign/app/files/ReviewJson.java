package org.countersign.app.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Locale;
import org.countersign.chains.Network;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceState;

/** A review as JSON, for {@code --json} and for the history. */
public final class ReviewJson {
    private ReviewJson() {}

    public static ObjectNode write(Review review) {
        ObjectNode json = Json.object()
                .put("chain", review.chain())
                .put("network", review.network().id())
                .put("summary", review.summary());
        EffectsJson.write(review.effects(), json);
        ArrayNode fields = json.putArray("fields");
        review.fields()
                .forEach(row -> pair(fields, row).put("kind", lower(row.kind())).put("depth", row.depth()));
        ArrayNode screens = json.putArray("deviceScreens");
        review.deviceScreens().forEach(row -> screen(screens, row));
        DeviceState.Ready ledger = review.screensFor();
        if (ledger != null) {
            json.putObject("deviceScreensFor")
                    .put("model", ledger.model().label())
                    .put("app", ledger.app())
                    .put("version", ledger.version().toString());
        }
        ArrayNode warnings = json.putArray("warnings");
        review.warnings()
                .forEach(warning -> warnings.addObject()
                        .put("code", warning.code())
                        .put("severity", lower(warning.severity()))
                        .put("message", warning.message()));
        review.deviceNotes().forEach(json.putArray("deviceNotes")::add);
        if (review.deadline() != null) {
            json.put("deadline", review.deadline().toString());
        }
        return json;
    }

    /** Reads back what {@link #write} wrote. */
    public static Review read(JsonNode json, Network network) {
        return new Review(
                json.path("chain").asText(),
                network,
                json.path("summary").asText(),
                json.path("fields").valueStream().map(ReviewJson::row).toList(),
                json.path("deviceScreens").valueStream().map(ReviewJson::row).toList(),
                json.path("warnings")
                        .valueStream()
                        .map(warning -> new Warning(
                                Warning.Severity.valueOf(
                                        upper(warning.path("severity").asText())),
                                warning.path("code").asText(),
                                warning.path("message").asText()))
                        .toList(),
                json.path("deviceNotes").valueStream().map(JsonNode::asText).toList(),
                null,
                Json.optionalText(json, "deadline").map(Instant::parse).orElse(null),
                EffectsJson.read(json));
    }

    private static void screen(ArrayNode screens, Row row) {
        ObjectNode screen = pair(screens, row);
        if (row.page() > 0) {
            screen.put("page", row.page()).put("needsTap", row.depth() > 0);
        }
    }

    private static ObjectNode pair(ArrayNode rows, Row row) {
        return rows.addObject().put("label", row.label()).put("value", row.value());
    }

    private static Row row(JsonNode row) {
        return new Row(
                row.path("label").asText(),
                row.path("value").asText(),
                Row.Kind.valueOf(upper(row.path("kind").asText("text"))),
                row.path("depth").asInt());
    }

    static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String upper(String name) {
        return name.toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
