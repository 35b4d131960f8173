package org.countersign.chains.stellar.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.stellar.Fixtures.STELLAR;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.stellar.Fixtures;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.input.Sep7Link;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.ScriptedLedger;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The reference library's answers. */
class StellarVectorsTest {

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
                        assertThat(((StellarRequest) plain).needsBlindSigning() || request == hash)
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
        SigningCommand instruction = request instanceof StellarRequest plain ? plain.command() : SigningCommand.HASH;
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
                    .forEach(field -> assertThat(Sep7Link.parse(input).text(field.getKey()))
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
}
