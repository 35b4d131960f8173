package org.countersign.chains.constellation;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.constellation.Fixtures.against;
import static org.countersign.chains.constellation.Fixtures.replying;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.constellation.codec.Signatures;
import org.countersign.chains.constellation.codec.Transfer;
import org.countersign.chains.constellation.codec.TransferBytes;
import org.countersign.chains.constellation.device.ConstellationCommands;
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
class ConstellationRecordingsTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final String NEWEST = "1.0.7";
    private static final int PATH_BYTES = 20;
    private static final Bip32Path FIRST = Fixtures.SIGNER.key().path();

    @TestFactory
    Stream<DynamicTest> readsEveryRecordedReply() {
        return Vectors.each("firmware/constellation.json", recording -> {
            ByteArrayOutputStream upload = new ByteArrayOutputStream();
            String waiting = null;
            for (JsonNode exchange : recording.get("exchanges")) {
                boolean sent = !exchange.get("command").isNull();
                String command = sent ? text(exchange, "command") : waiting;
                String reply = exchange.get("reply").isNull() ? null : text(exchange, "reply");
                if (sent && waiting == null && command.matches("800[26].*")) {
                    upload.writeBytes(HEX.parseHex(command.substring(10)));
                }
                if (reply == null) {
                    waiting = requireNonNullElse(waiting, command);
                    readsSilence(command);
                } else {
                    waiting = null;
                    reads(command, reply, upload);
                }
            }
        });
    }

    private static void readsSilence(String command) {
        if (command.startsWith("8006")) {
            UnaryOperator<String> silent = sent -> sent.startsWith("8006") ? null : "6d09";
            assertThat(Devices.failureCode(
                            against(NEWEST, silent, session -> app(session).signMessage(FIRST, new byte[5]))))
                    .isEqualTo("blind-signing-off");
        } else if (command.startsWith("8004")) {
            assertThat(Devices.failureCode(against(
                            NEWEST, sent -> null, session -> app(session).publicKey(FIRST))))
                    .isEqualTo("busy");
        }
    }

    private static void reads(String command, String reply, ByteArrayOutputStream upload) {
        if (!reply.endsWith("9000")) {
            readsRefusal(reply);
            upload.reset();
        } else if (command.startsWith("b001")) {
            try (DeviceService device = new DeviceService(new ScriptedLedger(any -> reply), Devices.BRISK)) {
                assertThat(Devices.done(device.run(List.of(ConstellationCommands.APP), step -> {}, Session::device))
                                .version())
                        .hasToString(NEWEST);
            }
        } else if (command.startsWith("8004")) {
            Bip32Path path = pathOf(HEX.parseHex(command));
            byte[] key = Devices.done(
                    against(NEWEST, replying(reply), session -> app(session).publicKey(path)));
            assertThat(key).isEqualTo(knownKey(path));
        } else if (command.startsWith("80", 4)) {
            byte[] data = upload.toByteArray();
            byte[] signature = Devices.done(signing(command, data, reply, NEWEST));
            assertThat(Signatures.verify(knownKey(pathOf(data)), digest(command, data), signature))
                    .isTrue();
            upload.reset();
        }
    }

    private static void readsRefusal(String reply) {
        Operation<byte[]> signing =
                against(NEWEST, replying(reply), session -> app(session).signMessage(FIRST, new byte[5]));
        if (reply.equals("6985")) {
            assertThat(signing.outcome().join()).isInstanceOf(Outcome.Rejected.class);
        } else {
            assertThat(Devices.failureCode(signing)).isNotIn("device-error", "rejected", "garbled-reply");
        }
    }

    @TestFactory
    Stream<DynamicTest> readsTheRepliesInTheFirmwaresOwnTests() {
        return Vectors.each("constellation/public/firmware-exchanges.json", vector -> {
            ByteArrayOutputStream upload = new ByteArrayOutputStream();
            vector.get("exchanges")
                    .forEach(each ->
                            upload.writeBytes(HEX.parseHex(text(each, "command").substring(10))));
            JsonNode last = vector.get("exchanges").get(vector.get("exchanges").size() - 1);
            String command = text(last, "command");
            String reply = text(last, "response");
            byte[] data = upload.toByteArray();
            Operation<byte[]> signing = signing(command, data, reply, text(vector, "appVersion"));
            if (!text(vector, "appVersion").equals(NEWEST)) {
                assertThat(Devices.failureCode(signing)).isEqualTo("app-too-old");
                assertThat(Devices.failureCode(signing(command, data, reply, NEWEST)))
                        .as("the same app under a newer number")
                        .isEqualTo("bad-signature");
            } else if (vector.has("publicKey")) {
                assertThat(Signatures.verify(
                                Vectors.bytes(vector, "publicKey"), digest(command, data), Devices.done(signing)))
                        .isTrue();
            } else {
                assertThat(HEX.formatHex(Devices.done(signing)) + "9000").isEqualTo(reply);
            }
        });
    }

    private static Operation<byte[]> signing(String command, byte[] data, String reply, String version) {
        return against(
                version,
                replying(reply),
                session -> command.startsWith("8006")
                        ? app(session).signMessage(pathOf(data), messageIn(data))
                        : app(session)
                                .signTransfer(
                                        pathOf(data),
                                        TransferBytes.write(transferIn(data)),
                                        transferIn(data).id()));
    }

    private static byte[] digest(String command, byte[] data) {
        return command.startsWith("8006")
                ? Signatures.messageDigest(ByteBuffer.wrap(data).getInt(), messageIn(data))
                : Signatures.transferDigest(transferIn(data).id());
    }

    /** The app reads seven fields, and ignores whatever follows them. */
    private static Transfer transferIn(byte[] data) {
        int end = 1;
        for (int field = 0; field < 7; field++) {
            end += 1 + data[end];
        }
        return TransferBytes.read(Arrays.copyOf(data, end));
    }

    private static byte[] messageIn(byte[] data) {
        return Arrays.copyOfRange(data, Integer.BYTES, data.length - PATH_BYTES);
    }

    private static Bip32Path pathOf(byte[] data) {
        return Bip32Path.read(ByteBuffer.wrap(data).position(data.length - PATH_BYTES), 5);
    }

    private static byte[] knownKey(Bip32Path path) {
        return Stream.of("addresses", "transactions")
                .flatMap(file -> Vectors.cases("constellation/" + file + ".json").stream())
                .filter(vector -> text(vector, "path").equals(path.toString()))
                .map(vector -> Vectors.bytes(vector, "publicKey"))
                .findFirst()
                .orElseThrow();
    }

    private static ConstellationCommands app(Session session) {
        return new ConstellationCommands(session);
    }
}
