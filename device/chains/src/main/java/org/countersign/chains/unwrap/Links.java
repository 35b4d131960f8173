package org.countersign.chains.unwrap;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Visible;

/** Takes links and percent-encoded text apart. Nothing is fetched. */
public final class Links {
    private static final int MOST_PARAMETERS = 64;
    private static final List<String> SCHEMES = List.of("https://", "http://", "web+");

    private Links() {}

    static boolean startsAt(String text, int index) {
        return SCHEMES.stream().anyMatch(scheme -> text.regionMatches(true, index, scheme, 0, scheme.length()));
    }

    /** Whether this is the body of a form, as in {@code tx=…&network=…}. */
    static boolean isQuery(String text) {
        return Pattern.compile("\\w{1,40}=[^&\\s]*+&\\w{1,40}=").matcher(text).lookingAt();
    }

    /** Those of the query and of the fragment alike, since web apps use either. */
    static JsonNode parameters(String link) {
        String[] pairs = link.replace("&amp;", "&").split("[?#&]", MOST_PARAMETERS + 1);
        if (pairs.length > MOST_PARAMETERS) {
            throw InputRefusals.tooInvolved();
        }
        ObjectNode parameters = Json.object();
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                String name = decode(pair.substring(0, equals));
                if (parameters.replace(name, parameters.textNode(decode(pair.substring(equals + 1)))) != null) {
                    throw new InputException(
                            "ambiguous",
                            "The link gives " + Visible.quote(name) + " twice.",
                            "Ask its maker for a new link.");
                }
            }
        }
        return parameters;
    }

    /** Undoes percent-encoding. A plus sign stays one, as Base64 needs, and so does a percent sign that escapes nothing. */
    public static String decode(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        byte[] bytes = text.getBytes(UTF_8);
        int length = 0;
        for (int index = 0; index < bytes.length; index++) {
            boolean escape = bytes[index] == '%'
                    && index + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[index + 1])
                    && HexFormat.isHexDigit(bytes[index + 2]);
            bytes[length++] = escape
                    ? (byte) (HexFormat.fromHexDigit(bytes[++index]) << 4 | HexFormat.fromHexDigit(bytes[++index]))
                    : bytes[index];
        }
        return new String(bytes, 0, length, UTF_8);
    }
}
