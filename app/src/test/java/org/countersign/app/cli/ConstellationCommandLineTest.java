package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.testing.Cli;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Json;
import org.countersign.ledger.testing.Vectors;
import org.countersign.simulator.DemoDevice;
import org.countersign.simulator.constellation.ConstellationApp;
import org.countersign.simulator.testing.EmulatorServer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Constellation from end to end, with every vector. */
class ConstellationCommandLineTest {
    private static final String EXAMPLE = Cli.example("constellation-transfer.json");
    private static final String OTHER_ADDRESS = "DAG0hEbe13gVVGXViMKZisVY8uycD65YN1P8ow4P";

    private final Cli cli;

    ConstellationCommandLineTest(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private Cli.Run onDemo(JsonNode vector, byte[] input, String... command) {
        List<String> arguments = new ArrayList<>(List.of(command));
        arguments.addAll(
                List.of("--chain", "constellation", "--device", "demo", "--json", "--path", text(vector, "path")));
        if (vector.has("network")) {
            arguments.addAll(List.of("--network", text(vector, "network")));
        }
        return cli.run(input, arguments.toArray(String[]::new));
    }

    private static List<List<String>> pairs(JsonNode rows) {
        return rows.valueStream()
                .map(row -> List.of(text(row, "label"), text(row, "value")))
                .toList();
    }

    @TestFactory
    Stream<DynamicTest> readsTheReferenceAddresses() {
        return Vectors.each("constellation/addresses.json", vector -> {
            JsonNode account = onDemo(vector, new byte[0], "address")
                    .ok()
                    .path("addresses")
                    .get(0);
            for (String field : List.of("path", "address", "publicKey")) {
                assertThat(text(account, field)).isEqualTo(text(vector, field));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> inspectsSignsAndVerifiesTheReferenceTransfers() {
        return Vectors.each("constellation/transactions.json", vector -> {
            String input = text(vector, "input");
            JsonNode review = cli.json(input, "inspect", "-").ok().path("review");
            assertThat(pairs(review.path("deviceScreens"))).isEqualTo(Reviews.pairs(vector.get("deviceShows")));
            assertThat(pairs(review.path("fields")).stream()
                            .map(row -> row.get(1).replace(" DAG", "")))
                    .containsAll(Vectors.texts(vector, "shows"));

            String[] sign = vector.has("token")
                    ? new String[] {
                        "sign", "-", "--token", text(vector, "token"), "--metagraph", text(vector, "metagraphId")
                    }
                    : new String[] {"sign", "-"};
            Cli.Run run = onDemo(vector, input.getBytes(UTF_8), sign);
            for (String field : List.of("signed", "signature", "id", "network")) {
                assertThat(text(run.ok(), field)).isEqualTo(text(vector, field));
            }
            assertThat(text(run.ok().path("review"), "summary"))
                    .contains(" " + vector.path("token").asText("DAG") + " to ");
            for (String signed : List.of(run.out(), text(vector, "signed"))) {
                assertThat(text(cli.json(signed, "verify", "-").ok(), "id")).isEqualTo(text(vector, "id"));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> refusesTheInvalidTransfers() {
        return Vectors.each("constellation/invalid.json", vector -> {
            Cli.Run run = onDemo(vector, text(vector, "input").getBytes(UTF_8), "sign", "-");
            assertThat(run.failure(Exit.BAD_INPUT)).isNotIn("", "usage");
            assertThat(run.err()).doesNotContain("confirm on your Ledger");
        });
    }

    @TestFactory
    Stream<DynamicTest> signsAndVerifiesTheReferenceMessages() {
        return Vectors.each("constellation/messages.json", vector -> {
            byte[] message = Vectors.bytes(vector, "message");
            List<Cli.Run> runs = new ArrayList<>(List.of(onDemo(vector, message, "sign-message", "-", "--raw")));
            if (vector.has("content")) {
                runs.add(onDemo(vector, message, "sign-message", "-"));
            }
            if (vector.has("content") && vector.get("metadata").isEmpty()) {
                runs.add(onDemo(vector, text(vector, "content").getBytes(UTF_8), "sign-message", "-"));
            }
            for (Cli.Run run : runs) {
                for (String field : List.of("address", "publicKey", "signature")) {
                    assertThat(text(run.ok(), field)).isEqualTo(text(vector, field));
                }
                assertThat(text(run.ok(), "message").getBytes(UTF_8)).isEqualTo(message);
                assertThat(text(cli.json(run.out(), "verify", "-").ok(), "messageFormat"))
                        .isEqualTo(text(vector, "format"));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> verifiesABlockExplorersRecords() {
        return Vectors.each("constellation/public/network-transactions.json", vector -> {
            JsonNode record = vector.get("explorerRecord");
            assertThat(text(cli.json(record.toString(), "verify", "-").ok(), "id"))
                    .isEqualTo(text(record, "hash"));
        });
    }

    @Test
    void aSignedMessageStopsVerifyingWhenAnyPartIsAltered() {
        ObjectNode signed = (ObjectNode)
                cli.json("I own this.", "sign-message", "-", "--chain", "constellation", "--device", "demo")
                        .ok();
        ObjectNode other = (ObjectNode) cli.json(
                        "I owe this.",
                        "sign-message",
                        "-",
                        "--chain",
                        "constellation",
                        "--device",
                        "demo",
                        "--path",
                        "m/44'/1137'/0'/0/1")
                .ok();
        List<String> parts = List.of("address", "publicKey", "signature", "message", "content");
        assertThat(signed.fieldNames())
                .toIterable()
                .filteredOn(name -> !parts.contains(name))
                .containsOnly("format", "version", "chain");
        for (String part : parts) {
            Cli.Run run = cli.json(Json.compact(signed.deepCopy().set(part, other.get(part))), "verify", "-");
            assertThat(run.exitCode()).as(part).isEqualTo(Exit.NOT_VALID);
        }
        String bare = Json.compact(signed.retain("message", "publicKey", "signature"));
        assertThat(text(cli.json(bare, "verify", "-").ok().path("review"), "chain"))
                .isEqualTo("constellation");
    }

    @Test
    void anAlteredTransferIsNotValid() {
        String signed = text(cli.json("", "sign", EXAMPLE, "--device", "demo").ok(), "signed");
        String redirected = signed.replace(OTHER_ADDRESS, OTHER_ADDRESS.replace("ow4P", "ow4Q"));
        assertThat(cli.json(redirected, "verify", "-").exitCode()).isEqualTo(Exit.NOT_VALID);
    }

    @Test
    void anAddressIsNeverCalledVerifiedOnTheDevice() {
        Cli.Run run = cli.json("", "address", "--chain", "constellation", "--device", "demo", "--confirm");
        assertThat(run.ok().at("/addresses/0/confirmed").asBoolean(true)).isFalse();
        assertThat(run.err()).contains("not verification on the device");
    }

    @Test
    void explainsASilentEmulatorAndThenSignsATransferOnIt() throws IOException {
        DemoDevice demo = DemoDevice.automatic(List.of(ConstellationApp.installed(ConstellationApp.NEWEST)));
        demo.openApp("Constellation");
        demo.setBlindSigning(false);
        try (EmulatorServer emulator = new EmulatorServer(demo)) {
            String device = "speculos:" + emulator.port();
            assertThat(cli.json("Hello", "sign-message", "-", "--chain", "constellation", "--device", device)
                            .failure(Exit.DEVICE))
                    .isEqualTo("blind-signing-off");
            assertThat(text(cli.json("", "sign", EXAMPLE, "--device", device).ok(), "id"))
                    .hasSize(64);
        }
    }
}
