package org.countersign.chains.solar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.testing.Vectors.bytes;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.Wallet;
import org.countersign.chains.review.Review;
import org.countersign.chains.solar.codec.NodeRules;
import org.countersign.chains.solar.codec.Transaction;
import org.countersign.chains.solar.codec.TransactionBytes;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.ScriptedLedger;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SolarVectorsTest {
    private final Chain solar = new SolarChain();

    private Options options(JsonNode vector) {
        return Options.on(solar.network(text(vector, "network")));
    }

    private Account account(JsonNode vector, byte[] publicKey) {
        KeySpec key =
                solar.keys().key(solar.network(text(vector, "network")), Bip32Path.parse(text(vector, "path")), null);
        return new Account(key, publicKey, solar.keys().address(key.network(), publicKey));
    }

    /** Signs on a device that knows nothing but the vector's key and signature, and checks every command sent. */
    private Signed signWithVector(Request request, Account signer, JsonNode vector) {
        ScriptedLedger ledger = ledger(signer, text(vector, "minAppVersion"), text(vector, "signature"));
        try (DeviceService device = new DeviceService(ledger, Devices.BRISK)) {
            Signed signed = Devices.done(new Wallet(device, solar).sign(request, signer, step -> {}));
            assertThat(ledger.commands())
                    .filteredOn(command -> command.startsWith("e0c"))
                    .isEqualTo(Vectors.texts(vector, "apdus"));
            return signed;
        }
    }

    private static ScriptedLedger ledger(Account signer, String version, String signature) {
        return ScriptedLedger.running("Solar", version, command -> switch (command.substring(2, 4)) {
            case "a1" -> "536f6c61729000";
            case "a2" -> "0" + version.replace(".", "0") + "9000";
            case "b1" -> "21" + signer.publicKey() + "9000";
            default -> command.startsWith("80", 6) ? "9000" : signature + "9000";
        });
    }

    private void refusedByTheOldAppIfTooLarge(Request request, Account signer, JsonNode vector) {
        if (text(vector, "minAppVersion").equals("1.2.0")) {
            ScriptedLedger ledger = ledger(signer, "1.1.3", text(vector, "signature"));
            try (DeviceService device = new DeviceService(ledger, Devices.BRISK)) {
                assertThat(Devices.failureCode(new Wallet(device, solar).sign(request, signer, step -> {})))
                        .isEqualTo("too-large");
                assertThat(ledger.commands()).noneMatch(command -> command.startsWith("e0c"));
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> addresses() {
        return Vectors.each(
                "solar/addresses.json",
                vector -> assertThat(account(vector, bytes(vector, "publicKey")).address())
                        .isEqualTo(text(vector, "address")));
    }

    @TestFactory
    Stream<DynamicTest> transactions() {
        return Vectors.each("solar/transactions.json", vector -> {
            Input input = Input.of(text(vector, "input"));
            assertThat(solar.recognise(input)).isEqualTo(Chain.Match.YES);
            Request request = solar.read(input, options(vector));
            assertThat(request.payload()).isEqualTo(bytes(vector, "devicePayload"));
            assertThat(solar.read(Input.of(request.unsigned()), Options.NONE).payload())
                    .isEqualTo(request.payload());

            Review review = request.review(Viewpoint.UNKNOWN);
            assertThat(Reviews.text(review))
                    .contains(Vectors.texts(vector, "shows"))
                    .contains(text(vector, "sender"));
            assertThat(Reviews.pairs(review.deviceScreens())).isEqualTo(Reviews.pairs(vector.get("deviceScreens")));
            Transaction transaction = TransactionBytes.read(request.payload());
            assertThat(NodeRules.minimumFee(transaction))
                    .isEqualTo(vector.get("minimumFee").asLong());

            Account signer = account(vector, transaction.senderKey());
            Signed signed = signWithVector(request, signer, vector);
            assertThat(Json.parse(signed.text())).isEqualTo(Json.parse(text(vector, "signed")));
            assertThat(signed.id()).isEqualTo(text(vector, "id"));
            for (String form : List.of(signed.text(), text(vector, "signed"), text(vector, "signedHex"))) {
                assertThat(solar.verify(Input.of(form), Options.NONE).signed()).isEqualTo(signed);
            }
            refusedByTheOldAppIfTooLarge(request, signer, vector);
        });
    }

    @TestFactory
    Stream<DynamicTest> messages() {
        return Vectors.each("solar/messages.json", vector -> {
            Request request = solar.message(bytes(vector, "message"), options(vector));
            assertThat(request.payload()).isEqualTo(bytes(vector, "devicePayload"));
            Account signer = account(vector, bytes(vector, "publicKey"));
            SignedMessage ours = SignedMessage.read(
                    Json.parse(signWithVector(request, signer, vector).text()));
            assertThat(solar.verifyMessage(ours, options(vector)).facts())
                    .isEqualTo(Map.of("digest", "ledger", "address", text(vector, "address")));

            SignedMessage software =
                    new SignedMessage(ours.message(), ours.publicKey(), bytes(vector, "softwareSignature"), Map.of());
            assertThat(solar.verifyMessage(software, options(vector)).facts()).containsEntry("digest", "software");
            refusedByTheOldAppIfTooLarge(request, signer, vector);
        });
    }

    @TestFactory
    Stream<DynamicTest> invalid() {
        Map<String, List<String>> codes = Map.of(
                "format", List.of("empty", "malformed", "bad-address", "too-large", "bad-content-id"),
                "device", List.of("empty", "too-large", "unsupported-character", "unsupported-type", "bad-vote"),
                "network", List.of("wrong-network", "zero-amount", "no-recipients", "bad-vote"),
                "fee", List.of("fee-too-low", "burn-too-small"),
                "key", List.of("wrong-signer"));
        return Vectors.each("solar/invalid.json", vector -> {
            InputException refusal = Reviews.refusal(() -> {
                String input = text(vector, "input");
                Request request = text(vector, "subject").equals("message")
                        ? solar.message(input.getBytes(UTF_8), options(vector))
                        : solar.read(Input.of(input), options(vector));
                request.checkSigner(account(vector, SolarFormTest.FROM.publicKeyBytes()));
            });
            assertThat(refusal.explanation().code()).isIn(codes.get(text(vector, "fault")));
        });
    }
}
