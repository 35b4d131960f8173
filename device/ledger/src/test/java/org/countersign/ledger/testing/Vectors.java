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

/** The conformance vectors, which live beside the checkout. A test that asks for absent ones is skipped. */
public final class Vectors {
    private Vectors() {}

    public static Path file(String name) {
        Path folder = Path.of(System.getProperty("countersign.shared", "../shared"), "vectors");
        assumeTrue(Files.isDirectory(folder), "The conformance vectors are not present");
        return folder.resolve(name);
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
