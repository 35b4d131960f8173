package org.countersign.chains.stellar.device;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.countersign.chains.stellar.Fixtures.ANN;
import static org.countersign.chains.stellar.Fixtures.PUBLIC;
import static org.countersign.chains.stellar.Fixtures.SAMPLES;
import static org.countersign.chains.stellar.Fixtures.STELLAR;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Request;
import org.countersign.chains.Wallet;
import org.countersign.chains.stellar.Fixtures;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Outcome;
import org.countersign.ledger.Session;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.ScriptedLedger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is sent to each version of the app, and what is spared it. */
class StellarDeviceTest {
    private static final String SIGNATURE = "11".repeat(64) + "9000";

    private final List<String> commands = new CopyOnWriteArrayList<>();

    private static Request request(String name) {
        String[] words = name.split(" ");
        return switch (words[0]) {
            case "payments" -> Fixtures.read(Fixtures.payments(Integer.parseInt(words[1])));
            case "text" ->
                STELLAR.message("a".repeat(Integer.parseInt(words[1])).getBytes(UTF_8), PUBLIC);
            case "line" -> STELLAR.message(("a".repeat(Integer.parseInt(words[1])) + "\n").getBytes(UTF_8), PUBLIC);
            case "hash" -> request("payments 1").byHash().orElseThrow();
            default -> Fixtures.read(SAMPLES.get(name));
        };
    }

    /** "signed", or the code of the failure. */
    private String send(Request request, UnaryOperator<String> script) {
        return run(script, session -> request.send(session, ANN.account()));
    }

    private String run(UnaryOperator<String> script, Function<Session, Object> task) {
        ScriptedLedger ledger = ScriptedLedger.running("Stellar", "6.0.0", command -> {
            commands.add(command);
            return script.apply(command);
        });
        try (DeviceService device = new DeviceService(ledger, Devices.BRISK)) {
            Operation<Object> operation = device.run(STELLAR.keys().apps(), step -> {}, task);
            return operation.outcome().join() instanceof Outcome.Done ? "signed" : Devices.failureCode(operation);
        }
    }

    private static UnaryOperator<String> app(String configuration, String lastReply) {
        return command ->
                command.startsWith("e006") ? configuration + "9000" : command.startsWith("80", 6) ? "9000" : lastReply;
    }

    @ParameterizedTest
    @CsvSource({
        "000600002000, payments 20, signed",
        "000600002000, payments 22, needs-hash-signing",
        "000600002000, payments 26, needs-hash-signing",
        "000600002000, text 4490, signed",
        "000600002000, text 4491, needs-hash-signing",
        "000600002000, line 2600, signed",
        "000600002000, line 2700, needs-hash-signing",
        "000600001000, text 4096, signed",
        "000600001000, text 4097, needs-hash-signing",
        "000600002000, soroban-transfer-xlm, blind-signing-off",
        "000600002000, fee-bump-soroban, blind-signing-off",
        "000600002000, entry-nested, blind-signing-off",
        "000600002000, hash, blind-signing-off",
        "000600002000, soroban-restore, signed",
        "0106010020000000, entry-address-v2, signed",
        "010506002800, payments 35, signed",
        "010506002800, payments 36, needs-hash-signing",
        "010506002800, text 5, needs-hash-signing",
        "000504010600, soroban-transfer-xlm, signed",
        "000504010600, payments 30, needs-hash-signing",
        "000504010600, hash, blind-signing-off",
        "00050003, payments 35, signed",
        "01050003, entry-nested, needs-hash-signing",
        "01050003, hash, signed",
        "00030305, payments 17, signed",
        "00030305, payments 20, needs-hash-signing",
        "000600, payments 1, garbled-reply"
    })
    void decidesFromTheConfigurationBeforeSendingAnything(String configuration, String request, String outcome) {
        assertThat(send(request(request), app(configuration, SIGNATURE))).isEqualTo(outcome);
        assertThat(commands.size() > 1).isEqualTo(outcome.equals("signed"));
    }

