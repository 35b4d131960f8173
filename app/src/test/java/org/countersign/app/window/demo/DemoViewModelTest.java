package org.countersign.app.window.demo;

import static org.assertj.core.api.Assertions.assertThat;

import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.testing.TestSession;
import org.countersign.chains.Account;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Outcome;
import org.countersign.ledger.testing.Devices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DemoViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final DemoViewModel model = new DemoViewModel(session.demo, session.texts, session.background);

    private DemoViewModel.Screen shown() {
        session.settle();
        return model.screen().getValue();
    }

    private Operation<Account> askToConfirm(KnownAccount known) {
        model.openApp("Solar");
        session.settle();
        Operation<Account> asked = session.device.wallet(known.chain()).confirm(known.account(), step -> {});
        session.settleUntil("the prompt", () -> model.state().getValue().asking());
        return asked;
    }

    @Test
    void showsTheDashboardTheOpenAppAndThePinScreen() {
        assertThat(shown().title()).isEqualTo("Dashboard");
        model.openApp("Solar");
        assertThat(shown()).isEqualTo(new DemoViewModel.Screen("Solar", "is ready"));
        model.setLocked(true);
        assertThat(shown().title()).isEqualTo("Enter PIN");
        model.setPlugged(false);
        assertThat(shown()).isEqualTo(new DemoViewModel.Screen("", ""));
    }

    @Test
    void neverMakesTheWindowWaitForTheDevice() {
        model.setBlindSigning(true);
        assertThat(session.demo.screen().blindSigning()).isFalse();

        session.settle();
        assertThat(model.state().getValue().blindSigning()).isTrue();
    }

    @Test
    void pagesThroughAPromptWithoutLosingACharacter() {
        KnownAccount known = session.addAccount("solar", "mainnet", 0, "Savings");
        askToConfirm(known);
        assertThat(model.hasPrevious().get()).isFalse();

        StringBuilder read = new StringBuilder(shown().body());
        while (model.hasNext().get()) {
            model.turn(1);
            read.append('\n').append(shown().body());
        }
        DemoViewModel.Screen last = shown();
        model.turn(1);

        assertThat(shown()).isEqualTo(last);
        assertThat(read.toString().lines()).allMatch(line -> line.length() <= 18);
        assertThat(read.toString().replace("\n", "")).contains(known.account().address());
    }

    @Test
    void passesTheUsersAnswerToWhoeverAsked() {
        Operation<Account> asked = askToConfirm(session.addAccount("solar", "mainnet", 0, "Savings"));
        model.answer(false);

        assertThat(shown().body()).isEqualTo("is ready");
        assertThat(asked.outcome().join()).isInstanceOf(Outcome.Rejected.class);
    }

    @Test
    void becomesAnotherWalletFromTheDashboard() {
        KnownAccount known = session.addAccount("solar", "mainnet", 0, "Savings");
        model.openApp("Solar");
        model.setOtherWallet(true);
        assertThat(shown().title()).isEqualTo("Dashboard");

        model.openApp("Solar");
        session.settle();
        assertThat(Devices.failureCode(session.device.wallet(known.chain()).confirm(known.account(), step -> {})))
                .isEqualTo("wrong-wallet");
    }
}
