package org.countersign.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.countersign.app.cli.CommandLineApp;
import org.countersign.app.cli.Console;
import org.countersign.chains.text.Json;

/** Runs the command line in this process, on a data folder of its own. */
public final class Cli {
    public record Run(int exitCode, String out, String err) {
        public JsonNode json() {
            return Json.parse(out);
        }

        /** The JSON of a run that must have succeeded. */
        public JsonNode ok() {
            assertThat(exitCode).as(out + err).isZero();
            return json();
        }

        /** The error code of a run that must have failed in this way. */
        public String failure(int expectedExitCode) {
            assertThat(exitCode).as(out + err).isEqualTo(expectedExitCode);
            return json().path("error").path("code").asText();
        }
    }

    private final Path dataFolder;

    public Cli(Path dataFolder) {
        this.dataFolder = dataFolder;
    }

    public static String example(String name) {
        return Path.of(System.getProperty("countersign.root"), "docs", "examples", name)
                .toString();
    }

    /** With {@code --json}, and the text on standard input. */
    public Run json(String input, String... arguments) {
        return run(
                input.getBytes(UTF_8),
                Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray(String[]::new));
    }

    public Run run(byte[] input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err));
        String[] all = Stream.concat(Stream.of(arguments), Stream.of("--data-dir", dataFolder.toString()))
                .toArray(String[]::new);
        int exitCode = new CommandLineApp(console, launch -> {
                    throw new AssertionError("The window was asked for");
                })
                .run(all);
        return new Run(exitCode, out.toString(), err.toString());
    }
}
