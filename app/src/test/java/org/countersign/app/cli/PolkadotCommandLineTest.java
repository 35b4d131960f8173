package org.countersign.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.testing.Vectors.bytes;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.testing.Cli;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.testing.polkadot.VectorInput;
import org.countersign.chains.text.Json;
import org.countersign.ledger.testing.Vectors;
import org.countersign.simulator.DemoApps;
import org.countersign.simulator.DemoDevice;
import org.countersign.simulator.testing.EmulatorServer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every Polkadot vector, and the tools, through the command line. */
class PolkadotCommandLineTest {
    private Path folder;
    private Cli cli;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        cli = new Cli(folder.resolve("data"));
    }

    @TestFactory
    Stream<DynamicTest> signsAndVerifiesEveryTransaction() {
        return Vectors.each("polkadot/transactions.json", vector -> {
            Cli.Run run = run("sign", vector, VectorInput.ofTransaction(vector));
            JsonNode signed = run.ok();
            for (String field : List.of("signature", "signed", "id")) {
                assertThat(text(signed, field)).isEqualTo(text(vector, field));
            }
            assertThat(text(cli.json(run.out(), "verify", "-").ok(), "id")).isEqualTo(text(vector, "id"));
        });
    }

    @TestFactory
    Stream<DynamicTest> inspectsWithTheDevicesScreens() {
        Map<String, JsonNode> transactions = transactions();
        return Vectors.each("polkadot/device-screens.json", screens -> {
            JsonNode vector = transactions.get(text(screens, "name"));
            JsonNode review = run("inspect", vector, VectorInput.ofTransaction(vector))
                    .ok()
                    .get("review");
            assertThat(review.get("deviceScreens")
                            .valueStream()
                            .map(row -> text(row, "label") + ": " + text(row, "value")))
                    .containsExactlyElementsOf(Vectors.texts(screens, "normal"));
            String fields = String.join("\n", review.get("fields").findValuesAsText("value"));
            Vectors.texts(vector, "shows").forEach(shown -> assertThat(fields).contains(shown));
        });
    }

    @TestFactory
    Stream<DynamicTest> signsOtherSpellingsAlike() {
        Map<String, JsonNode> transactions = transactions();
        return Vectors.each("polkadot/other-inputs.json", vector -> {
            JsonNode same = transactions.get(text(vector, "sameAs"));
            assertThat(text(
                            run("sign", same, VectorInput.onPublishedRuntime(vector))
                                    .ok(),
                            "signed"))
                    .isEqualTo(text(same, "signed"));
        });
    }

    @TestFactory
    Stream<DynamicTest> refusesEveryInvalidCase() {
        return Vectors.each("polkadot/invalid.json", vector -> {
            Cli.Run run = run("sign", vector, VectorInput.ofSpelling(vector));
            assertThat(run.failure(2)).isNotIn("usage", "unreadable-file");
            assertThat(run.err()).doesNotContain("Sending part");
        });
    }

    @TestFactory
    Stream<DynamicTest> signsAndVerifiesEveryMessage() {
        return Vectors.each("polkadot/messages.json", vector -> {
            Cli.Run run = cli.run(bytes(vector, "message"), arguments(vector, "sign-message", "-", "--json"));
            ObjectNode signed = (ObjectNode) run.ok();
            for (String field : List.of("signature", "address", "publicKey")) {
                assertThat(text(signed, field)).isEqualTo(text(vector, field));
            }
            assertThat(cli.json(run.out(), "verify", "-").ok().path("valid").asBoolean())
                    .isTrue();
            signed.remove("messageHex");
            assertThat(cli.json(Json.compact(signed.put("message", "another")), "verify", "-")
                            .exitCode())
                    .isOne();
        });
    }

    @TestFactory
    Stream<DynamicTest> confirmsEveryAddress() {
        return Vectors.each("polkadot/addresses.json", vector -> {
            if (text(vector, "network").equals("substrate")) {
                Path metadata = file(
                        SmallRuntime.named("substrate", vector.get("ss58Prefix").asInt()));
                cli.json(
                                "",
                                "add-network",
                                "--name",
                                "substrate",
                                "--genesis-hash",
                                "11".repeat(32),
                                "--symbol",
                                "UNIT",
                                "--decimals",
                                "12",
                                "--metadata",
                                metadata.toString())
                        .ok();
            }
            JsonNode account =
                    cli.json("", arguments(vector, "address", "--confirm")).ok().at("/addresses/0");
            for (String field : List.of("path", "address", "publicKey")) {
                assertThat(text(account, field)).isEqualTo(text(vector, field));
            }
        });
    }

    @Test
    void signsCallDataOnImportedMetadataAndVerifiesTheBareText() throws IOException {
        String[] sign = {
            "sign",
            "-",
            "--network",
            "polkadot-asset-hub",
            "--device",
            "demo",
            "--nonce",
            "3",
            "--block-number",
            "900",
            "--block-hash",
            SmallRuntime.BLOCK_HASH
        };
        String call = "0x" + SmallRuntime.transfers(2);
        assertThat(cli.json(call, sign).failure(2)).isEqualTo("missing-metadata");
        cli.json("", "import-metadata", file(SmallRuntime.ASSET_HUB).toString()).ok();
        String signed = text(cli.json(call, sign).ok(), "signed");
        cli.json(
                        "",
                        "import-metadata",
                        file(SmallRuntime.ASSET_HUB.version(2, 16)).toString())
                .ok();

        Function<String, Cli.Run> verify =
                hash -> cli.json(signed, "verify", "-", "--network", "polkadot-asset-hub", "--block-hash", hash);
        assertThat(verify.apply(SmallRuntime.BLOCK_HASH).ok().path("valid").asBoolean())
                .isTrue();
        assertThat(verify.apply("00".repeat(32)).exitCode()).isOne();
        assertThat(verify.apply("").failure(2)).isEqualTo("missing-value");
        assertThat(cli.json(signed, sign).failure(2)).isEqualTo("already-signed");
    }

    @Test
    void noChangeToASignedFilePassesVerification() {
        ObjectNode file = (ObjectNode) cli.json("", "sign", Cli.example("polkadot-batch.json"), "--device", "demo")
                .ok();
        String signed = text(file, "signed");
        // The signer, the signature, the nonce and the last byte of the call.
        for (int digit : List.of(20, 120, 206, signed.length() - 1)) {
            String changed = signed.substring(0, digit)
                    + (signed.charAt(digit) == '4' ? '8' : '4')
                    + signed.substring(digit + 1);
            assertThat(cli.json(Json.compact(file.deepCopy().put("signed", changed)), "verify", "-")
                            .exitCode())
                    .isOne();
        }
        String otherBlock = text(file, "context").replace("5c5c5c5c", "5d5c5c5c");
        assertThat(cli.json(Json.compact(file.put("context", otherBlock)), "verify", "-")
                        .exitCode())
                .isOne();
    }

    @Test
    void signsOnAnEmulatorAndTellsWhatItRuns() throws IOException {
        DemoDevice device = DemoDevice.automatic(DemoApps.newest());
        device.openApp("Polkadot");
        try (EmulatorServer emulator = new EmulatorServer(device)) {
            String port = "speculos:" + emulator.port();
            String example = Cli.example("polkadot-batch.json");
            assertThat(text(cli.json("", "sign", example, "--device", port).ok(), "signed"))
                    .isEqualTo(text(
                            cli.json("", "sign", example, "--device", "demo").ok(), "signed"));
            JsonNode account = cli.json("", "address", "--chain", "polkadot", "--extended", "--device", port)
                    .ok()
                    .at("/addresses/0");
            assertThat(List.of(text(account, "appVersion"), text(account, "targetId"), text(account, "osVersion")))
                    .containsExactly("100.0.25", "33100004", "1.1.1");
            device.setUser(DemoDevice.User.REJECTS);
            assertThat(cli.json("", "sign", example, "--device", port).exitCode())
                    .isEqualTo(4);
        }
    }

    private Cli.Run run(String command, JsonNode vector, VectorInput input) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(arguments(vector, command, "-")));
        for (byte[] metadata : input.metadata()) {
            arguments.addAll(List.of(
                    "--metadata",
                    Files.write(folder.resolve("metadata.scale"), metadata).toString()));
        }
        return cli.json(input.text(), arguments.toArray(String[]::new));
    }

    private Path file(SmallRuntime runtime) throws IOException {
        return Files.write(folder.resolve("metadata.scale"), runtime.metadata());
    }

    private static Map<String, JsonNode> transactions() {
        return Vectors.cases("polkadot/transactions.json").stream()
                .collect(Collectors.toMap(vector -> text(vector, "name"), vector -> vector));
    }

    private static String[] arguments(JsonNode vector, String... command) {
        List<String> arguments = new ArrayList<>(List.of(command));
        arguments.addAll(List.of("--chain", "polkadot", "--device", "demo"));
        for (String option : List.of("network", "path", "scheme")) {
            if (vector.has(option)) {
                arguments.addAll(List.of("--" + option, text(vector, option)));
            }
        }
        return arguments.toArray(String[]::new);
    }
}
