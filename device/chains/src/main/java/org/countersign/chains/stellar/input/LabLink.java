package org.countersign.chains.stellar.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Json;
import org.countersign.chains.unwrap.Links;

/**
 * The state that Stellar Lab keeps in its links, after {@code ?$=}. A name is followed by {@code =} and text, {@code :}
 * and a number, {@code $} and an object, or {@code @} and a list. An ampersand parts members, a semicolon ends an object
 * or a list, and a slash escapes the next character, so every slash of the Base64 is doubled.
 */
final class LabLink {
    private static final int DEEPEST = 32;
    private static final int MOST_VALUES = 10_000;

    private final String text;
    private int at;
    private int values;

    private LabLink(String text) {
        this.text = text;
    }

    /** Empty for any other link, and for one that is not well-formed. */
    static Optional<JsonNode> state(String link) {
        Matcher start = Pattern.compile("\\?(\\$|%24)=").matcher(link);
        if (!start.find()) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    new LabLink(Links.decode(link.substring(start.end()).replace("&amp;", "&"))).object(0));
        } catch (InputException malformed) {
            return Optional.empty();
        }
    }

    private JsonNode value(int depth) {
        if (depth > DEEPEST || ++values > MOST_VALUES || at == text.length()) {
            throw malformed();
        }
        return switch (text.charAt(at++)) {
            case '$' -> object(depth + 1);
            case '@' -> list(depth + 1);
            case '=', ':' -> TextNode.valueOf(until("&;"));
            default -> throw malformed();
        };
    }

    private JsonNode object(int depth) {
        ObjectNode object = Json.object();
        while (hasMore()) {
            if (object.replace(until("=:@$"), value(depth)) != null) {
                throw malformed();
            }
        }
        return object;
    }

    private JsonNode list(int depth) {
        ArrayNode list = Json.object().arrayNode();
        while (hasMore()) {
            list.add(value(depth));
        }
        return list;
    }

    /** Steps over the mark after a member. */
    private boolean hasMore() {
        if (text.startsWith(";", at)) {
            at++;
            return false;
        }
        if (text.startsWith("&", at)) {
            at++;
        }
        return at < text.length();
    }

    private String until(String ends) {
        StringBuilder token = new StringBuilder();
        while (at < text.length() && ends.indexOf(text.charAt(at)) < 0) {
            if (text.charAt(at) == '/' && at + 1 < text.length()) {
                at++;
            }
            token.append(text.charAt(at++));
        }
        return token.toString();
    }

    private static InputException malformed() {
        return InputException.malformed("The link is damaged.");
    }
}
