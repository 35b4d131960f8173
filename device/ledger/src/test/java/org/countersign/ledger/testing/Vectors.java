package org.countersign.ledger.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * The conformance vectors: the whole set where it lies beside the checkout, and else the compact copy in the project's
 * {@code vectors} folder. Only a test of other people's data, in a {@code public} folder, is ever skipped.
 */
public final class Vectors {
    private Vectors() {}

    public static Path file(String name) {
        Path whole = Path.of(System.getProperty("countersign.shared", "../shared"), "vectors");
        if (Files.isDirectory(whole)) {
            return whole.resolve(name);
        }
        assumeTrue(!name.contains("/public/"), "Other people's data is not part of the project");
        return compact(name);
    }

    /** A file of the project's own copy, whether or not the whole set is present. */
    public static Path compact(String name) {
        return Path.of(System.getProperty("countersign.root", "."), "vectors", name);
    }

    public static List<JsonNode> cases(String name) {
        try {
            List<JsonNode> cases = new ArrayList<>();
            new ObjectMapper().readTree(file(name).toFile()).forEach(cases::add);
            assertThat(cases).isNotEmpty();
            return cases;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One test for each case of a file, under the case's name. */
    public static Stream<DynamicTest> each(
            String name, org.junit.jupiter.api.function.ThrowingConsumer<JsonNode> check) {
        return DynamicTest.stream(
                cases(name).stream(), vector -> vector.path("name").asText(), check);
    }

    public static String text(JsonNode vector, String field) {
        return vector.required(field).asText();
    }

    public static byte[] bytes(JsonNode vector, String field) {
        return HexFormat.of().parseHex(text(vector, field));
    }

    public static List<String> texts(JsonNode vector, String field) {
        List<String> texts = new ArrayList<>();
        vector.required(field).forEach(item -> texts.add(item.asText()));
        return texts;
    }
}
