package org.countersign.app.window.receive;

import static org.assertj.core.api.Assertions.assertThat;

import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BalanceViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final FakeNode node = session.goOnline();
    private final BalanceViewModel model = new BalanceViewModel(
            session.watchAccount("solar", "testnet", FakeSolar.SENDER, "Club"),
            session.mode,
            session.background,
            session.texts);

    @Test
    void asksTheNodeOnlyWhenToldAndShowsItsAnswer() {
        new FakeSolar(node);
        session.settle();
        assertThat(node.requests()).isEmpty();

        model.ask();
        assertThat(model.asking.get()).isTrue();
        session.settle();

        assertThat(model.text.get()).isEqualTo("100 tSXP, of which 100 tSXP can be spent.");
        assertThat(model.asking.get()).isFalse();
    }

    @Test
    void sendsNothingWhenTheUserGoesOfflineBeforeTheQuestionLeaves() {
        model.ask();
        session.mode.set(false);
        session.settle();

        assertThat(node.requests()).isEmpty();
        assertThat(model.text.get()).contains("offline");
    }

    @Test
    void showsNoFigureFromANodeOfAnotherNetwork() {
        new FakeSolar(node);
        node.on("GET /node/configuration", "{'data':{'nethash':'00'}}");
        model.ask();
        session.settle();

        assertThat(model.text.get()).contains("Solar testnet").doesNotContain("100");
        assertThat(model.asking.get()).isFalse();
    }
}
