package org.countersign.chains.stellar.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.stellar.Fixtures.STELLAR;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.stellar.AppReview;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Outcome;
import org.countersign.ledger.Session;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.ScriptedLedger;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Our client, fed the replies that the real firmware gave. */
class StellarRecordingsTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final Bip32Path PATH = Bip32Path.parse("m/44'/148'/0'");

    @TestFactory
    Stream<DynamicTest> readsEveryRecordedReply() {
        return Vectors.each("firmware/stellar.json", recording -> {
            ByteArrayOutputStream upload = new ByteArrayOutputStream();
            String waiting = null;
            for (JsonNode exchange : recording.get("exchanges")) {
                boolean sent = !exchange.get("command").isNull();
                String command = sent ? text(exchange, "command") : waiting;
                // During a review app 6.0.0 drops a new request, where older ones take it up instead.
                boolean dropped = waiting != null && text(recording, "version").equals("6.0.0");
                if (sent && !dropped && command.matches("e0(04|08|0a|0c).*")) {
                    if (command.startsWith("00", 4)) {
                        upload.reset();
                    }
                    upload.writeBytes(HEX.parseHex(command.substring(10)));
                }
                if (exchange.get("reply").isNull()) {
                    waiting = waiting == null ? command : waiting;
                } else {
                    reads(recording, command, text(exchange, "reply"), upload.toByteArray());
                    waiting = null;
                }
            }
            if (recording.has("appStopped")) {
                assertThat(predicted(recording, upload.toByteArray())).isEqualTo(AppReview.Verdict.OUT_OF_MEMORY);
            }
        });
    }

    private static AppReview.Verdict predicted(JsonNode recording, byte[] upload) {
        byte[] payload = Arrays.copyOfRange(upload, 13, upload.length);
        return (text(recording.get("exchanges").get(0), "command").startsWith("e00c")
                        ? AppReview.message(payload)
                        : AppReview.transaction(payload, knownKey(upload).orElseThrow(), Set.of()))
                .verdict();
    }

    private static void reads(JsonNode recording, String command, String reply, byte[] upload) {
        String version = text(recording, "version");
        if (!reply.endsWith("9000")) {
            Operation<byte[]> signing = with(version, reply, app -> app.sign(SigningCommand.HASH, PATH, new byte[32]));
            if (reply.equals("6985")) {
                assertThat(signing.outcome().join()).isInstanceOf(Outcome.Rejected.class);
            } else {
                assertThat(Devices.failureCode(signing)).isNotIn("device-error", "rejected");
            }
        } else if (command.startsWith("b001")) {
            try (DeviceService device = new DeviceService(new ScriptedLedger(any -> reply), Devices.BRISK)) {
                assertThat(Devices.done(device.run(STELLAR.keys().apps(), step -> {}, Session::device))
                                .version())
                        .hasToString(version);
            }
        } else if (command.startsWith("e006")) {
            StellarCommands.Configuration read = Devices.done(with(version, reply, StellarCommands::configuration));
            assertThat(read.limits().version()).hasToString(version);
            assertThat(read.limits().mostBytes())
                    .isEqualTo(Map.of("6.0.0", 8192, "5.6.0", 10_240, "5.0.3", 5120)
                            .get(version));
            assertThat(read.blindSigning()).isEqualTo(version.equals("5.6.0") || recording.has("settings"));
        } else if (command.startsWith("e002")) {
            byte[] key = Devices.done(with(
                    version,
                    reply,
                    app -> command.startsWith("01", 6) ? app.confirmPublicKey(PATH) : app.publicKey(PATH)));
            assertThat(key)
                    .isEqualTo(
                            knownKey(HEX.parseHex(command.substring(10))).orElse(HEX.parseHex(reply.substring(0, 64))));
        } else if (reply.length() > 4) {
            readsSignature(version, command, reply, upload);
        }
    }

    private static void readsSignature(String version, String command, String reply, byte[] upload) {
        SigningCommand instruction = Arrays.stream(SigningCommand.values())
                .filter(each -> each.code() == HexFormat.fromHexDigits(command, 2, 4))
                .findFirst()
                .orElseThrow();
        byte[] payload = Arrays.copyOfRange(upload, 13, upload.length);
        byte[] digest =
                switch (instruction) {
                    case HASH -> payload;
                    case MESSAGE -> new MessageRequest(payload, StellarNetwork.PUBLIC).digest();
                    default -> Hashes.sha256(payload);
                };
        byte[] signature = Devices.done(with(version, reply, app -> app.sign(instruction, PATH, payload)));
        assertThat(Ed25519.verify(knownKey(upload).orElseThrow(), digest, signature))
                .isTrue();
    }

    /** The reference key for the path that starts this data. */
    private static Optional<byte[]> knownKey(byte[] data) {
        String path = Bip32Path.read(ByteBuffer.wrap(data).position(1), data[0]).toString();
        return Vectors.cases("stellar/addresses.json").stream()
                .filter(vector -> text(vector, "path").equals(path))
                .map(vector -> Vectors.bytes(vector, "publicKey"))
                .findFirst();
    }

    /** Runs the client against a device whose answer to anything but a middle chunk is this reply. */
    private static <T> Operation<T> with(String version, String reply, Function<StellarCommands, T> task) {
        ScriptedLedger ledger =
                ScriptedLedger.running("Stellar", version, command -> command.startsWith("80", 6) ? "9000" : reply);
        try (DeviceService device = new DeviceService(ledger, Devices.BRISK)) {
            Operation<T> operation =
                    device.run(STELLAR.keys().apps(), step -> {}, session -> task.apply(new StellarCommands(session)));
            operation.outcome().join();
            return operation;
        }
    }
}
