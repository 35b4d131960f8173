package org.countersign.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.testing.Devices.done;
import static org.countersign.ledger.testing.Devices.failureCode;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.ScriptedLedger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replies that come late, twice or never. */
class ReplyOrderTest {
    private static final String ASK = "b001000000";
    private static final String READY = ScriptedLedger.appAndVersion("Solar", "1.2.0");
    private static final String DASHBOARD = "0105424f4c4f5305312e312e319000";
    private static final Apdu FIRST = new Apdu(0xe0, 1, 1, 0);
    private static final Apdu SECOND = new Apdu(0xe0, 2, 0, 0);
    private static final Apdu PROMPT = new Apdu(0xe0, 3, 0, 0);

    /** What the device does about the next commands, in order. After that it answers each with its instruction. */
    private final Queue<Supplier<String>> script = new ConcurrentLinkedQueue<>();

    private volatile String running = READY;
    private final ScriptedLedger ledger = new ScriptedLedger(command -> {
        Supplier<String> scripted = script.poll();
        if (scripted != null) {
            return scripted.get();
        }
        return command.equals(ASK) ? running : command.substring(2, 4) + "9000";
    });
    private final DeviceService service = new DeviceService(ledger, Devices.BRISK);

    @AfterEach
    void close() {
        service.close();
    }

    /** Each step is the replies that one command lets out, with spaces between them. */
    private void says(String... steps) {
        for (String step : steps) {
            script.add(() -> {
                Arrays.stream(step.split(" ")).filter(reply -> !reply.isEmpty()).forEach(ledger::reply);
                return null;
            });
        }
    }

    private Operation<byte[]> run(Function<Session, byte[]> task) {
        return service.run(DeviceServiceTest.SOLAR, step -> {}, task);
    }

    private Operation<byte[]> secondAfterSilence() {
        return run(session -> {
            assertThat(session.tryExchange(FIRST)).isEmpty();
            return session.send(SECOND);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"019000", "9000", "6d00", "5515", "6985"})
    void aLateReplyIsNotTheNextCommands(String late) {
        says(READY, "", late + " " + READY);

        assertThat(done(secondAfterSilence())).asHexString().isEqualTo("02");
    }

    @Test
    void waitsForADeviceThatIsStillWorkingOnTheEarlierCommand() {
        says(READY, "", "6901", "", "019000 " + READY);

        assertThat(done(secondAfterSilence())).asHexString().isEqualTo("02");
    }

    @Test
    void aSecondAnswerToTheRepeatedQuestionIsNotTheCommands() {
        says("", READY, READY + " 029000");

        assertThat(done(run(session -> session.send(SECOND)))).asHexString().isEqualTo("02");
    }

    @Test
    void aLateStatusWordIsNotTakenForTheDashboardsByTheNextOperation() {
        says(READY, "", "6d00 " + READY);
        done(run(session -> session.tryExchange(FIRST).map(Reply::data).orElse(new byte[0])));

        assertThat(done(run(session -> session.send(SECOND)))).asHexString().isEqualTo("02");
    }

    @Test
    void sendsNothingMoreToADeviceThatHasLockedMeanwhile() {
        says(READY, "", "5515");

        assertThat(failureCode(secondAfterSilence())).isEqualTo("locked");
        assertThat(ledger.commands()).containsExactly("e001010000");
    }

    @Test
    void theAnswerToAnAbandonedPromptIsNotTheNextCommands() {
        says(READY, "", READY, "039000");
        Operation<byte[]> prompt = run(session -> session.ask(PROMPT));
        Devices.await("the prompt", () -> script.size() == 2);
        prompt.abandon();

        assertThat(done(run(session -> session.send(SECOND)))).asHexString().isEqualTo("02");
    }

    @Test
    void anAppThatQuitsIsNotAPulledCable() {
        says(READY);
        script.add(() -> {
            running = DASHBOARD;
            ledger.attach(new Port("back", Model.NANO_S_PLUS));
            return null;
        });

        Operation<byte[]> prompt = run(session -> session.ask(PROMPT));

        assertThat(failureCode(prompt)).isEqualTo("app-quit");
        assertThat(service.state()).isInstanceOf(DeviceState.Dashboard.class);
    }

    @Test
    void anAppThatQuitsWithoutLeavingTheBusIsNoticedToo() {
        says(READY, "");
        running = DASHBOARD;

        assertThat(failureCode(run(session -> session.send(FIRST)))).isEqualTo("app-quit");
    }

    @Test
    void aLedgerThatComesBackLockedWasUnplugged() {
        says(READY);
        script.add(() -> {
            running = "5515";
            ledger.attach(new Port("back", Model.NANO_S_PLUS));
            return null;
        });

        assertThat(failureCode(run(session -> session.ask(PROMPT)))).isEqualTo("unplugged");
    }
}
