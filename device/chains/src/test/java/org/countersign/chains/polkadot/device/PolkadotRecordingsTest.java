package org.countersign.chains.polkadot.device;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.polkadot.Fixtures.HEX;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.codec.Scheme;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Outcome;
import org.countersign.ledger.Reply;
import org.countersign.ledger.Version;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.ScriptedLedger;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our client, fed the replies that the real firmware gave. */
class PolkadotRecordingsTest {
    private static final String VERSION = "f900000000";
    private static final String NEWEST = "0000640000001900331000049000";
    private static final Bip32Path PATH = Bip32Path.parse("m/44'/354'/0'/0'/0'");

    @TestFactory
    Stream<DynamicTest> readsEveryRecordedReply() {
        return Vectors.each("firmware/polkadot.json", recording -> {
            ByteArrayOutputStream upload = new ByteArrayOutputStream();
            Apdu first = null;
            for (JsonNode exchange : recording.get("exchanges")) {
                if (exchange.get("reply").isNull()) {
                    continue;
                }
                Reply reply = Reply.parse(Vectors.bytes(exchange, "reply"));
                Apdu command = Apdu.parse(Vectors.bytes(exchange, "command")).orElseThrow();
                if (!reply.isOk()) {
                    readsRefusal(reply);
                } else if (command.ins() < 2) {
                    readsAnswer(recording, command, reply);
                } else if (command.p1() == 0) {
                    first = command;
                    upload.reset();
                } else {
                    upload.writeBytes(command.data());
                    if (command.p1() == 2) {
                        readsSignature(recording, first, command, upload.toByteArray(), reply);
                    }
                }
            }
        });
    }

