package org.countersign.app.window.receive;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.countersign.app.window.session.ActivityViewModel.Tone;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReceiveViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private ReceiveViewModel enter(String chain) {
        ReceiveViewModel model = new ReceiveViewModel(
                session.addAccount(chain, "mainnet", 0, "Savings"),
                session.device,
                session.newActivity(),
                session.records,
                session.workspace.clock(),
                session.texts);
        model.enter();
        return model;
    }

    private static Instant verifiedAt(ReceiveViewModel model) {
        return model.account.get().saved().verifiedAt();
    }

    @Test
    void offersVerificationOnlyWhileTheLedgerIsReadyAndIdle() {
        ReceiveViewModel model = enter("solar");
        assertThat(model.canVerify.get()).isFalse();
        session.openApp("Solar");
        assertThat(model.canVerify.get()).isTrue();
        model.verify();
        assertThat(model.canVerify.get()).isFalse();
    }

    @Test
    void remembersWhenTheLedgerConfirmedTheAddress() {
        ReceiveViewModel model = enter("solar");
        session.openApp("Solar");
        model.verify();
        session.answerPrompt(true);

        assertThat(verifiedAt(model)).isEqualTo(TestSession.NOW);
        assertThat(model.activity.report().get().tone()).isEqualTo(Tone.GOOD);
    }

    @Test
    void leavesARejectedAddressUnverified() {
        ReceiveViewModel model = enter("solar");
        session.openApp("Solar");
        model.verify();
        session.answerPrompt(false);

        assertThat(verifiedAt(model)).isNull();
    }

    @Test
    void warnsWhenTheLedgerHoldsAnotherWallet() {
        ReceiveViewModel model = enter("solar");
        session.demo.setPassphrase("other");
        session.openApp("Solar");
        model.verify();
        session.settleUntil("the end", () -> !model.activity.running().get());

        assertThat(model.activity.report().get().tone()).isEqualTo(Tone.BAD);
        assertThat(model.activity.report().get().text()).contains("another passphrase");
        assertThat(verifiedAt(model)).isNull();
    }

    @Test
    void neverCallsASignedChallengeVerification() {
        ReceiveViewModel model = enter("constellation");
        session.demo.setBlindSigning(true);
        session.openApp("Constellation");
        model.verify();
        session.answerPrompt(true);

        assertThat(model.activity.report().get().text()).contains("not verification on the device");
        assertThat(verifiedAt(model)).isNull();
    }
}
