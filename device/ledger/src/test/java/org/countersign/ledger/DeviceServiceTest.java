package org.countersign.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.countersign.ledger.testing.Devices.await;
import static org.countersign.ledger.testing.Devices.done;
import static org.countersign.ledger.testing.Devices.failureCode;
import static org.countersign.ledger.testing.ScriptedLedger.appAndVersion;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.ScriptedLedger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeviceServiceTest {
    static final List<LedgerApp> SOLAR =
            List.of(new LedgerApp("Solar", new Version(1, 1, 3), 0x6985, StatusWords.SYSTEM));
    private static final String READY = appAndVersion("Solar", "1.2.0");
    private static final String DASHBOARD = "0105424f4c4f5305312e312e319000";
    private static final String OPEN_SOLAR = "e0d8000005536f6c6172";
    private static final Apdu CHUNK = new Apdu(0xe0, 0xc2, 0, 0x80);
    private static final Apdu PROMPT = new Apdu(0xe0, 0xc2, 1, 0);

    private final Map<String, Supplier<String>> answers = new ConcurrentHashMap<>();
    private final ScriptedLedger ledger = new ScriptedLedger(
            command -> answers.getOrDefault(command, () -> null).get());
    private final DeviceService service = new DeviceService(ledger, Devices.BRISK);
    private final List<Progress> progress = new CopyOnWriteArrayList<>();

    @BeforeEach
    void openSolar() {
        runs(READY);
        answers.put("e0c2008000", () -> "9000");
        answers.put("e001000000", () -> "3310000405312e312e319000");
    }

    @AfterEach
    void close() {
        service.close();
    }

    private void runs(String reply) {
        answers.put("b001000000", () -> reply);
    }

    private void awaitState(String code) {
        await(code, () -> service.state().explain().code().equals(code));
    }

    private Operation<byte[]> sign() {
        progress.clear();
        return service.run(SOLAR, progress::add, session -> session.upload(List.of(CHUNK, PROMPT)));
    }

    private Operation<byte[]> signUntilPrompt() {
        Operation<byte[]> signing = sign();
        await("the prompt", () -> progress.contains(new Progress.Confirming()));
        return signing;
    }

    private void signsAgain() {
        Operation<byte[]> signing = signUntilPrompt();
        ledger.reply("bb9000");
        assertThat(done(signing)).asHexString().isEqualTo("BB");
    }

    @ParameterizedTest
    @CsvSource({
        "5515,locked",
        "6982,locked",
        "6901,busy",
        "6e00,dashboard",
        "01054f4c4f530005312e302e309000,dashboard",
        "6d07,needs-setup",
        "0105536f6c617205312e302e3001009000,app-too-old",
        "01075374656c6c617205362e302e3001009000,other-app"
    })
    void publishesEachStateAndRecovers(String reply, String code) {
        runs(reply);
        service.watch(SOLAR, state -> {});
        awaitState(code);
        runs(READY);
        awaitState("ready");
        assertThat(service.state()).isEqualTo(new DeviceState.Ready(Model.NANO_S_PLUS, "Solar", new Version(1, 2, 0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0500000303312e319000", "3310000407312e312d6f73759000"})
    void tellsABootloaderOrUnfinishedUpdateFromTheDashboard(String info) {
        runs("6e00");
        answers.put("e001000000", () -> info);
        assertThat(failureCode(sign())).isEqualTo("needs-setup");
    }

    @Test
    void takesASilentNanoSForLocked() {
        ledger.attach(new Port("old", Model.NANO_S));
        runs(null);
        assertThat(failureCode(sign())).isEqualTo("locked");
    }

    @Test
    void keepsTryingWhileAMenuIsOpen() {
        Iterator<String> replies = List.of("6901", "6901", READY).iterator();
        answers.put("b001000000", replies::next);
        signsAgain();
    }

    @Test
    void reportsProgressAndSendsNothingDuringThePrompt() {
        service.watch(SOLAR, state -> {});
        Operation<byte[]> signing = signUntilPrompt();
        Deadline.pause(Devices.BRISK.reply().multipliedBy(2));
        assertThat(ledger.lastCommand()).isEqualTo("e0c2010000");
        ledger.reply("aa9000");

        assertThat(done(signing)).asHexString().isEqualTo("AA");
        assertThat(progress)
                .containsExactly(new Progress.Connecting(), new Progress.Step(0, 2), new Progress.Confirming());
    }

    @Test
    void treatsARejectionAsAnOutcome() {
        answers.put("e0c2010000", () -> "6985");
        assertThat(sign().outcome().join()).isInstanceOf(Outcome.Rejected.class);
    }

    @Test
    void discardsASignatureThatArrivesAfterCancel() {
        Operation<byte[]> signing = signUntilPrompt();
        signing.cancel();
        await("the request to reject", () -> progress.contains(new Progress.AwaitingRejection()));
        ledger.reply("aa9000");

        assertThat(signing.outcome().join()).isInstanceOf(Outcome.Cancelled.class);
        signsAgain();
    }

    @Test
    void skipsTheLateAnswerToAnAbandonedPrompt() {
        Operation<byte[]> signing = signUntilPrompt();
        signing.abandon();
        assertThat(signing.outcome().join()).isInstanceOf(Outcome.Cancelled.class);

        answers.put("b001000000", () -> {
            ledger.reply("01aa9000");
            return READY;
        });
        signsAgain();
    }

    @Test
    void recoversFromUnplugAndLock() {
        Operation<byte[]> signing = signUntilPrompt();
        ledger.attach();
        assertThat(failureCode(signing)).isEqualTo("unplugged");

        ledger.attach(new Port("two", Model.NANO_S_PLUS));
        answers.put("e0c2008000", () -> "5515");
        assertThat(failureCode(sign())).isEqualTo("locked");

        answers.put("e0c2008000", () -> "9000");
        signsAgain();
    }

    @Test
    void switchesAppsAcrossReenumerationWithoutStrayingToAnotherLedger() {
        Port other = new Port("other", Model.NANO_X);
        Port ours = new Port("ours", Model.NANO_X);
        ledger.attach(other, ours);
        service.choose(ours);
        runs(appAndVersion("Bitcoin", "2.0.0"));
        answers.put("b0a7000000", () -> {
            runs(DASHBOARD);
            ledger.attach(other, new Port("ours-2", Model.NANO_X));
            return null;
        });
        answers.put(OPEN_SOLAR, () -> {
            runs(READY);
            ledger.attach(other);
            CompletableFuture.delayedExecutor(30, TimeUnit.MILLISECONDS)
                    .execute(() -> ledger.attach(other, new Port("ours-3", Model.NANO_X)));
            return null;
        });

        assertThat(done(service.openApp(SOLAR, progress::add)).app()).isEqualTo("Solar");
        assertThat(ledger.opened().id()).isEqualTo("ours-3");
        assertThat(ledger.commands()).containsExactly("b0a7000000", "e001000000", OPEN_SOLAR);
    }

    @Test
    void saysWhichAppToInstall() {
        runs(DASHBOARD);
        answers.put(OPEN_SOLAR, () -> "6807");
        assertThatThrownBy(() -> done(service.openApp(SOLAR, progress::add)))
                .hasMessageContainingAll("Solar", "not installed");

        answers.put(OPEN_SOLAR, () -> "5501");
        assertThat(service.openApp(SOLAR, progress::add).outcome().join()).isInstanceOf(Outcome.Rejected.class);
    }

    @Test
    void letsTheUserPickAmongSeveralLedgers() {
        Port flex = new Port("b", Model.FLEX);
        ledger.attach(new Port("a", Model.STAX), flex);
        assertThat(failureCode(sign())).isEqualTo("several-devices");
        assertThat(ledger.commands()).isEmpty();
        assertThat(done(service.survey(SOLAR))).hasSize(2);

        service.choose(flex);
        assertThat(done(service.run(SOLAR, progress::add, Session::device)).model())
                .isEqualTo(Model.FLEX);
    }
}
