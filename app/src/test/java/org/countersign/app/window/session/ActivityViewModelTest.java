package org.countersign.app.window.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.countersign.app.window.session.ActivityViewModel.Tone;
import org.countersign.app.window.testing.TestSession;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.ledger.Operation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ActivityViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final KnownAccount savings = session.addAccount("solar", "mainnet", 0, "Savings");
    private final ActivityViewModel model = session.newActivity();
    private final List<Account> confirmed = new ArrayList<>();

    @BeforeEach
    void openTheApp() {
        session.demo.openApp("Solar");
    }

    private void askToConfirm(ActivityViewModel activity) {
        activity.ask(
                "Compare the address.",
                progress -> session.device.wallet(savings.chain()).confirm(savings.account(), progress),
                confirmed::add,
                activity::fail);
    }

    private String said() {
        return model.report().get().text();
    }

    @Test
    void showsTheInstructionWhileTheLedgerAsksAndNothingOnceItIsApproved() {
        askToConfirm(model);
        session.settleUntil("the instruction", () -> model.report().get().tone() == Tone.ASKING);
        assertThat(said()).isEqualTo("Compare the address.");
        assertThat(session.device.prompting().get()).isTrue();

        session.answerPrompt(true);

        assertThat(confirmed).containsExactly(savings.account());
        assertThat(said()).isEmpty();
        assertThat(model.running().get()).isFalse();
    }

    @Test
    void treatsARejectionAsTheUsersChoice() {
        askToConfirm(model);
        session.answerPrompt(false);

        assertThat(model.report().get().tone()).isEqualTo(Tone.NEUTRAL);
        assertThat(said()).startsWith("You rejected it");
        assertThat(confirmed).isEmpty();
    }

    @Test
    void throwsAwayAnApprovalThatComesAfterCancel() {
        askToConfirm(model);
        session.awaitPrompt();
        model.cancel();
        session.settleUntil("the request to reject", () -> said().startsWith("Reject the request"));
        session.answerPrompt(true);

        assertThat(said()).isEqualTo("Cancelled.");
        assertThat(confirmed).isEmpty();
    }

    @Test
    void throwsAwayAResultThatWasAlreadyOnItsWayAtCancel() {
        List<Operation<String>> started = new ArrayList<>();
        List<String> results = new ArrayList<>();
        model.read(
                "add.reading",
                progress -> {
                    started.add(session.service.run(savings.apps(), progress, open -> "late"));
                    return started.get(0);
                },
                results::add);
        started.get(0).outcome().join();

        model.cancel();
        session.settleUntil("the end", () -> !model.running().get());

        assertThat(said()).isEqualTo("Cancelled.");
        assertThat(results).isEmpty();
    }

    @Test
    void stopsWaitingForAnUnansweredPromptAtTheSecondCancel() {
        askToConfirm(model);
        session.awaitPrompt();
        model.cancel();
        model.cancel();
        session.settleUntil("the end", () -> !model.running().get());

        assertThat(said()).isEqualTo("Cancelled.");
        assertThat(session.device.prompting().get()).isFalse();
    }

    @Test
    void letsNoOtherPageAskWhileTheLedgerIsAsking() {
        ActivityViewModel other = session.newActivity();
        askToConfirm(model);
        askToConfirm(other);

        assertThat(model.running().get()).isTrue();
        assertThat(other.running().get()).isFalse();
    }

    @Test
    void namesTheCauseWhenTheLedgerIsLocked() {
        session.demo.setLocked(true);
        askToConfirm(model);
        session.settleUntil("the end", () -> !model.running().get());

        assertThat(model.report().get().tone()).isEqualTo(Tone.BAD);
        assertThat(said()).contains("locked", "PIN");
    }

    @Test
    void staysUsableWhenTheRequestIsRefusedBeforeItStarts() {
        model.ask(
                "Approve it.",
                progress -> {
                    throw new InputException("bad-path", "That path cannot be used.", "Choose another.");
                },
                result -> {},
                model::fail);

        assertThat(said()).contains("That path cannot be used.", "Choose another.");
        assertThat(model.running().get()).isFalse();
        assertThat(session.device.prompting().get()).isFalse();
    }
}
