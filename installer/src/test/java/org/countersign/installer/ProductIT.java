package org.countersign.installer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.countersign.app.core.ChainWords;
import org.countersign.chains.Chain;
import org.countersign.chains.Shelf;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.testing.Devices;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The product from outside, as a user's shell runs it. */
@EnabledOnOs(OS.LINUX)
class ProductIT {
    private Path folder;
    private Product product;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        product = new Product(folder);
    }

    private void forbidTheNetwork() {
        product.environment.put(
                "LD_PRELOAD", product.compile("no-sockets.c", "no-sockets.so").toString());
    }

    @Test
    void withNoDisplayItPrintsACommandThatEndsInAVerifiedSignature() {
        Product.Run window = product.run("--demo");
        assertThat(window.exitCode()).isEqualTo(2);
        assertThat(window.err()).contains("there is no display");

        String offered = window.err()
                .lines()
                .filter(line -> line.contains("sign --device demo"))
                .findFirst()
                .orElseThrow();
        Product.Run signing = product.execute(List.of("sh", "-c", offered));
        assertThat(signing.err()).contains("signature verified");
        assertThat(signing.ok().path("signature").asText()).hasSize(128);
    }

    @Test
    void withNoGtkItSaysWhatToInstall() throws IOException {
        Product.need("xvfb-run");
        // An empty file of that name comes first on the library path, and cannot be loaded.
        Stream.of("libgtk-3.so.0", "libgtk-3.so")
                .forEach(name -> assertThatCode(() -> Files.createFile(folder.resolve(name)))
                        .doesNotThrowAnyException());
        product.environment.put("LD_LIBRARY_PATH", folder.toString());
        Product.Run window = product.execute(List.of("xvfb-run", "-a", Product.command(), "--demo"));

        assertThat(window.exitCode()).isEqualTo(2);
        assertThat(window.out() + window.err())
                .contains("GTK 3 is missing", "sign --device demo")
                .doesNotContain("\tat ");
    }

    @Test
    void signsEachChainsExampleWithNoSocketAndNoJavaFx() throws IOException {
        forbidTheNetwork();
        product.environment.put("JAVA_TOOL_OPTIONS", "-XX:DumpLoadedClassList=classes.txt");
        for (Chain chain : Chains.standard(Shelf.inMemory(), Clock.systemUTC()).all()) {
            ChainWords words = ChainWords.of(chain);
            Path example = Files.write(folder.resolve("example"), words.example());
            List<String> arguments = new ArrayList<>(List.of("sign", example.toString(), "--device", "demo", "--json"));
            words.exampleNetwork().ifPresent(network -> arguments.addAll(List.of("--network", network)));
            Product.Run run = product.run(arguments.toArray(String[]::new));

            assertThat(run.ok().path("chain").asText()).isEqualTo(chain.id());
            assertThat(run.err()).contains("signature verified").doesNotContain("NETWORK USE", "WARNING");
            assertThat(folder.resolve("classes.txt"))
                    .content()
                    .contains("org/countersign/app/Main")
                    .doesNotContain("javafx");
        }
    }

    @Test
    void theSocketGuardDoesNoticeAnOnlineCommand() {
        forbidTheNetwork();
        Product.Run run = product.run("balance", "SSdBDdccZ2h7XNpvZmMRP2WMHJ4VoqYFvZ", "--node", "http://127.0.0.1:9");
        assertThat(run.exitCode()).isEqualTo(5);
        assertThat(run.err()).contains("NETWORK USE");
    }

    @Test
    void opensARealWindowOnAFileWithNoWarningAndNoSocket() throws InterruptedException {
        Product.need("xvfb-run");
        forbidTheNetwork();
        String guard = "LD_PRELOAD=" + product.environment.remove("LD_PRELOAD");
        product.environment.put("COUNTERSIGN_REPORT_READY", "1");
        Process window = product.start(List.of(
                "xvfb-run", "-a", "env", guard, Product.command(), "--demo", Product.example("solar-transfer.json")));
        try {
            Devices.await("the window", () -> product.out().contains("ready") || !window.isAlive());
            assertThat(window.waitFor(2, TimeUnit.SECONDS))
                    .as("ended by itself")
                    .isFalse();
            assertThat(product.out() + product.err()).isEqualToIgnoringWhitespace("ready");
        } finally {
            window.descendants().forEach(ProcessHandle::destroy);
            window.waitFor();
        }
    }

    @Test
    void refusesHugeInputWithinASmallHeap() throws IOException {
        product.environment.put("JAVA_TOOL_OPTIONS", "-Xmx128m");
        try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
            huge.setLength(200L << 20);
        }
        Files.writeString(folder.resolve("deep"), "{\"typeGroup\":" + "[".repeat(Input.MOST_BYTES - 100));
        Files.writeString(
                folder.resolve("wide"), "{\"typeGroup\":[" + "{},".repeat(Input.MOST_BYTES / 3 - 100) + "0]}");
        Files.writeString(folder.resolve("hex"), "ff03" + "00".repeat(Input.MOST_BYTES / 2 - 100));
        for (String name : List.of("huge", "deep", "wide", "hex")) {
            Product.Run run = product.run("inspect", name, "--json");
            assertThat(run.exitCode()).as(run.out()).isEqualTo(2);
        }
    }

    @Test
    void shipsTheUdevRuleThatItTellsPeopleAbout() {
        assertThat(Product.ROOT.resolve("installer/src/main/linux/20-countersign.rules"))
                .content()
                .contains(DeviceState.UDEV_RULE);
    }
}
