package org.countersign.app.window.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import javafx.util.Subscription;
import org.countersign.app.store.Store;
import org.countersign.app.window.testing.TestSession;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.countersign.ledger.testing.Devices;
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

    @Test
    void leavesTheLedgerAloneWithNoFocusUnlessWorkIsInHand() {
        model.need(solar);
        session.openApp("Solar");
        model.setFocused(false);
        // An operation ends only after all that was asked for before it.
        Devices.done(session.service.survey(solar.apps()));
        session.demo.setLocked(true);
        LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        session.settle();
        assertThat(model.ready().get()).isTrue();

        Subscription work = model.hold();
        session.settleUntil("the lock", () -> model.state().get() instanceof DeviceState.Locked);
        work.unsubscribe();
        work.unsubscribe();
        model.hold();
        assertThat(model.hasWorkInHand()).isTrue();
    }

    @Test
    void remembersTheLedgerOfSavedAccountsAndForgetsItWithThem() {
        Store store = session.workspace.store();
        LedgerMemory.keep(model, session.records, store, session.background);
        session.demo.setModel(Model.FLEX);
        model.need(solar);
        session.openApp("Solar");
        session.settle();

        assertThat(store.seenLedgers().of("solar", solar.account().address())).contains(model.readyDevice());
        assertThat(store.seenLedgers().of("constellation", dag.account().address()))
                .isEmpty();

        store.accounts().remove(dag.saved());
        store.accounts().remove(solar.saved());
        store.accounts().add(List.of(solar.saved()));
        assertThat(store.seenLedgers().of("solar", solar.account().address())).isEmpty();
    }
}
