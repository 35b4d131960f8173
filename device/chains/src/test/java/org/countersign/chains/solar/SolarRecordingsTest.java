package org.countersign.chains.solar;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.codec.Secp256k1;
import org.countersign.chains.solar.codec.Addresses;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.chains.solar.device.SolarCommands;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Outcome;
import org.countersign.ledger.Reply;
import org.countersign.ledger.Session;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.ScriptedLedger;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our client, fed the replies that the real firmware gave. */
class SolarRecordingsTest {
    private static final HexFormat HEX = HexFormat.of();

    @TestFactory
    Stream<DynamicTest> readsEveryRecordedReply() {
        return Vectors.each("firmware/solar.json", recording -> {
            ByteArrayOutputStream payload = new ByteArrayOutputStream();
            Bip32Path path = null;
            String waiting = null;
            for (JsonNode exchange : recording.get("exchanges")) {
                String command = exchange.get("command").isNull() ? waiting : text(exchange, "command");
                Optional<Apdu> apdu = Apdu.parse(HEX.parseHex(command));
                Reply reply = exchange.get("reply").isNull() ? null : Reply.parse(Vectors.bytes(exchange, "reply"));
                if (reply != null && !reply.isOk()) {
                    readsRefusal(recording, reply);
                } else if (apdu.orElseThrow().ins() >= SolarCommands.SIGN_MESSAGE) {
                    Apdu chunk = apdu.get();
                    if (chunk.p1() == 0 && reply != null) {
                        path = pathOf(chunk);
                        payload.reset();
                    } else if (chunk.p1() != 0 && !exchange.get("command").isNull()) {
                        payload.writeBytes(chunk.data());
                    }
                    if (chunk.p2() == 0 && reply != null) {
                        readsSignature(recording, chunk.ins(), path, payload.toByteArray(), reply);
                    }
                } else if (reply != null) {
                    readsAnswer(recording, apdu.get(), reply);
                }
                waiting = reply == null ? requireNonNullElse(waiting, command) : null;
            }
        });
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                0x6985, 0x6a86, 0x6a87, 0x6700, 0x6b00, 0x6d00, 0x6e00, 0xb000, 0xb001, 0xb002, 0xb003, 0xb004, 0xb005,
                0xb006, 0xb007, 0xb008, 0xb009, 0xb00a, 0xb00b, 0xb00c, 0xb010, 0xb011
            })
    void explainsEveryStatusWordOfBothVersions(int status) {
        assertThat(SolarCommands.APP.statusWords().knows(status)).isTrue();
    }

    private static Bip32Path pathOf(Apdu command) {
        return Bip32Path.read(ByteBuffer.wrap(command.data()).position(1), command.data()[0]);
    }

    /** Runs the client against a device whose answer to anything but a middle chunk is this reply. */
    private static <T> Operation<T> with(JsonNode recording, Reply reply, Function<Session, T> task) {
        ScriptedLedger ledger = ScriptedLedger.running(
                "Solar",
                text(recording, "version"),
                command -> command.matches("e0c...80.*") ? "9000" : HEX.formatHex(reply.bytes()));
        try (DeviceService device = new DeviceService(ledger, Devices.BRISK)) {
            Operation<T> operation = device.run(List.of(SolarCommands.APP), step -> {}, task);
            operation.outcome().join();
            return operation;
        }
    }

    private static void readsRefusal(JsonNode recording, Reply reply) {
        Operation<byte[]> signing = with(
                recording,
                reply,
                session -> new SolarCommands(session)
                        .sign(
                                SolarCommands.SIGN_MESSAGE,
                                SolarFormTest.FROM.key().path(),
                                new byte[3]));
        if (reply.status() == 0x6985) {
            assertThat(signing.outcome().join()).isInstanceOf(Outcome.Rejected.class);
        } else {
            assertThat(Devices.failureCode(signing)).isNotIn("device-error", "rejected");
        }
    }

    private static void readsSignature(
            JsonNode recording, int instruction, Bip32Path path, byte[] payload, Reply reply) {
        byte[] signature = Devices.done(
                with(recording, reply, session -> new SolarCommands(session).sign(instruction, path, payload)));
        assertThat(Secp256k1.verifySchnorr(knownKey(path), Hashes.sha256(payload), signature))
                .isTrue();
    }

    private static byte[] knownKey(Bip32Path path) {
        return Vectors.cases("solar/addresses.json").stream()
                .filter(vector -> text(vector, "path").equals(path.toString()))
                .map(vector -> Vectors.bytes(vector, "publicKey"))
                .findFirst()
                .orElseThrow();
    }

    private static void readsAnswer(JsonNode recording, Apdu command, Reply reply) {
        switch (command.ins()) {
            case 0x01 -> {
                try (DeviceService device =
                        new DeviceService(new ScriptedLedger(any -> HEX.formatHex(reply.bytes())), Devices.BRISK)) {
                    assertThat(Devices.done(device.run(List.of(SolarCommands.APP), step -> {}, Session::device))
                                    .version())
                            .hasToString(text(recording, "version"));
                }
            }
            case 0xa1 ->
                assertThat(read(recording, reply, session -> new SolarCommands(session).appName()))
                        .isEqualTo("Solar");
            case 0xa2 ->
                assertThat(read(recording, reply, session -> new SolarCommands(session).version()))
                        .isEqualTo(text(recording, "version"));
            case 0xb2 -> {
                SolarNetwork network = SolarNetwork.ofCode(command.p2()).orElseThrow();
                assertThat(read(
                                recording,
                                reply,
                                session -> new SolarCommands(session)
                                        .address(pathOf(command), network, command.p1() == 1)))
                        .isEqualTo(Addresses.of(network, knownKey(pathOf(command))));
            }
            default -> readsKey(recording, command, reply);
        }
    }

    private static String read(JsonNode recording, Reply reply, Function<Session, Object> task) {
        return Devices.done(with(recording, reply, task)).toString();
    }

    private static void readsKey(JsonNode recording, Apdu command, Reply reply) {
        Operation<SolarCommands.ExtendedKey> reading = with(
                recording,
                reply,
                session -> new SolarCommands(session).publicKey(pathOf(command), command.p1() == 1, command.p2() == 1));
        String data = HEX.formatHex(reply.data());
        if (data.startsWith("2100")) {
            assertThat(Devices.failureCode(reading)).isEqualTo("garbled-reply");
            return;
        }
        SolarCommands.ExtendedKey key = Devices.done(reading);
        assertThat(data)
                .isEqualTo("21" + HEX.formatHex(key.publicKey()) + (command.p2() == 1 ? "20" : "")
                        + HEX.formatHex(key.chainCode()));
    }
}
