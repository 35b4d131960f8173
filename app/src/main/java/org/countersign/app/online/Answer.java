package org.countersign.app.online;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.util.function.Supplier;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Json;

/** A node's answer over HTTP. */
public record Answer(int status, String body) {
    public boolean isOk() {
        return status / 100 == 2;
    }

    public boolean isNotFound() {
        return status == 404;
    }

    /** The body, whatever the status. */
    public JsonNode json() {
        return understood(() -> Json.parse(body));
    }

    /** The body of a successful answer; any other status is a failure. */
    public JsonNode ok() {
        if (!isOk()) {
            throw new NodeException(
                    "node-error",
                    "The node answered with HTTP status " + status + ".",
                    "Check its URL, try again later, or use another node.");
        }
        return json();
    }

    /** Reads what a node sent. A missing or malformed value is then the node's fault, not the user's. */
    public static <T> T understood(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException | IllegalArgumentException | ArithmeticException | DateTimeException e) {
            throw NodeException.garbled();
        }
    }

    /** A whole number of zero or more, bare or in quotes. */
    public static long whole(JsonNode object, String name) {
        return understood(() -> Json.whole(object, name, 0, Long.MAX_VALUE));
    }

    public static String text(JsonNode object, String name) {
        return understood(() -> Json.text(object, name));
    }
}
