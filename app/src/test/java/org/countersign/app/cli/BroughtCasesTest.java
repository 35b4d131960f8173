package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.countersign.app.core.Intake;
import org.countersign.app.testing.Brought;
import org.countersign.app.testing.Cli;
import org.countersign.chains.testing.polkadot.VectorInput;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each of the {@link Brought} inputs, through the command line. */
class BroughtCasesTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> givesTheExpectedOutcome() {
        return DynamicTest.stream(
                Json.parse(Brought.text("cases.json")).valueStream(),
                each -> each.path("name").asText(),
                this::check);
    }

    private void check(JsonNode example) throws IOException {
        List<String> arguments = new ArrayList<>(
                example.path("args").valueStream().map(JsonNode::asText).toList());
        arguments.addAll(List.of("-", "--json"));
        byte[] input = Brought.bytes(example.path("file").asText());
        if (example.has("metadata")) {
            VectorInput spelled = VectorInput.ofSpelling(
                    Json.object().put("input", Intake.inputOf(input).text()).set("metadata", example.path("metadata")));
            input = spelled.text().getBytes(UTF_8);
            arguments.addAll(List.of(
                    "--metadata",
                    Files.write(folder.resolve("metadata"), spelled.metadata().get(0))
                            .toString()));
        }
        Cli.Run run = new Cli(folder).run(input, arguments.toArray(String[]::new));

        assertThat(run.exitCode())
                .as(run.out())
                .isEqualTo(example.at("/expect/exit").asInt());
        JsonNode review = run.json().path("review");
        Map.of(
                        "summary", review.path("summary").asText(),
                        "told", review.path("summary") + " " + review.path("effects") + review.path("warnings"),
                        "review", review.path("summary") + " " + review.path("effects") + review.path("fields"),
                        "error", run.json().at("/error/message").asText(),
                        "output", run.out())
                .forEach((place, text) -> {
                    example.at("/expect/" + place)
                            .forEach(pattern -> assertThat(text).containsPattern(pattern.asText()));
                    example.at("/expect/" + place + "Lacks")
                            .forEach(pattern -> assertThat(text).doesNotContainPattern(pattern.asText()));
                });
    }
}
