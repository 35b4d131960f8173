package org.countersign.app.window.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.online.solar.FakeSolar.RECIPIENT;
import static org.countersign.app.online.solar.FakeSolar.SENDER;

import java.math.BigInteger;
import java.util.List;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.store.Store;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.testing.TestSession;
import org.countersign.chains.Coin;
import org.countersign.chains.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BalancesViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final FakeNode node = session.goOnline();
    private final KnownAccount club = session.watchAccount("solar", "testnet", SENDER, "Club");

    private BalancesViewModel entered() {
        BalancesViewModel model = new BalancesViewModel(
                session.records.accounts(), session.workspace, session.mode, session.background, session.texts);
        model.enter();
        session.settle();
        return model;
    }

    @Test
    void asksByItselfAndNotAgainWhileTheFigureIsFresh() {
        new FakeSolar(node);
        BalancesViewModel model = entered();
        assertThat(model.headline(club)).isEqualTo("100 tSXP");
        assertThat(model.caption(club)).isEqualTo("Checked just now");
        node.requests().clear();
        model.refresh();

        assertThat(entered().headline(club)).isEqualTo("100 tSXP");
        assertThat(node.requests()).isEmpty();
    }

    @Test
    void showsTheLastLookOfflineAndRenewsItOnline() {
        new FakeSolar(node);
        session.mode.set(false);
        new LastLook(
                        TestSession.NOW.minusSeconds(7300),
                        List.of(new Balance(new Coin("tSXP", 8), BigInteger.TEN.pow(8), BigInteger.ZERO, "")))
                .saveIn(session.workspace.store(), club.saved());
        BalancesViewModel model = entered();
        assertThat(model.headline(club) + ", " + model.caption(club)).isEqualTo("1 tSXP, Checked 2 hours ago");
        assertThat(node.requests()).isEmpty();

        session.mode.set(true);
        session.settle();
        assertThat(model.headline(club)).isEqualTo("100 tSXP");
    }

    @Test
    void readsTheFirstFormatAndPassesOverADamagedOne() {
        session.mode.set(false);
        Store store = session.workspace.store();
        store.set(
                "balances/solar/testnet/" + SENDER,
                "{'version':1,'at':0,'balances':[{'ticker':'tSXP','decimals':8,'total':'5','spendable':'4','note':''}]}"
                        .replace('\'', '"'));
        assertThat(entered().headline(club)).isEqualTo("0.00000005 tSXP");
        store.set("balances/solar/testnet/" + SENDER, "{");
        assertThat(entered().headline(club)).isEmpty();
    }

    @Test
    void showsNoFigureFromANodeOfAnotherNetworkAndThenLeavesItAlone() {
        new FakeSolar(node);
        node.on("GET /node/configuration", "{'data':{'nethash':'00'}}");
        session.watchAccount("solar", "testnet", RECIPIENT, "Other");
        BalancesViewModel model = entered();
        model.refresh();
        session.settle();

        assertThat(model.problem(club)).contains("Solar testnet");
        assertThat(model.headline(club)).isEmpty();
        assertThat(model.asking().get()).isFalse();
        assertThat(node.requests()).hasSize(1);
    }

    @Test
    void sendsNothingWhenTheUserGoesOfflineBeforeTheQuestionLeaves() {
        new FakeSolar(node);
        BalancesViewModel model = entered();
        node.requests().clear();
        model.askNow();
        session.mode.set(false);
        session.settle();

        assertThat(node.requests()).isEmpty();
    }

    @Test
    void practiceMayNotAskAPublicNodeUnprompted() {
        Network network = club.account().network();
        assertThat(session.mode.mayAskUnprompted(club.chain(), network)).isTrue();
        new NodeSettings(session.workspace.store()).saveUrl(club.chain(), network, Node.MAIN, "");
        assertThat(session.mode.mayAskUnprompted(club.chain(), network)).isFalse();
    }
}
