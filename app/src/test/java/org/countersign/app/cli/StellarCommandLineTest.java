package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.countersign.app.testing.Cli;
import org.countersign.chains.text.Json;
import org.countersign.ledger.testing.Vectors;
import org.countersign.simulator.DemoApps;
import org.countersign.simulator.DemoDevice;
import org.countersign.simulator.testing.EmulatorServer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class StellarCommandLineTest {
    /** What app 6.0.0 runs out of memory on, though it is under the limit that the app reports. */
    private static final Set<String> TOO_LONG = Set.of("hundred-payments", "size-4096", "size-4100", "size-8192");

    private static final String EXAMPLE = Cli.example("stellar-new-account.xdr");

    @TempDir
    Path folder;

    private Cli.Run run(JsonNode vector, String command, byte[] input, String... more) {
        List<String> arguments = new ArrayList<>(List.of(command, "--chain", "stellar", "--json", "--device", "demo"));
        arguments.addAll(List.of("--network", vector.path("network").asText("public"), "--path", text(vector, "path")));
        if (vector.has("validUntilLedger")) {
            arguments.addAll(List.of("--valid-until", text(vector, "validUntilLedger")));
        }
        arguments.addAll(List.of(more));
        return new Cli(folder).run(input, arguments.toArray(String[]::new));
    }

    private Cli.Run onInput(JsonNode vector, String command, String... more) {
        return run(
                vector,
                command,
                text(vector, "input").getBytes(UTF_8),
                Stream.concat(Stream.of("-"), Stream.of(more)).toArray(String[]::new));
    }

    @TestFactory
    Stream<DynamicTest> confirmsEveryAddress() {
        return Vectors.each("stellar/addresses.json", vector -> {
            JsonNode read = run(vector, "address", new byte[0], "--confirm")
                    .ok()
                    .path("addresses")
                    .path(0);
            Stream.of("path", "address", "publicKey")
                    .forEach(field -> assertThat(read.get(field)).isEqualTo(vector.get(field)));
        });
    }

    @TestFactory
    Stream<DynamicTest> inspectsSignsAndVerifiesEveryVector() {
        return Stream.of("transactions", "hash-only", "authorizations")
                .flatMap(file -> Vectors.each("stellar/" + file + ".json", vector -> {
                    boolean byHash = file.equals("hash-only")
                            || vector.path("instruction").asText().equals("08")
                            || TOO_LONG.contains(text(vector, "name"));
                    JsonNode review = onInput(vector, "inspect").ok().path("review");
                    assertThat(String.join("\n", review.path("fields").findValuesAsText("value")))
                            .contains(Vectors.texts(vector, "shows"));
                    assertThat(review.path("warnings").findValuesAsText("code").contains("needs-hash-signing"))
                            .isEqualTo(byHash);
                    if (byHash) {
                        assertThat(onInput(vector, "sign").failure(2)).isEqualTo("needs-hash-signing");
                    }
                    JsonNode result =
                            onInput(vector, "sign", "--allow-hash-signing").ok();
                    assertThat(result.at("/review/warnings")
                                    .findValuesAsText("code")
                                    .contains("hash-signing"))
                            .isEqualTo(byHash);
                    assertThat(result.at("/review/deviceScreens/0/value")
                                    .asText()
                                    .equals(text(vector, "digest")))
                            .isEqualTo(byHash);
                    Stream.of("signature", "signed", "id")
                            .forEach(field -> assertThat(result.path(field).textValue())
                                    .isEqualTo(vector.path(field).textValue()));
                    JsonNode verdict = new Cli(folder)
                            .json(text(vector, "signed"), "verify", "-", "--co-signers", text(vector, "address"))
                            .ok();
                    assertThat(new Cli(folder)
                                    .json(result.toString(), "verify", "-")
                                    .ok()
                                    .path("valid")
                                    .asBoolean())
                            .isTrue();
                    assertThat(text(verdict, "network")).isEqualTo(text(vector, "network"));
                    assertThat(text(verdict, "signers")).contains(text(vector, "address"));
                }));
    }

    @TestFactory
    Stream<DynamicTest> signsAndVerifiesEveryMessage() {
        return Vectors.each("stellar/messages.json", vector -> {
            Cli.Run signed = run(vector, "sign-message", Vectors.bytes(vector, "message"), "-");
            Stream.of("address", "publicKey", "signature", "signatureBase64")
                    .forEach(field -> assertThat(signed.ok().get(field)).isEqualTo(vector.get(field)));
            assertThat(new Cli(folder)
                            .json(signed.out(), "verify", "-")
                            .ok()
                            .path("valid")
                            .asBoolean())
                    .isTrue();
            assertThat(new Cli(folder)
                            .json(signed.out().replace(text(vector, "signatureBase64"), "AA=="), "verify", "-")
                            .exitCode())
                    .isEqualTo(1);
        });
    }

    @TestFactory
    Stream<DynamicTest> refusesEveryInvalidVectorForItsOwnFault() {
        return Vectors.each("stellar/invalid.json", vector -> {
            Set<String> codes =
                    switch (text(vector, "stage")) {
                        case "decode" -> Set.of("empty", "malformed", "bad-address", "too-many-decimals", "bad-number");
                        case "check" -> Set.of("no-operations", "already-signed", "wrong-network");
                        default -> Set.of("needs-hash-signing");
                    };
            assertThat(onInput(vector, "sign").failure(2)).isIn(codes);
            assertThat(onInput(vector, "sign", "--allow-hash-signing").exitCode())
                    .isEqualTo(codes.size() == 1 ? 0 : 2);
            if (text(vector, "stage").equals("decode")) {
                assertThat(onInput(vector, "inspect").failure(2)).isIn(codes);
            }
        });
    }

    /** Transactions whose review once misled, each with what a hurried reader must be told. */
    @TestFactory
    Stream<DynamicTest> saysWhatMisleadingTransactionsMean() throws IOException {
        JsonNode cases = Json.parse(Files.readString(Vectors.compact("stellar/meaning.json")));
        assertThat(cases).hasSize(12);
        return DynamicTest.stream(cases.valueStream(), each -> text(each, "name"), each -> {
            Cli cli = new Cli(Files.createDirectory(folder.resolve(text(each, "name"))));
            String[] arguments = {text(each, "command"), "-", "--network", "public", "--device", "demo"};
            if (each.has("signedBefore")) {
                cli.json(text(each, "signedBefore"), arguments).ok();
            }
            JsonNode review = cli.json(text(each, "input"), arguments).ok().get("review");
            each.get("expect").properties().forEach(expected -> expect(review, expected.getKey(), expected.getValue()));
        });
    }

    private static void expect(JsonNode review, String key, JsonNode expected) {
        List<String> texts = expected.valueStream().map(JsonNode::asText).toList();
        JsonNode warnings = review.get("warnings");
        String summary = text(review, "summary");
        switch (key) {
            case "summary" -> texts.forEach(assertThat(summary)::containsPattern);
            case "summaryLacks" -> texts.forEach(assertThat(summary)::doesNotContainPattern);
            case "review" -> texts.forEach(assertThat(review.get("fields").toString())::containsPattern);
            case "toldLacks" ->
                texts.forEach(assertThat(summary + review.get("effects") + warnings)::doesNotContainPattern);
            case "noWarning" -> assertThat(warnings.findValuesAsText("code")).doesNotContainAnyElementsOf(texts);
            case "warning" -> assertThat(warnings).anyMatch(warning -> isLike(warning, expected));
            default -> throw new IllegalArgumentException(key);
        }
    }

    private static boolean isLike(JsonNode warning, JsonNode expected) {
        List<String> severities = List.of("note", "caution", "danger");
        String code = text(warning, "code");
        return !code.equals("demo-recipient")
                && expected.path("code").asText(code).equals(code)
                && text(warning, "message").contains(expected.path("names").asText())
                && severities.indexOf(text(warning, "severity"))
                        >= severities.indexOf(expected.path("atLeast").asText("note"));
    }

    @Test
    void twoSignersSignApartAndTheirCopiesAreCombined() throws IOException {
        Cli cli = new Cli(folder);
        assertThat(cli.json("", "inspect", EXAMPLE).failure(2)).isEqualTo("network-needed");
        List<String> copies = new ArrayList<>();
        for (String path : List.of("m/44'/148'/0'", "m/44'/148'/1'")) {
            String signed = cli.json("", "sign", EXAMPLE, "--network", "testnet", "--device", "demo", "--path", path)
                    .out();
            copies.add(Files.writeString(folder.resolve("copy" + copies.size()), signed)
                    .toString());
        }
        String combined =
                text(cli.json("", "combine", copies.get(0), copies.get(1)).ok(), "output");
        assertThat(combined)
                .isEqualTo(text(
                        cli.json("", "sign", copies.get(0), "--device", "demo", "--path", "m/44'/148'/1'")
                                .ok(),
                        "signed"));
        assertThat(cli.json(combined, "sign", "-", "--network", "testnet", "--device", "demo")
                        .failure(2))
                .isEqualTo("already-signed");
        assertThat(cli.json(combined, "verify", "-", "--network", "public").exitCode())
                .isEqualTo(1);
    }

    @Test
    void signsTheExampleAuthorizationOnceItHasAnExpiry() {
        Cli cli = new Cli(folder);
        String entry = Cli.example("stellar-authorization.xdr");
        assertThat(cli.json("", "inspect", entry, "--network", "testnet").failure(2))
                .isEqualTo("expiry-needed");
        JsonNode result = cli.json(
                        "", "sign", entry, "--network", "testnet", "--device", "demo", "--valid-until", "900")
                .ok();
        assertThat(result.at("/review/summary").asText()).contains("transfer 2.5 XLM", "until ledger 900");
    }

    @Test
    void saysHowToTurnOnBlindSigningOnAnEmulator() throws IOException {
        DemoDevice demo = DemoDevice.automatic(DemoApps.newest());
        demo.openApp("Stellar");
        demo.setBlindSigning(false);
        try (EmulatorServer emulator = new EmulatorServer(demo)) {
            String[] sign = {
                "sign",
                Cli.example("stellar-authorization.xdr"),
                "--network",
                "testnet",
                "--valid-until",
                "900",
                "--device",
                "speculos:" + emulator.port()
            };
            Cli.Run refused = new Cli(folder).json("", sign);
            assertThat(refused.failure(3)).isEqualTo("blind-signing-off");
            assertThat(refused.out()).contains("Nothing was sent", "turn on Blind Signing");
            demo.setBlindSigning(true);
            assertThat(text(new Cli(folder).json("", sign).ok(), "signature")).hasSize(128);
        }
    }
}
