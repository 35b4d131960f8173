package org.countersign.installer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.countersign.chains.text.Json;

/** Runs Countersign as a process: the checkout's launcher, or the installed one that {@code countersign.command} names. */
final class Product {
    static final Path ROOT = Path.of(System.getProperty("countersign.root"));
    static final boolean INSTALLED =
            !System.getProperty("countersign.command", "").isEmpty();

    record Run(int exitCode, String out, String err) {
        JsonNode ok() {
            assertThat(exitCode).as(out + err).isZero();
            return Json.parse(out);
        }
    }

    final Map<String, String> environment = new HashMap<>();
    private final Path folder;

    /** The folder is the process's home and working folder, and is outside the checkout. */
    Product(Path folder) {
        this.folder = folder;
    }

    static String command() {
        return INSTALLED
                ? System.getProperty("countersign.command")
                : ROOT.resolve("countersign").toString();
    }

    static String example(String name) {
        return ROOT.resolve("docs/examples").resolve(name).toString();
    }

    /** Skips the test on a machine that lacks the tool, unless this is CI, which installs it. */
    static void need(String tool) {
        boolean present = Arrays.stream(System.getenv("PATH").split(":"))
                .anyMatch(place -> Files.isExecutable(Path.of(place, tool)));
        assumeTrue(present || System.getenv("CI") != null, tool + " is not installed");
    }

    /** Compiles one of the C files beside these tests into a shared library in the folder. */
    Path compile(String source, String library) {
        need("gcc");
        Path built = folder.resolve(library);
        Run gcc = execute(List.of(
                "gcc",
                "-shared",
                "-fPIC",
                "-o",
                built.toString(),
                ROOT.resolve("installer/src/test/c").resolve(source).toString()));
        assertThat(gcc.exitCode()).as(gcc.err()).isZero();
        return built;
    }

    Run run(String... arguments) {
        return execute(Stream.concat(Stream.of(command()), Stream.of(arguments)).toList());
    }

    Run execute(List<String> command) {
        try {
            Process process = start(command);
            try {
                return new Run(process.waitFor(), out(), err());
            } finally {
                process.destroyForcibly();
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    Process start(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().keySet().removeAll(Set.of("DISPLAY", "XDG_DATA_HOME", "JAVA_TOOL_OPTIONS"));
        builder.environment().putAll(Map.of("HOME", folder.toString(), "JAVA_HOME", System.getProperty("java.home")));
        builder.environment().putAll(environment);
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String out() {
        return read("out");
    }

    String err() {
        return read("err");
    }

    private String read(String name) {
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
