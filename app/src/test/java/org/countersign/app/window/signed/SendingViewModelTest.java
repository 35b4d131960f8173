package org.countersign.app.window.signed;

import static org.assertj.core.api.Assertions.assertThat;

import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Sending;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.store.TransactionState;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.window.testing.SolarRequests;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SendingViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final FakeNode node = session.goOnline();
    private final FakeSolar solar = new FakeSolar(node);

    private SendingViewModel open(int... nonces) {
        SendingViewModel model = new SendingViewModel(
                SolarRequests.signed(session, nonces),
                new Sending(session.workspace, session.mode::connect),
                session.newActivity(),
                session.background,
                session.notices,
                session.texts);
        model.enter();
        return model;
    }

    @Test
    void sendsEachInOrder() {
        SendingViewModel model = open(7, 8);
        model.broadcast();
        session.settle();
        assertThat(solar.accepted())
                .extracting(sent -> sent.path("nonce").asInt())
                .containsExactly(7, 8);
        assertThat(SendingViewModel.open(model.batch.get())).isEmpty();
    }

    @Test
    void aRefusedPaymentNeverReadsAsConfirmed() {
        SendingViewModel model = open(7, 9, 10);
        model.broadcast();
        session.settle();
        assertThat(model.batch.get().items())
                .extracting(Batch.Item::state)
                .containsExactly(TransactionState.CONFIRMED, TransactionState.SIGNED, TransactionState.SIGNED);
        assertThat(model.index.get()).isEqualTo(1);
        assertThat(model.activity.report().get().text()).contains("refused");
        assertThat(SendingViewModel.sendKey(model.batch.get())).isEqualTo("signed.sendRest");
    }

    @Test
    void sendsNothingOnceOnlineModeIsOff() {
        SendingViewModel model = open(7);
        model.broadcast();
        session.mode.set(false);
        session.settle();
        assertThat(node.requests()).isEmpty();
        assertThat(model.activity.report().get().text()).contains("offline");
    }
}
