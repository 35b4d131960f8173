package org.countersign.app.core.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.countersign.app.core.workflow.Computer.states;
import static org.countersign.app.store.TransactionState.CONFIRMED;
import static org.countersign.app.store.TransactionState.EXPIRED;
import static org.countersign.app.store.TransactionState.FAILED;
import static org.countersign.app.store.TransactionState.SENT;
import static org.countersign.app.store.TransactionState.SIGNED;
import static org.countersign.app.store.TransactionState.UNKNOWN;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.countersign.app.online.ScriptedNode;
import org.countersign.app.online.Status;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.store.History;
import org.countersign.app.store.TransactionState;
import org.countersign.chains.InputException;
import org.countersign.chains.Signed;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SendingTest {
    private static final Map<String, Status> ANSWERS = Map.of(
            "pending",
            ScriptedNode.PENDING,
            "confirmed",
            ScriptedNode.CONFIRMED,
            "unseen",
            ScriptedNode.UNSEEN,
            "approved",
            Status.approved("One approval."),
            "failed",
            new Status(Status.Stage.FAILED, "No funds."),
            "expired",
            Status.expired("Too late."),
            "replaced",
            Status.replaced("Nonce used."),
            "partial",
            Status.partial("Half of it failed."),
            "untracked",
            new Status(Status.Stage.UNTRACKED, "Too old to tell."));

    @AutoClose
    private Computer computer;

    private ScriptedNode node;

    @BeforeEach
    void start(@TempDir Path folder) {
        computer = new Computer(folder);
        node = computer.node;
    }

    private static String code(Sending.Result result) {
        return result.failure() == null ? null : result.failure().explanation().code();
    }

    private static Signed signedAt(Batch batch, int index) {
        return batch.signed().get(index).signed();
    }

    @ParameterizedTest
    @CsvSource({
        "unseen, SIGNED,",
        "pending, SENT,",
        "pending unseen, UNKNOWN,",
        "untracked, UNKNOWN,",
        "confirmed, CONFIRMED,",
        "approved, APPROVED,",
        "partial, UNKNOWN, partly-failed",
        "failed, FAILED, transaction-failed",
        "expired, EXPIRED, transaction-failed",
        "replaced, REPLACED, transaction-failed",
        "expired unseen, EXPIRED, transaction-failed",
        "expired untracked, EXPIRED, transaction-failed",
        "expired confirmed, CONFIRMED,",
        "confirmed failed, CONFIRMED,"
    })
    void savesWhatTheNodesAnswersProve(String answers, TransactionState state, String failure) {
        Batch batch = computer.signed(7);
        Sending.Result last = null;
        for (String answer : answers.split(" ")) {
            last = computer.lookUp(batch, ANSWERS.get(answer));
        }

        assertThat(states(last.batch())).containsExactly(state);
        assertThat(computer.savedStates()).containsExactly(state);
        assertThat(code(last)).isEqualTo(failure);
        assertThat(node.sent).isEmpty();
    }

    @Test
    void keepsTheProofOfAnEndThatTheNodeHasForgotten() {
        Batch batch = computer.signed(7);
        computer.lookUp(batch, ANSWERS.get("expired"));

        assertThat(computer.lookUp(batch, ScriptedNode.UNSEEN).failure())
                .hasMessageContainingAll("Too late.", "safe to prepare it again");
    }

    @Test
    void savesThatTheOutcomeIsUnknownBeforeTheNodeGetsIt() {
        node.onSend = signed -> {
            assertThat(computer.savedStates()).containsExactly(UNKNOWN);
            return ScriptedNode.PENDING;
        };

        assertThat(states(computer.send(computer.signed(7)).batch())).containsExactly(SENT);
    }

    @Test
    void stopsAtTheFirstThatFailsAndLaterSendsOnlyTheRest() {
        Batch batch = computer.signed(7, 8, 9);
        node.onSend = signed -> signed.equals(signedAt(batch, 1)) ? ANSWERS.get("failed") : ScriptedNode.CONFIRMED;

        Sending.Result stopped = computer.send(batch);

        assertThat(states(stopped.batch())).containsExactly(CONFIRMED, FAILED, SIGNED);
        assertThat(code(stopped)).isEqualTo("transaction-failed");

        node.sent.clear();
        Sending.Result resumed = computer.send(batch);

        assertThat(node.sent).containsExactly(signedAt(batch, 2));
        assertThat(states(resumed.batch())).containsExactly(CONFIRMED, FAILED, CONFIRMED);
        assertThat(code(resumed)).as("one of them is still unpaid").isEqualTo("transaction-failed");
    }

    @Test
    void anAttemptThatGotNowhereLeavesItUnsent() {
        Batch batch = computer.signed(7);
        node.onLookUp = signed -> ScriptedNode.UNSEEN;

        node.onSend = ScriptedNode::unreachable;
        assertThat(code(computer.send(batch))).isEqualTo("node-unreachable");
        assertThat(computer.savedStates()).containsExactly(SIGNED);

        node.onSend = ScriptedNode::refusing;
        assertThat(code(computer.send(batch))).isEqualTo("node-refused");
        assertThat(computer.savedStates()).containsExactly(SIGNED);

        node.onSend = signed -> {
            throw new InputException("offline", "Countersign is offline.", "Go online.");
        };
        assertThat(code(computer.send(batch))).isEqualTo("offline");
        assertThat(computer.savedStates()).containsExactly(SIGNED);
    }

    @Test
    void anAttemptThatGotNowhereSaysNothingOfAnEarlierOne() {
        Batch batch = computer.signed(7);
        computer.lookUp(batch, ScriptedNode.PENDING);
        node.onLookUp = signed -> ScriptedNode.UNSEEN;

        node.onSend = ScriptedNode::unreachable;
        computer.send(batch);
        assertThat(computer.savedStates()).containsExactly(SENT);

        node.onSend = ScriptedNode::refusing;
        computer.send(batch);
        assertThat(computer.savedStates()).containsExactly(UNKNOWN);
    }

    @Test
    void anAttemptThatGotNowhereKeepsWhatWasLearnedMeanwhile() {
        Batch batch = computer.signed(7);
        node.onSend = signed -> {
            computer.lookUp(batch, ScriptedNode.PENDING);
            return ScriptedNode.unreachable(signed);
        };

        computer.send(batch);

        assertThat(computer.savedStates()).containsExactly(SENT);
    }

    @Test
    void aLateAnswerDoesNotUndoAConfirmationThatWasSavedMeanwhile() {
        Batch batch = computer.signed(7);
        node.onSend = signed -> {
            computer.lookUp(batch, ScriptedNode.CONFIRMED);
            return ANSWERS.get("replaced");
        };

        Sending.Result result = computer.send(batch);

        assertThat(states(result.batch())).containsExactly(CONFIRMED);
        assertThat(result.failure()).isNull();
    }

    @Test
    void aLostAnswerStopsTheBatchWithTheOutcomeUnknown() {
        node.onSend = ScriptedNode::timingOut;
        node.onLookUp = signed -> ScriptedNode.UNSEEN;
        Heard heard = new Heard();

        Sending.Result result = computer.sending.send(computer.signed(7, 8), Duration.ZERO, heard);

        assertThat(code(result)).isEqualTo("outcome-unknown");
        assertThat(computer.savedStates()).containsExactly(UNKNOWN, SIGNED);
        assertThat(result.batch().signed().get(0).standing().detail()).contains("took too long");
        assertThat(heard.events).containsExactly("began 0", "0 UNKNOWN");
    }

    @Test
    void aLostAnswerIsNoFailureOnceTheTransactionTurnsUp() {
        node.onSend = ScriptedNode::timingOut;
        node.onLookUp = signed -> node.lookedUp.size() == 1 ? ScriptedNode.UNSEEN : ScriptedNode.CONFIRMED;

        Sending.Result result = computer.sending.send(computer.signed(7), Duration.ofMinutes(1), Sending.Listener.NONE);

        assertThat(result.failure()).isNull();
        assertThat(computer.savedStates()).containsExactly(CONFIRMED);
        assertThat(node.sent).hasSize(1);
    }

    @Test
    void followsEachToItsEndBeforeItSendsTheNext() {
        node.onSend = signed -> ScriptedNode.PENDING;
        Heard heard = new Heard();

        computer.sending.send(computer.signed(7, 8), Duration.ofMinutes(1), heard);

        assertThat(heard.events)
                .containsExactly("began 0", "0 SENT", "0 CONFIRMED", "began 1", "1 SENT", "1 CONFIRMED");
    }

    @Test
    void asksNoMoreOnceTheUserStopsWaiting() {
        node.onSend = signed -> ScriptedNode.PENDING;
        Heard heard = new Heard();
        heard.waits = false;

        computer.sending.send(computer.signed(7), Duration.ofMinutes(1), heard);

        assertThat(node.lookedUp).isEmpty();
        assertThat(computer.savedStates()).containsExactly(SENT);
    }

    @Test
    void looksUpWhatIsDeadButNotWhatIsConfirmed() {
        Batch batch = computer.signed(7, 8);
        node.onSend = signed -> signed.equals(signedAt(batch, 0)) ? ScriptedNode.CONFIRMED : ANSWERS.get("expired");
        computer.send(batch);

        assertThat(states(computer.lookUp(batch, ScriptedNode.UNSEEN).batch())).containsExactly(CONFIRMED, EXPIRED);
        assertThat(node.lookedUp).containsExactly(signedAt(batch, 1));
    }

    @Test
    void sendsNoneOfABatchInWhichOneWasAltered() {
        Batch batch = computer.signed(7, 8);
        Batch.SignedItem last = batch.signed().get(1);
        Signed good = last.signed();
        String signature = signedAt(batch, 0).signature();
        Signed forged =
                new Signed(good.text().replace(good.signature(), signature), signature, good.id(), good.extension());

        assertThatThrownBy(() -> computer.send(batch.with(last.with(forged)))).isInstanceOf(InputException.class);
        assertThat(node.sent).isEmpty();
    }

    @Test
    void savesWhatWasSignedElsewhereOnceWhenItIsFirstSent(@TempDir Path elsewhere) {
        String file;
        try (Computer offline = new Computer(elsewhere)) {
            file = Json.compact(offline.signed(7, 8).signedFile().json());
        }
        Batch batch = computer.open(file);
        assertThat(computer.history()).isEmpty();

        computer.send(batch);
        computer.send(batch);

        assertThat(computer.history())
                .extracting(History.Entry::signer)
                .containsExactly(FakeSolar.SENDER, FakeSolar.SENDER);
        assertThat(states(computer.open(file))).containsExactly(CONFIRMED, CONFIRMED);
        assertThat(node.sent).hasSize(2);
    }

    private static final class Heard implements Sending.Listener {
        final List<String> events = new ArrayList<>();
        boolean waits = true;

        @Override
        public void began(Batch.SignedItem item) {
            events.add("began " + item.index());
        }

        @Override
        public void changed(Batch.SignedItem item) {
            events.add(item.index() + " " + item.state());
        }

        @Override
        public boolean keepsWaiting(Batch.SignedItem item) {
            return waits;
        }
    }
}
