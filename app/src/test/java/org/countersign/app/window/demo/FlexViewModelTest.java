package org.countersign.app.window.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.countersign.app.testing.LongRequests;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.testing.TestSession;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.text.Input;
import org.countersign.ledger.Model;
import org.countersign.simulator.testing.solar.SolarSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FlexViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final DemoViewModel demo = new DemoViewModel(session.demo, session.texts, session.background);
    private final FlexViewModel model = new FlexViewModel(demo.state(), session.texts);
    private final KnownAccount account = session.addAccount("solar", "mainnet", 0, "Savings");

    private void ask(Request request) {
        demo.setModel(Model.FLEX);
        demo.openApp("Solar");
        session.settle();
        session.device.wallet(account.chain()).sign(request, account.account(), step -> {});
        session.settleUntil("the prompt", () -> demo.state().getValue().asking());
    }

    private FlexViewModel.Shown shown() {
        return model.shown().getValue();
    }

    @Test
    void showsOnlyACountUntilItIsTapped() {
        ask(account.chain().read(Input.of(SolarSample.transfer(3)), Options.NONE));
        assertThat(shown().page().title()).isEqualTo("Review transaction to send SXP");

        model.turn(1);
        assertThat(shown().page().spoken()).isEqualTo("Payments: 3 Payments. Fee: 0.50 SXP");
        model.tap();
        model.turn(5);
        assertThat(shown().page().spoken()).contains("Payment 3 of 3", "SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aF");

        model.tap();
        model.turn(1);
        assertThat(List.of(shown().number(), shown().count())).containsExactly(3, 3);
        assertThat(shown().page().kind()).isEqualTo(FlexPage.Kind.APPROVAL);
    }

    @Test
    void runsOutOfPagesWhereARealFlexDoes() {
        ask(account.chain().message(LongRequests.solarMessage(), Options.NONE));

        model.turn(1);
        model.tap();
        model.turn(5);

        assertThat(shown().count()).isEqualTo(2);
        assertThat(shown().page().pairs().get(0).lines()).last().isEqualTo("H4Dat5 w2trrD qb6e...");
    }

    @Test
    void hasNoAppThatExistsOnlyForNanos() {
        demo.openApp("Constellation");
        demo.setModel(Model.FLEX);
        session.settle();

        assertThat(demo.apps()).contains("Solar").doesNotContain("Constellation");
        assertThat(shown().page().title()).isEqualTo("Choose an app");
    }
}
