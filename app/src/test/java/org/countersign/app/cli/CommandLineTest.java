package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.testing.Cli;
import org.countersign.ledger.Reply;
import org.countersign.simulator.DemoApps;
import org.countersign.simulator.DemoDevice;
import org.countersign.simulator.testing.EmulatorServer;
import org.countersign.simulator.testing.FaultyCable;
import org.countersign.simulator.testing.solar.SolarSample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
    private static final String FIRST = "SSdBDdccZ2h7XNpvZmMRP2WMHJ4VoqYFvZ";
    private static final String TRANSFER = SolarSample.transfer(1);

    private final DemoDevice demo = DemoDevice.automatic(DemoApps.newest());
    private final FaultyCable cable = new FaultyCable(demo);
    private Path folder;
    private Cli cli;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        cli = new Cli(folder.resolve("data"));
        demo.openApp("Solar");
    }

    private Cli.Run onEmulator(String input, String... arguments) throws IOException {
        try (EmulatorServer emulator = new EmulatorServer(cable)) {
            return cli.json(
                    input,
                    Stream.concat(Stream.of(arguments), Stream.of("--device", "speculos:" + emulator.port()))
                            .toArray(String[]::new));
        }
    }

    @Test
    void listsDevicesWithTheirState() throws IOException {
        JsonNode device = cli.json("", "devices", "--device", "demo").ok().at("/devices/0");
        assertThat(Stream.of("model", "state", "app", "version")
                        .map(name -> device.path(name).asText()))
                .containsExactly("Nano S Plus", "ready", "Solar", "1.2.0");

        demo.setLocked(true);
        assertThat(onEmulator("", "devices").ok().at("/devices/0/state").asText())
                .isEqualTo("locked");
    }

    @Test
    void readsAndConfirmsAddresses() {
        Cli.Run run = cli.json(
                "", "address", "--chain", "solar", "--device", "demo", "--count", "2", "--confirm", "--extended");
        JsonNode addresses = run.ok().path("addresses");

        assertThat(addresses.findValuesAsText("address")).containsExactly(FIRST, "SeFoyfZY2aqP7KzCmvy8P454hfRPdLbyXd");
        assertThat(addresses.findValuesAsText("confirmed")).containsOnly("true");
        assertThat(addresses.at("/0/chainCode").asText())
                .isEqualTo("186f25d388e401bcc50d4d04b368a4342095c4048ac7614bcf7cc9718df79fc2");
        assertThat(run.err()).containsSubsequence(FIRST, "confirm on your Ledger");
    }

    @Test
    void inspectsWithNoDeviceAndLeavesNoTrace() {
        JsonNode review = cli.json(TRANSFER, "inspect", "-").ok().path("review");

        assertThat(review.path("summary").asText()).isEqualTo("Send 1 SXP to SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aF.");
        assertThat(review.at("/deviceScreens/2/value").asText()).isEqualTo("1.00 SXP");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void signsToAFileThatVerifiesUntilItIsAltered() throws IOException {
        Path out = folder.resolve("signed.json");
        JsonNode result =
                onEmulator(TRANSFER, "sign", "-", "--out", out.toString()).ok();
        String signed = Files.readString(out);

        assertThat(signed.strip()).isEqualTo(result.path("signed").asText());
        assertThat(cli.json(signed, "verify", "-").ok().path("id")).isEqualTo(result.path("id"));
        Cli.Run altered = cli.json(signed.replace("100000000", "200000000"), "verify", "-");
        assertThat(altered.exitCode()).isEqualTo(1);
        assertThat(altered.json().path("valid").asBoolean(true)).isFalse();
        assertThat(cli.json(signed, "sign", "-", "--device", "demo").failure(2)).isEqualTo("already-signed");
    }

    @Test
    void keepsDemoDataApart() {
        cli.json(TRANSFER, "sign", "-", "--device", "demo").ok();
        assertThat(folder.resolve("data/demo/countersign.db")).exists();
        assertThat(folder.resolve("data/countersign.db")).doesNotExist();
    }

    @Test
    void signsAMessagesExactBytesAndSaysWhichDigestMatched() {
        Cli.Run signed = cli.json(" two\r\nlines\n", "sign-message", "-", "--chain", "solar", "--device", "demo");
        assertThat(signed.ok().path("message").asText()).isEqualTo(" two\r\nlines\n");
        assertThat(cli.json(signed.out(), "verify", "-").ok().path("digest").asText())
                .isEqualTo("ledger");
        assertThat(cli.json(signed.out().replace(FIRST, "SeFoyfZY2aqP7KzCmvy8P454hfRPdLbyXd"), "verify", "-")
                        .exitCode())
                .isEqualTo(1);
    }

    @Test
    void neverReplacesAFileUnasked() throws IOException {
        Path out = Files.writeString(folder.resolve("precious"), "precious");
        assertThat(onEmulator(TRANSFER, "sign", "-", "--out", out.toString()).failure(2))
                .isEqualTo("file-exists");
        assertThat(cable.commands()).isEmpty();

        onEmulator(TRANSFER, "sign", "-", "--out", out.toString(), "--force").ok();
        assertThat(out).content().contains("signature");
    }

    @Test
    void givesEachEndingItsExitCode() throws IOException {
        assertThat(onEmulator(TRANSFER, "sign", "-", "--path", "44h/3333h/0h/0/1")
                        .failure(2))
                .isEqualTo("wrong-signer");
        assertThat(cli.json(TRANSFER, "inspect", "-", "--chain", "solar", "--network", "moon")
                        .failure(2))
                .isEqualTo("unknown-network");
        assertThat(cli.json("", "sign", "--frobnicate").failure(2)).isEqualTo("usage");
        assertThat(cli.json("", "inspect", folder.resolve("absent").toString()).failure(2))
                .isEqualTo("unreadable-file");

        cable.once(
                command -> command[1] == (byte) 0xc2 && command[3] == 0,
                (command, device) -> Reply.ok(new byte[64]).bytes());
        Cli.Run forged = onEmulator(TRANSFER, "sign", "-");
        assertThat(forged.failure(1)).isEqualTo("bad-signature");
        assertThat(forged.out() + forged.err()).doesNotContain("0".repeat(64));

        demo.setUser(DemoDevice.User.REJECTS);
        assertThat(onEmulator(TRANSFER, "sign", "-").failure(4)).isEqualTo("rejected");
        demo.setLocked(true);
        assertThat(onEmulator(TRANSFER, "sign", "-").failure(3)).isEqualTo("locked");
    }

    @Test
    void opensTheAppFromTheDashboard() throws IOException {
        demo.openApp(null);
        assertThat(onEmulator("", "address", "--chain", "solar")
                        .ok()
                        .at("/addresses/0/address")
                        .asText())
                .isEqualTo(FIRST);
    }

    @Test
    void neverEchoesARecoveryPhrase() {
        String phrase = "glory promote mansion idle axis finger extra february uncover one trip resource";
        for (Cli.Run run : List.of(
                cli.json(phrase, "inspect", "-"),
                cli.json(phrase, "sign-message", "-", "--chain", "solar"),
                cli.json("", phrase.split(" ")))) {
            assertThat(run.failure(2)).isEqualTo("secret");
            assertThat(run.out() + run.err()).doesNotContain("mansion");
        }
    }

    @Test
    void keepsEscapeSequencesOutOfTheTerminal() {
        String message =
                "{\"chain\":\"solar\",\"message\":\"\\u001b[2J\\u202eok\\nSigner  me\",\"publicKey\":\"02\",\"signature\":\"00\"}";
        assertThat(cli.run(message.getBytes(UTF_8), "verify", "-").out())
                .contains("<U+001B>[2J<U+202E>ok", "| Signer  me")
                .doesNotContain("\u001b");
    }

    @Test
    void hasHelpAndAVersion() {
        assertThat(cli.run(new byte[0], "--help").out())
                .contains("devices", "address", "inspect", "sign-message", "verify", "Exit codes");
        assertThat(cli.run(new byte[0], "sign", "--help").out())
                .contains("--allow-hash-signing", "--device", "Example");
        assertThat(cli.run(new byte[0], "--version").out()).matches("Countersign \\d+\\.\\d+\\.\\d+\\R");
    }
}
