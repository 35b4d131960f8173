package org.countersign.chains.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Pattern;
import org.countersign.chains.InputException;
import org.jspecify.annotations.Nullable;

/** A file or pasted text, freed from what editors, chats and spreadsheets wrap it in. Never for a message to be signed. */
public final class Input {
    /** Three times the largest runtime metadata, as hex in UTF-16. */
    public static final int MOST_BYTES = 8 << 20;

    private static final String FENCE = "```";
    private static final String OPENING_QUOTES = "\"'`\u201c\u2018\u201e\u00ab<";
    private static final String CLOSING_QUOTES = "\"'`\u201d\u2019\u201c\u00bb>";
    private static final int MOST_WRAPPINGS = 4;

    private final byte[] bytes;
    private final String text;
    private @Nullable JsonNode json;
    private @Nullable String digits;

    private Input(byte[] bytes, String text) {
        this.bytes = bytes;
        this.text = text;
    }

    /** Refuses what is empty, oversized or a secret. */
    public static Input of(byte[] bytes) {
        if (bytes.length > MOST_BYTES) {
            throw tooLarge();
        }
        String text = Text.strip(Secrets.refuse(Text.decode(bytes)));
        for (int layer = 0; layer < MOST_WRAPPINGS; layer++) {
            text = Text.strip(unwrap(text));
        }
        if (text.isEmpty()) {
            throw new InputException("empty", "The input is empty.", "Paste the transaction, or choose its file.");
        }
        return new Input(bytes, text);
    }

    public static Input of(String text) {
        if (text.length() > MOST_BYTES) {
            throw tooLarge();
        }
        return of(text.getBytes(UTF_8));
    }

    public static InputException tooLarge() {
        return new InputException(
                "too-large",
                "The input is larger than 8 MB, far more than any transaction.",
                "Check that you chose the right file.");
    }

    private static String unwrap(String text) {
        if (text.length() >= 2 * FENCE.length() && text.startsWith(FENCE) && text.endsWith(FENCE)) {
            String inner = text.substring(FENCE.length(), text.length() - FENCE.length());
            return inner.replaceFirst("^[A-Za-z][A-Za-z0-9]{0,11}[ \\t]{0,9}\\R", "");
        }
        int quote = text.length() < 2 ? -1 : OPENING_QUOTES.indexOf(text.charAt(0));
        if (quote < 0 || text.charAt(text.length() - 1) != CLOSING_QUOTES.charAt(quote)) {
            return text;
        }
        String inner = Text.strip(text.substring(1, text.length() - 1));
        int innerQuote = inner.indexOf('"');
        if (quote == 0 && inner.startsWith("\\\"", innerQuote - 1)) {
            return Json.parse(text).asText();
        }
        // A spreadsheet doubles the quotes inside a cell.
        return quote == 0 && inner.startsWith("\"\"", innerQuote) ? inner.replace("\"\"", "\"") : inner;
    }

    /** The file as it came, for binary formats. Not to be changed. */
    public byte[] bytes() {
        return bytes;
    }

    public String text() {
        return text;
    }

    public boolean isJson() {
        return text.startsWith("{");
    }

    /** Whether this is JSON, even damaged JSON, with such a key. */
    public boolean mentions(String key) {
        return isJson()
                && Pattern.compile("[\"\u201c]" + Pattern.quote(key) + "[\"\u201d]")
                        .matcher(text)
                        .find();
    }

    /** The object, if the text is one JSON object with nothing after it. Damaged JSON is refused. */
    public Optional<JsonNode> jsonObject() {
        try {
            return isJson() ? Optional.of(json()) : Optional.empty();
        } catch (InputException damaged) {
            if (Json.endOfValue(text, 0) < text.length()) {
                return Optional.empty();
            }
            throw damaged;
        }
    }

    public JsonNode json() {
        if (json == null) {
            json = Json.parse(text);
        }
        return json;
    }

    /** Whether the text is hex digits, even an odd number of them, that start with this prefix. */
    public boolean isHex(String prefix) {
        // Each chain asks in turn, so the spaces are taken out only once.
        if (digits == null) {
            digits = Text.hexDigits(text);
        }
        return !digits.isEmpty() && digits.regionMatches(true, 0, prefix, 0, prefix.length()) && Text.isHex(digits);
    }

    public byte[] hex() {
        return Text.hex(text)
                .orElseThrow(() -> InputException.malformed(
                        isHex("")
                                ? "The hex has an odd number of digits, so one is missing."
                                : "The input is neither JSON nor hex."));
    }

    /** Standard or URL-safe Base64, wrapped or not; empty when the text is something else. */
    public Optional<byte[]> base64() {
        try {
            return Optional.of(Base64.getDecoder()
                    .decode(Text.withoutSpace(text).replace('-', '+').replace('_', '/')));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
