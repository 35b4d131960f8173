package org.countersign.chains.stellar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.stellar.Fixtures.STELLAR;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.ScriptedLedger;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The reference library's answers, and the public test values of the app and the SEPs. */
class StellarVectorsTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final String TEST_CASES = "stellar/public/app-stellar-testcases";

    private static Options options(JsonNode vector) {
        return new Options(
                STELLAR.network(vector.path("network").asText("public")),
                Values.NONE.with("valid-until", vector.path("validUntilLedger").asText()));
    }

    private static Account signer(JsonNode vector) {
        KeySpec key = STELLAR.keys().key(options(vector).network(), Bip32Path.parse(text(vector, "path")), null);
        return new Account(key, Address.parse(text(vector, "address")).body().array(), text(vector, "address"));
    }

    @TestFactory
    Stream<DynamicTest> sendsAndAttachesWhatTheReferenceDoes() {
        return Stream.of("transactions", "hash-only", "authorizations", "messages")
                .flatMap(file -> Vectors.each("stellar/" + file + ".json", vector -> {
                    Request plain = vector.has("input")
                            ? STELLAR.read(Input.of(text(vector, "input")), options(vector))
                            : STELLAR.message(Vectors.bytes(vector, "message"), options(vector));
                    Request hash = plain.byHash().orElseThrow();
                    Request request = file.equals("hash-only")
                                    || vector.path("instruction").asText().equals("08")
                            ? hash
                            : plain;
                    byte[] signature = Vectors.bytes(vector, "signature");
                    assertThat(hash.payload()).isEqualTo(Vectors.bytes(vector, "digest"));
                    assertThat(request.payload())
                            .isEqualTo(Vectors.bytes(vector, vector.has("input") ? "devicePayload" : "message"));
                    assertThat(request.verifies(signer(vector), signature)).isTrue();
                    if (vector.has("input")) {
                        assertThat(request.attach(signer(vector), signature).text())
                                .isEqualTo(text(vector, "signed"));
                        assertThat(((Signable) plain).needsBlindSigning() || request == hash)
                                .isEqualTo(vector.get("blindSigning").asBoolean());
                    }
                    if (vector.has("innerId")) {
                        assertThat(Reviews.text(plain.review(Viewpoint.UNKNOWN)))
                                .contains(text(vector, "innerId"));
                    }
                    if (vector.has("apdus")) {
                        assertThat(commands(request, signer(vector))).isEqualTo(Vectors.texts(vector, "apdus"));
                    }
                }));
    }

    /** The upload alone, without the checks that come before it. */
    private static List<String> commands(Request request, Account signer) {
        ScriptedLedger ledger = ScriptedLedger.running("Stellar", "6.0.0", command -> "9000");
        Instruction instruction = request instanceof Signable plain ? plain.instruction() : Instruction.HASH;
        try (DeviceService device = new DeviceService(ledger, Devices.BRISK)) {
            Devices.done(device.run(
                    STELLAR.keys().apps(),
                    step -> {},
                    session -> new StellarCommands(session)
                            .sign(instruction, signer.key().path(), request.payload())));
        }
        return ledger.commands();
    }

    @TestFactory
    Stream<DynamicTest> readsLinks() {
        return Vectors.each("stellar/uris.json", vector -> {
            JsonNode fields = vector.get("fields");
            Input input = Input.of(text(vector, "input"));
            fields.properties()
                    .forEach(field -> assertThat(Link.parse(input).text(field.getKey()))
                            .hasValue(field.getValue().asText()));
            String amount = fields.path("amount").asText("3");
            Values payer = Values.of(
                    Map.of("link-from", Fixtures.ANN.toString(), "link-sequence", "5", "link-amount", amount));
            Request request = STELLAR.read(input, new Options(null, payer));
            assertThat(request.network().id()).isEqualTo(text(vector, "network"));
            if (fields.has("xdr")) {
                assertThat(request.unsigned()).isEqualTo(text(fields, "xdr"));
                return;
            }
            assertThat(Reviews.text(request.review(Viewpoint.UNKNOWN)))
                    .contains(
                            "To: " + text(fields, "destination"),
                            "Amount: " + amount + " "
                                    + fields.path("asset_code").asText("XLM"),
                            fields.path("asset_issuer").asText(),
                            fields.path("msg").asText(),
                            fields.has("memo")
                                    ? text(fields, "memo_type").substring(5).toLowerCase(Locale.ROOT) + "): "
                                            + vector.path("memoHex").asText(text(fields, "memo"))
                                    : "Memo: None");
        });
    }

    @TestFactory
    Stream<DynamicTest> predictsTheAppsOwnExpectedScreens() throws IOException {
        byte[] signer = Address.parse("GDUTHCF37UX32EMANXIL2WOOVEDZ47GHBTT3DYKU6EKM37SOIZXM2FN7")
                .body()
                .array();
        Set<AppReview.Setting> all = EnumSet.allOf(AppReview.Setting.class);
        List<String> names;
        try (Stream<Path> files = Files.list(Vectors.file(TEST_CASES))) {
            names = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".raw"))
                    .sorted()
                    .toList();
        }
        assertThat(names).hasSize(142);
        return DynamicTest.stream(names.stream(), name -> name, name -> {
            byte[] payload = Files.readAllBytes(Vectors.file(TEST_CASES).resolve(name));
            boolean entry = name.startsWith("soroban_auth");
            AppReview shown =
                    entry ? AppReview.authorization(payload, all) : AppReview.transaction(payload, signer, all);
            assertThat(shown.verdict()).isEqualTo(AppReview.Verdict.SHOWN);
            assertThat(shown.rows().stream().map(row -> row.label() + "; " + row.value()))
                    .containsExactlyElementsOf(
                            Files.readAllLines(Vectors.file(TEST_CASES).resolve(name.replace(".raw", ".txt"))));
            if (!entry) {
                byte[] envelope =
                        new XdrWriter().raw(payload, 32, payload.length).i32(0).bytes();
                assertThat(Fixtures.review(Fixtures.base64(envelope)).summary())
                        .endsWith(" on the Stellar public network.");
            }
        });
    }

    @Test
    void knowsTheAppsTokensAndNoOthers() {
        assertThat(KnownTokens.on(StellarNetwork.PUBLIC).stream()
                        .map(asset -> List.of(
                                asset.code(),
                                String.valueOf(asset.issuer()),
                                asset.contract(StellarNetwork.PUBLIC).toString(),
                                "" + asset.coin().decimals())))
                .containsExactlyInAnyOrderElementsOf(Vectors.cases("stellar/public/known-tokens.json").stream()
                        .map(token -> Stream.of("name", "issuer", "contract", "decimals")
                                .map(field -> text(token, field))
                                .toList())
                        .toList());
    }

    private static JsonNode sep(String name) throws IOException {
        return Json.parse(Files.readString(Vectors.file("stellar/public/sep-test-values.json")))
                .get(name);
    }

    @Test
    void takesTheValidStrkeysAndNoInvalidOne() throws IOException {
        assertThat(Vectors.texts(sep("sep23"), "valid")).isNotEmpty().allSatisfy(key -> {
            assertThat(StrKey.decode(key)).isPresent();
            if (key.matches("[GM].*")) {
                assertThat(Address.parse(key)).hasToString(key);
            }
        });
        assertThat(Vectors.texts(sep("sep23"), "invalid"))
                .isNotEmpty()
                .allSatisfy(key ->
                        assertThat(Fixtures.code(() -> Address.parse(key))).isEqualTo("bad-address"));
    }

    @Test
    void verifiesThePublishedMessages() throws IOException {
        assertThat(sep("sep53")).isNotEmpty().allSatisfy(example -> {
            byte[] key = Address.parse(text(example, "address")).body().array();
            SignedMessage message = new SignedMessage(
                    Vectors.bytes(example, "message"), key, Vectors.bytes(example, "signature"), Map.of());
            assertThat(STELLAR.verifyMessage(message, Options.NONE).valid()).isTrue();
        });
    }

    @TestFactory
    Stream<DynamicTest> takesMuxedAddressesApart() {
        return Vectors.each("stellar/addresses.json", vector -> {
            Address muxed = Address.parse(text(vector, "muxedAddress"));
            assertThat(muxed.base()).hasToString(text(vector, "address"));
            assertThat(Long.toUnsignedString(muxed.muxedId())).isEqualTo(text(vector, "muxedId"));
            assertThat(HEX.formatHex(muxed.hint().array())).isEqualTo(text(vector, "hint"));
        });
    }
}
