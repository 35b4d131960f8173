package org.countersign.chains.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.countersign.chains.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Strict JSON: no repeated keys, no trailing text, no number through a double. It works on Jackson's streaming layer,
 * because starting an ObjectMapper would take longer than the rest of a command.
 */
public final class Json {
    private static final int DEEPEST = 64;
    private static final int MOST_TOKENS = 200_000;
    private static final int LONGEST_NUMBER = 100;
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxTokenCount(MOST_TOKENS)
                    .maxNumberLength(LONGEST_NUMBER)
                    .build())
            .build();

    private Json() {}

    public static ObjectNode object() {
        return NODES.objectNode();
    }

    public static JsonNode parse(String text) {
        try (JsonParser parser = FACTORY.createParser(PastedJson.mend(text))) {
            JsonNode root = read(parser, parser.nextToken());
            if (parser.nextToken() != null) {
                throw InputException.malformed("More text follows the end of the JSON.");
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw InputException.malformed("The JSON is too deeply nested, or has too many or too long values.");
        } catch (JsonProcessingException e) {
            // Jackson's own message would echo the input.
            JsonLocation at = e.getLocation();
            String fault = e.getOriginalMessage().startsWith("Duplicate") ? "repeats a key" : "is damaged or cut short";
            throw InputException.malformed("The JSON " + fault
                    + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr()) + ".");
        } catch (IOException | NumberFormatException e) {
            throw InputException.malformed("The JSON is damaged.");
        }
    }

    private static JsonNode read(JsonParser parser, @Nullable JsonToken token) throws IOException {
        if (token == null) {
            throw InputException.malformed("The JSON is cut short.");
        }
        return switch (token) {
            case START_OBJECT -> {
                ObjectNode object = object();
                for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                    object.set(name, read(parser, parser.nextToken()));
                }
                yield object;
            }
            case START_ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                for (JsonToken next = parser.nextToken(); next != JsonToken.END_ARRAY; next = parser.nextToken()) {
                    array.add(read(parser, next));
                }
                yield array;
            }
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT -> NODES.numberNode(parser.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT -> decimal(parser.getDecimalValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(token == JsonToken.VALUE_TRUE);
            default -> NODES.nullNode();
        };
    }

    /** An exponent such as 1e999999999 would take minutes to write out. */
    private static JsonNode decimal(BigDecimal value) {
        if (Math.abs((long) value.scale()) > LONGEST_NUMBER) {
            throw InputException.malformed("A number in the JSON is out of all range.");
        }
        return DecimalNode.valueOf(value);
    }

    /** Where the object or list that starts at this index ends, going by its brackets alone. */
    public static int endOfValue(String text, int start) {
        int depth = 0;
        int index = start;
        do {
            char next = text.charAt(index);
            if (next == '{' || next == '[') {
                depth++;
            } else if (next == '}' || next == ']') {
                depth--;
            }
            index = next == '"' ? PastedJson.endOfString(text, index) : index + 1;
        } while (depth > 0 && index < text.length());
        return index;
    }

    /** One line, in ASCII. */
    public static String compact(JsonNode json) {
        return write(json, null);
    }

    public static String pretty(JsonNode json) {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        return write(
                json,
                new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
    }

    private static String write(JsonNode json, @Nullable DefaultPrettyPrinter printer) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(text).setPrettyPrinter(printer);
                JsonParser tokens = json.traverse()) {
            while (tokens.nextToken() != null) {
                generator.copyCurrentEventExact(tokens);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("\u007f", "\\u007F");
    }

    public static JsonNode required(JsonNode object, String name) {
        if (!object.hasNonNull(name)) {
            throw InputException.malformed("The JSON has no \"" + name + "\".");
        }
        return object.path(name);
    }

    public static String text(JsonNode object, String name) {
        JsonNode value = required(object, name);
        if (!value.isTextual()) {
            throw InputException.malformed("\"" + name + "\" must be text.");
        }
        return value.asText();
    }

    public static Optional<String> optionalText(JsonNode object, String name) {
        return object.hasNonNull(name) ? Optional.of(text(object, name)) : Optional.empty();
    }

    public static byte[] hex(JsonNode object, String name) {
        return Text.hex(text(object, name))
                .orElseThrow(() -> InputException.malformed("\"" + name + "\" must be hex."));
    }

    /** A whole number, bare or in quotes, from {@code least} to {@code most}. */
    public static long whole(JsonNode object, String name, long least, long most) {
        JsonNode value = required(object, name);
        String digits = value.isIntegralNumber() || value.isTextual() ? Text.strip(value.asText()) : "";
        if (digits.matches("-?[0-9]{1,30}")) {
            BigInteger number = new BigInteger(digits);
            if (number.bitLength() < Long.SIZE && number.longValue() >= least && number.longValue() <= most) {
                return number.longValue();
            }
        }
        throw InputException.malformed("\"" + name + "\" must be a whole number from " + least + " to " + most
                + ", not " + Visible.quote(value.asText()) + ".");
    }

    /** Refuses one of our own files that a later release wrote. */
    public static void checkVersion(JsonNode file, int newest) {
        if (whole(file, "version", 1, Integer.MAX_VALUE) > newest) {
            throw new InputException(
                    "newer-format", "This file was written by a newer Countersign.", "Update Countersign to open it.");
        }
    }
}