    @ParameterizedTest
    @ValueSource(
            ints = {0x6400, 0x6700, 0x6982, 0x6983, 0x6984, 0x6986, 0x6987, 0x6b00, 0x6d00, 0x6e00, 0x6f00, 0x6f01})
    void explainsEveryPublishedStatusWord(int status) {
        assertThat(AppErrors.WORDS.knows(status)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0064001900", "006400190033100004", "0000640000001900", "0000000064000000000000001900"})
    void readsEachWidthOfVersion(String reply) {
        assertThat(Devices.done(run(ledger(command -> reply + "9000"), PolkadotCommands::version)))
                .isEqualTo(new Version(100, 0, 25));
    }

    @Test
    void refusesEcdsaWhereAnOldAppLacksItOrGetsItWrong() {
        ScriptedLedger eleven = ledger(command -> "0000640000000b00331000049000");
        assertThat(Devices.failureCode(run(eleven, app -> app.publicKey(PATH, Scheme.ECDSA, 0, false))))
                .isEqualTo("app-too-old");
        ScriptedLedger seventeen = ledger(command -> command.equals(VERSION) ? "0000640000001100331000049000" : "6f01");
        assertThat(Devices.failureCode(run(seventeen, app -> app.signMessage(PATH, Scheme.ECDSA, new byte[257]))))
                .isEqualTo("app-too-old");
        assertThat(seventeen.commands()).containsExactly(VERSION);
        assertThat(Devices.failureCode(run(seventeen, app -> app.signMessage(PATH, Scheme.ECDSA, new byte[256]))))
                .isEqualTo("device-fault");
    }

    @Test
    void refusesTheRetiredAppAndAnAddressThatIsNotTheKeys() {
        ScriptedLedger retired = ScriptedLedger.running("Polkadot", "25.10100.0", command -> "6e00");
        assertThat(Devices.failureCode(run(retired, PolkadotCommands::version))).isEqualTo("app-too-old");
        String reply = Fixtures.PAYEE_HEX + HEX.formatHex(Fixtures.SENDER.getBytes(US_ASCII)) + "9000";
        assertThat(Devices.failureCode(
                        run(ledger(command -> reply), app -> app.publicKey(PATH, Scheme.ED25519, 0, true))))
                .isEqualTo("garbled-reply");
    }

    private static void readsRefusal(Reply reply) {
        Outcome<byte[]> outcome = run(answering(reply), app -> app.signMessage(PATH, Scheme.ED25519, new byte[1]))
                .outcome()
                .join();
        if (reply.status() == 0x6986) {
            assertThat(outcome).isInstanceOf(Outcome.Rejected.class);
        } else {
            assertThat(((Outcome.Failed<byte[]>) outcome).cause())
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContaining(new String(reply.data(), US_ASCII))
                    .hasMessageNotContaining("Countersign does not know");
        }
    }

    private static void readsAnswer(JsonNode recording, Apdu command, Reply reply) {
        ScriptedLedger recorded = ledger(any -> HEX.formatHex(reply.bytes()));
        if (command.cla() == 0xb0) {
            assertThat(HEX.formatHex(reply.bytes()))
                    .isEqualTo(ScriptedLedger.appAndVersion(text(recording, "app"), text(recording, "version")));
        } else if (command.cla() == 0xe0) {
            assertThat(Devices.done(run(recorded, PolkadotCommands::deviceInfo)))
                    .isEqualTo(new PolkadotCommands.DeviceInfo("33100004", "Speculos", "SpeculosMCU"));
        } else if (command.ins() == 0) {
            assertThat(Devices.done(run(recorded, PolkadotCommands::version))).hasToString(text(recording, "version"));
        } else {
            Scheme scheme = schemeOf(command);
            ByteBuffer data = littleEndian(command);
            Bip32Path path = Bip32Path.read(data, 5);
            int prefix = data.hasRemaining() ? data.getChar() : 0;
            ScriptedLedger ledger = answering(reply);
            byte[] key = Devices.done(run(ledger, app -> app.publicKey(path, scheme, prefix, command.p1() != 0)));
            assertThat(key).isEqualTo(Arrays.copyOf(reply.data(), scheme.keyBytes));
            assertThat(HEX.formatHex(command.data()))
                    .startsWith(ledger.lastCommand().substring(10));
        }
    }

    private static void readsSignature(JsonNode recording, Apdu first, Apdu last, byte[] upload, Reply reply) {
        ByteBuffer head = littleEndian(first);
        Bip32Path path = Bip32Path.read(head, 5);
        byte[] signed = Arrays.copyOf(upload, head.getChar());
        byte[] proof = Arrays.copyOfRange(upload, signed.length, upload.length);
        Scheme scheme = schemeOf(last);
        ScriptedLedger ledger = answering(reply);
        byte[] signature = Devices.done(run(
                ledger,
                app -> last.ins() == 2
                        ? app.signTransaction(path, scheme, signed, proof)
                        : app.signMessage(path, scheme, signed)));
        JsonNode key = Vectors.cases("polkadot/addresses.json").stream()
                .filter(vector -> text(vector, "path").equals(path.toString())
                        && text(vector, "scheme").equals(scheme.id()))
                .findFirst()
                .orElseThrow();
        assertThat(scheme.verifies(
                        scheme.account(Vectors.bytes(key, "publicKey")).orElseThrow(), signed, signature))
                .isTrue();
        if (text(recording, "name").matches("(transaction|message): .*")) {
            assertThat(uncut(ledger.commands().stream()
                            .filter(command -> !command.equals(VERSION))
                            .toList()))
                    .isEqualTo(uncut(recording.get("exchanges").findValuesAsText("command")));
        }
    }

    /** The first command, the last one's header and all the data: the recordings cut at 250 bytes, and we at 255. */
    private static List<String> uncut(List<String> commands) {
        String data =
                commands.stream().skip(1).map(command -> command.substring(10)).collect(Collectors.joining());
        return List.of(commands.get(0), commands.get(commands.size() - 1).substring(0, 8), data);
    }

    private static Scheme schemeOf(Apdu command) {
        return command.p2() == 2 ? Scheme.ECDSA : Scheme.ED25519;
    }

    private static ByteBuffer littleEndian(Apdu command) {
        return ByteBuffer.wrap(command.data()).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A current app whose answer to an address request or a last chunk is this reply. */
    private static ScriptedLedger answering(Reply reply) {
        return ledger(command -> {
            if (command.equals(VERSION)) {
                return NEWEST;
            }
            return command.matches("f90[23]0[01].*") ? "9000" : HEX.formatHex(reply.bytes());
        });
    }

    private static ScriptedLedger ledger(UnaryOperator<String> script) {
        return ScriptedLedger.running("Polkadot", "100.0.25", script);
    }

    private static <T> Operation<T> run(ScriptedLedger ledger, Function<PolkadotCommands, T> task) {
        try (DeviceService device = new DeviceService(ledger, Devices.BRISK)) {
            Operation<T> operation = device.run(
                    List.of(PolkadotCommands.APP), step -> {}, session -> task.apply(new PolkadotCommands(session)));
            operation.outcome().join();
            return operation;
        }
    }
}
