package org.countersign.app.window.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.countersign.app.window.testing.TestSession;
import org.countersign.ledger.DeviceState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DeviceViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final DeviceViewModel model = session.device;
    private final KnownAccount solar = session.addAccount("solar", "mainnet", 0, "Savings");
    private final KnownAccount dag = session.addAccount("constellation", "mainnet", 0, "DAG");

    @Test
    void isReadyOnlyOnceThePagesAppIsOpen() {
        model.need(solar);
        session.settleUntil("the dashboard", () -> model.state().get() instanceof DeviceState.Dashboard);
        assertThat(model.ready().get()).isFalse();

        session.openApp("Solar");

        assertThat(model.ready().get()).isTrue();
    }

    @Test
    void takesAnyChainsAppOnAPageThatNeedsNone() {
        model.needAny();
        session.openApp("Constellation");

        assertThat(model.identity().get()).map(DeviceViewModel.Identity::chain).hasValue("constellation");
    }

    @Test
    void stopsBeingReadyAtOnceWhenTheNextPageNeedsAnotherApp() {
        model.need(solar);
        session.openApp("Solar");

        model.need(dag);

        assertThat(model.state().get())
                .isInstanceOfSatisfying(
                        DeviceState.OtherApp.class,
                        other -> assertThat(other.wanted()).isEqualTo("Constellation"));
        assertThat(model.identity().get()).isEmpty();
    }

    @Test
    void ignoresALateAnswerThatWasMeantForTheLastPage() {
        session.demo.openApp("Solar");
        model.need(solar);
        session.await("the answer", () -> !session.ui.isIdle());

        model.need(dag);
        session.ui.runOldest();

        assertThat(model.ready().get()).isFalse();
    }

    @Test
    void tellsOnePassphrasesWalletFromAnother() {
        model.need(solar);
        session.openApp("Solar");
        assertThat(model.identity().get().orElseThrow().fingerprint())
                .isEqualTo(solar.saved().wallet());

        session.demo.openApp(null);
        session.settleUntil("the dashboard", () -> model.state().get() instanceof DeviceState.Dashboard);
        session.demo.setPassphrase("other");
        session.openApp("Solar");

        assertThat(model.identity().get().orElseThrow().fingerprint())
                .isNotEqualTo(solar.saved().wallet());
    }

    @Test
    void forgetsTheWalletWhenTheLedgerIsUnplugged() {
        model.need(solar);
        session.openApp("Solar");

        session.demo.setPlugged(false);
        session.settleUntil("no Ledger", () -> model.state().get() instanceof DeviceState.Absent);

        assertThat(model.identity().get()).isEmpty();
        assertThat(model.readyDevice()).isNull();
    }
}
