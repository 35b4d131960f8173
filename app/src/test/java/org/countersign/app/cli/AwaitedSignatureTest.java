package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.files.QrCodes;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.VaultCodes;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Json;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requests from programs that want only the signature back: polkadot-js by QR code, signer-cli, and Stellar's sites. */
class AwaitedSignatureTest {
    private Path folder;
    private Cli cli;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        cli = new Cli(folder.resolve("data"));
    }

    private String file(byte[] content) throws IOException {
        return Files.write(Files.createTempFile(folder, "input", ""), content).toString();
    }

    private Cli.Run sign(String... more) throws IOException {
        Stream<String> command =
                Stream.of("sign", "--device", "demo", "--metadata", file(SmallRuntime.ASSET_HUB.metadata()));
        return cli.run(new byte[0], Stream.concat(command, Stream.of(more)).toArray(String[]::new));
    }

    @Test
    void answersAVaultCodeWithTheCodeThatPolkadotJsScans() throws IOException {
        Path answer = folder.resolve("answer.png");
        Cli.Run run = sign(file(VaultCodes.png(VaultCodes.transaction(1).get(0))), "--qr", answer.toString());

        String scanned = QrCodes.read(Files.readAllBytes(answer));
        assertThat(scanned).matches("00[0-9a-f]{128}");
        HexFormat hex = HexFormat.of();
        assertThat(Ed25519.verify(
                        hex.parseHex(VaultCodes.KEY),
                        hex.parseHex(VaultCodes.payload(1)),
                        hex.parseHex(scanned.substring(2))))
                .isTrue();
        assertThat(run.out()).contains(VaultCodes.KEY + scanned);
        assertThat(scanTerminal(run.err())).isEqualTo(scanned);
    }

    private static String scanTerminal(String printed) {
        List<String> rows = printed.lines()
                .filter(line -> line.startsWith("\u001b"))
                .map(line -> line.replaceAll("\u001b\\[[0-9;]+m", ""))
                .toList();
        int side = rows.get(0).length() * 4;
        int[] pixels = new int[side * side];
        Arrays.setAll(pixels, index -> {
            int y = index / side / 4;
            char block = rows.get(y / 2).charAt(index % side / 4);
            return block == '\u2588' || block == (y % 2 == 0 ? '\u2580' : '\u2584') ? 0xff000000 : 0xffffffff;
        });
        return QrCodes.read(side, side, pixels);
    }

    @Test
    void joinsFramesInAnyOrderFromFilesOnePictureOrAnAnimation() throws IOException {
        List<byte[]> frames = VaultCodes.transaction(28);
        String first = file(VaultCodes.png(frames.get(0)));
        String second = file(VaultCodes.png(frames.get(1)));
        String expected = sign(file(VaultCodes.payload(28).getBytes(UTF_8))).out();

        assertThat(expected).startsWith("0x");
        assertThat(sign(second, first, second).out()).isEqualTo(expected);
        assertThat(sign(file(VaultCodes.png(frames.get(1), frames.get(0)))).out())
                .isEqualTo(expected);
        assertThat(sign(file(VaultCodes.animation(frames))).out()).isEqualTo(expected);
        assertThat(sign(second).err()).contains("of 2 frames", "lacks frame 1.");
        assertThat(sign(
                                first,
                                second,
                                file(VaultCodes.png(VaultCodes.transaction(27).get(1))))
                        .err())
                .contains("different requests");
    }

    @Test
    void givesNoSignatureBackThatTheRequesterCouldNotUse() throws IOException {
        String payload = VaultCodes.payload(1);
        int mode = payload.length() - 2 * (1 + 8 + 64 + 33);
        String inModeZero =
                payload.substring(0, mode) + "00" + payload.substring(mode + 2, payload.length() - 66) + "00";
        JsonNode signed = sign(
                        file(VaultCodes.png(VaultCodes.frames("02", inModeZero).get(0))), "--json")
                .ok();

        assertThat(signed.has("reply")).isFalse();
        assertThat(signed.findValuesAsText("code")).contains("mode-switched");
    }

    @Test
    void signsAVaultMessageOnlyWithTheKeyThatItNames() throws IOException {
        String content = HexFormat.of().formatHex("<Bytes>hello</Bytes>".getBytes(UTF_8));
        String code = file(VaultCodes.png(VaultCodes.frames("03", content).get(0)));
        Cli.Run run = sign(code, "--json");

        assertThat(run.ok().path("reply").asText()).matches("[0-9a-f]{128}");
        assertThat(cli.json(run.out(), "verify", "-").ok().path("valid").asBoolean())
                .isTrue();
        assertThat(sign(code, "--json", "--path", "m/44'/354'/1'/0'/0'").failure(2))
                .isEqualTo("wrong-signer");
    }

    @ParameterizedTest
    @CsvSource({"01, bare-hash", "03, unsupported", "80, unsupported"})
    void namesTheVaultCodesThatCannotBeSigned(String command, String code) throws IOException {
        assertThat(sign(
                                file(VaultCodes.png(VaultCodes.frames(command, "ab".repeat(32))
                                        .get(0))),
                                "--json")
                        .failure(2))
                .isEqualTo(code);
    }

    @Test
    void answersSignerCliWithTheSchemeInFront() throws IOException {
        JsonNode signed = sign(
                        file(("Payload: 0x" + VaultCodes.payload(1) + "\nSignature> ").getBytes(UTF_8)), "--json")
                .ok();

        assertThat(signed.path("reply").asText())
                .isEqualTo("0x00" + signed.path("signature").asText());
    }

    @TestFactory
    Stream<DynamicTest> signsAPreimageAsItsEntryIsSigned() {
        return Vectors.each("stellar/authorizations.json", vector -> {
            Cli.Run run = cli.json(
                    Vectors.text(vector, "preimage"),
                    "sign",
                    "-",
                    "--device",
                    "demo",
                    "--allow-hash-signing",
                    "--path",
                    Vectors.text(vector, "path"));

            assertThat(Base64.getDecoder().decode(run.ok().path("signed").asText()))
                    .isEqualTo(Vectors.bytes(vector, "signature"));
            assertThat(cli.json(run.out(), "verify", "-").ok().path("address")).isEqualTo(vector.path("address"));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "polkadot, polkadot-asset-hub, 0",
        "polkadot, kusama, 0",
        "polkadot, mythos, 0",
        "stellar, public, 0",
        "solar, mainnet, 2",
        "constellation, mainnet, 2"
    })
    void verifiesAMessageByItsAddressWhereThatIsEnough(String chain, String network, int exitCode) {
        JsonNode signed = cli.json(
                        "hello", "sign-message", "-", "--device", "demo", "--chain", chain, "--network", network)
                .ok();
        ObjectNode bare = ((ObjectNode) signed).retain("address", "message", "signature");
        Cli.Run run = cli.json(Json.compact(bare), "verify", "-");

        assertThat(run.failure(exitCode)).isEqualTo(exitCode == 0 ? "" : "key-needed");
        assertThat(cli.json(Json.compact(bare.put("message", "other")), "verify", "-")
                        .exitCode())
                .isEqualTo(Math.max(1, exitCode));
    }
}