    @ParameterizedTest
    @CsvSource({
        "b004, payments 1, needs-hash-signing", "b005, payments 1, needs-hash-signing",
        "6125, payments 1, needs-hash-signing", "6126, payments 1, needs-hash-signing",
        "6c24, payments 1, needs-hash-signing", "6c25, payments 1, needs-hash-signing",
        "6d00, text 5, needs-hash-signing", "6d00, entry-nested, needs-hash-signing",
        "6d00, payments 1, wrong-app", "6c66, payments 1, blind-signing-off",
        "b008, payments 1, device-fault", "b005, hash, unreadable"
    })
    void offersTheHashOnlyWhenTheAppCannotShowTheRequest(String status, String request, String outcome) {
        assertThat(send(request(request), app("010600002000", status))).isEqualTo(outcome);
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                0x6125, 0x6985, 0x6a87, 0x6b00, 0x6c66, 0x6d00, 0x6e00, 0xb000, 0xb001, 0xb002, 0xb003, 0xb004, 0xb005,
                0xb006, 0xb007, 0xb008, 0xb009, 0xe000
            })
    void explainsEveryStatusWord(int status) {
        assertThat(StellarCommands.APP.statusWords().knows(status)).isTrue();
    }

    @Test
    void waitsOutAClosingScreenWithAHarmlessCommand() {
        UnaryOperator<String> awake = app("000600002000", "22".repeat(32) + "9000");
        assertThat(run(
                        command -> commands.size() <= 2 ? null : awake.apply(command),
                        session -> STELLAR.keys().read(session, ANN.account().key())))
                .isEqualTo("signed");
        assertThat(commands).extracting(command -> command.substring(2, 4)).containsExactly("02", "06", "06", "02");
    }

    @Test
    void neverTakesASlowKeyForTheAnswerToTheNextCommand() {
        AtomicReference<ScriptedLedger> ledger = new AtomicReference<>();
        AtomicReference<String> owed = new AtomicReference<>();
        ledger.set(new ScriptedLedger(command -> {
            Optional.ofNullable(owed.getAndSet(null)).ifPresent(ledger.get()::reply);
            if (!command.startsWith("e002")) {
                return command.startsWith("b001")
                        ? ScriptedLedger.appAndVersion("Stellar", "6.0.0")
                        : "0006000020009000";
            }
            String key = command.substring(command.length() - 2).repeat(32) + "9000";
            commands.add(command);
            owed.set(commands.size() == 1 ? key : null);
            return commands.size() == 1 ? null : key;
        }));
        List<KeySpec> keys = Stream.of("m/44'/148'/1'", "m/44'/148'/2'")
                .map(path -> STELLAR.keys().key(PUBLIC.network(), Bip32Path.parse(path), null))
                .toList();

        try (DeviceService device = new DeviceService(ledger.get(), Devices.BRISK)) {
            assertThat(Devices.done(new Wallet(device, STELLAR).read(keys, step -> {})))
                    .extracting(Account::publicKey)
                    .containsExactly("01".repeat(32), "02".repeat(32));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "010506002800, text 5, update the app, Signing|signing on|smaller|shorter",
        "01050003, payments 36, with Hash signing on, Blind",
        "000600002000, text 5000, shorter message, smaller parts",
        "000600002000, payments 26, with Blind Signing on, shorter"
    })
    void advisesOnlyWhatThatVersionCanDo(String configuration, String request, String said, String unsaid) {
        try (DeviceService device = new DeviceService(
                ScriptedLedger.running("Stellar", "6.0.0", app(configuration, SIGNATURE)), Devices.BRISK)) {
            assertThatThrownBy(() -> Devices.done(device.run(
                            STELLAR.keys().apps(),
                            step -> {},
                            session -> request(request).send(session, ANN.account()))))
                    .message()
                    .contains(said)
                    .doesNotContainPattern(unsaid);
        }
    }

    @Test
    void uploadsNothingToAnAppThatStaysSilent() {
        assertThat(send(request("payments 1"), command -> null)).isEqualTo("busy");
        assertThat(commands).containsOnly("e006000000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"m/44'/148'", "m/44'/148'/0", "m/44'/148'/0'/0'", "m/44'/0'/0'"})
    void refusesOtherPathsOnTheHost(String path) {
        assertThat(Fixtures.code(() -> STELLAR.keys().key(PUBLIC.network(), Bip32Path.parse(path), null)))
                .isEqualTo("bad-path");
    }
}
