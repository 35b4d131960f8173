package org.countersign.app.window.status;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.countersign.app.window.session.DeviceViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.status.StatusViewModel.Action;
import org.countersign.app.window.status.StatusViewModel.Light;
import org.countersign.app.window.status.StatusViewModel.Line;
import org.countersign.app.window.testing.TestSession;
import org.countersign.ledger.Connector;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.Model;
import org.countersign.ledger.Port;
import org.countersign.ledger.Transport;
import org.countersign.ledger.testing.Devices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StatusViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final KnownAccount savings = session.addAccount("solar", "mainnet", 0, "Savings");
    private final StatusViewModel model = modelOf(session.device);

    private StatusViewModel modelOf(DeviceViewModel device) {
        return new StatusViewModel(
                device, session.newActivity(), session.chains, session.records, session.exchange, session.texts);
    }

    private Line lineOnce(String headline) {
        return lineOnce(model, headline);
    }

    private Line lineOnce(StatusViewModel status, String headline) {
        session.settleUntil(headline, () -> status.line().getValue().headline().contains(headline));
        return status.line().getValue();
    }

    @Test
    void saysWhatToDoWithAnAbsentOrLockedLedger() {
        session.demo.setLocked(true);
        session.device.needAny();
        Line locked = lineOnce("locked");
        session.demo.setPlugged(false);
        Line absent = lineOnce("No Ledger found");

        assertThat(List.of(locked, absent))
                .extracting(Line::light, Line::nextStep)
                .containsExactly(
                        tuple(Light.WAITING, "Enter your PIN on it."),
                        tuple(Light.OFF, "Plug it in with a data cable and enter your PIN."));
    }

    @Test
    void offersToOpenNoAppWhereAnyWillDo() {
        session.device.needAny();

        assertThat(lineOnce("no app is open").action()).isEqualTo(Action.NONE);
    }

    @Test
    void opensTheAppThatThePageNeeds() {
        session.device.need(savings);
        assertThat(lineOnce("no app is open").actionLabel()).isEqualTo("Open Solar");

        model.act();
        assertThat(model.busy().get()).isTrue();
        session.answerPrompt(true);

        assertThat(lineOnce("is ready").light()).isEqualTo(Light.READY);
    }

    @Test
    void namesTheLedgerThatItKnows() {
        session.device.need(savings);
        session.openApp("Solar");

        assertThat(lineOnce("is ready").nextStep()).startsWith("This is Ledger 1.");
    }

    @Test
    void warnsWhenTheAccountCameFromAnotherLedger() {
        session.demo.setPassphrase("other");
        session.device.need(savings);
        session.openApp("Solar");

        Line line = lineOnce("is ready");
        assertThat(line.light()).isEqualTo(Light.TROUBLE);
        assertThat(line.nextStep()).contains("another Ledger or passphrase", "Savings came from Ledger 1");
    }

    @Test
    void letsTheUserChooseAmongSeveralLedgers() {
        Port second = new Port("second", Model.FLEX);
        Connector two = new Connector() {
            @Override
            public List<Port> list() {
                return List.of(session.demo.list().get(0), second);
            }

            @Override
            public Transport open(Port port) {
                return session.demo.open(port);
            }
        };
        try (DeviceService service = new DeviceService(two, Devices.BRISK)) {
            DeviceViewModel device = new DeviceViewModel(service, session.chains, session.ui);
            StatusViewModel status = modelOf(device);
            device.needAny();
            assertThat(lineOnce(status, "Several Ledgers").choices()).hasSize(2).contains(second);

            status.choose(second);

            assertThat(lineOnce(status, "no app is open").action()).isEqualTo(Action.CHANGE_DEVICE);
        }
    }
}
