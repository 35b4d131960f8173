package org.countersign.app.window.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import javafx.util.Subscription;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.testing.RecordingNavigator.ToReceive;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AddAccountViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private static final String FIRST = "SSdBDdccZ2h7XNpvZmMRP2WMHJ4VoqYFvZ";

    private AddAccountViewModel model;
    private Subscription presence;

    private void enter(boolean guided) {
        model = new AddAccountViewModel(
                session.chains.byId("solar"),
                guided,
                session.device,
                session.newActivity(),
                new AccountSaver(session.records, session.navigator, session.notices, session.texts),
                session.texts,
                session.ui);
        presence = model.enter();
    }

    private void enterAndList() {
        enter(false);
        session.demo.openApp("Solar");
        session.settleUntil("the first accounts", () -> model.found.size() == 5);
    }

    private String said() {
        return model.activity.report().get().text();
    }

    private List<String> addresses() {
        return model.found.stream().map(entry -> entry.account().address()).toList();
    }

    @Test
    void waitsForTheAppAndThenListsFiveAccountsAtATime() {
        enter(false);
        assertThat(session.device.need().get().apps().get(0).name()).isEqualTo("Solar");
        assertThat(model.found).isEmpty();

        session.demo.openApp("Solar");
        session.settleUntil("the first accounts", () -> model.found.size() == 5);
        model.more();
        session.settleUntil("more accounts", () -> model.found.size() == 10);

        assertThat(addresses()).startsWith(FIRST).doesNotHaveDuplicates();
        assertThat(session.records.accounts()).isEmpty();
    }

    @Test
    void addsTheFirstAccountByItselfInTheGuide() {
        enter(true);
        session.demo.openApp("Solar");
        session.settleUntil(
                "the account's page", () -> !session.navigator.visits().isEmpty());

        KnownAccount added = session.navigator.last(ToReceive.class).account();
        assertThat(added.account().address()).isEqualTo(FIRST);
        assertThat(added.name()).isEqualTo("Solar 1");
        assertThat(added.walletName()).isEqualTo("Ledger 1");
    }

    @Test
    void numbersAccountsAndKeepsOneNameForTheirLedger() {
        enterAndList();
        model.add(model.found.get(0));
        session.settle();
        model.add(model.found.get(3));
        session.settle();

        assertThat(session.records.accounts())
                .extracting(KnownAccount::name, KnownAccount::walletName)
                .containsExactly(tuple("Solar 1", "Ledger 1"), tuple("Solar 2", "Ledger 1"));
        assertThat(model.found).map(model::isSaved).containsExactly(true, false, false, true, false);
    }

    @Test
    void neverListsTheLastNetworksAccountsUnderTheNextOne() {
        enterAndList();
        model.more();
        model.network.set(model.chain.get().network("testnet"));
        session.settleUntil(
                "the testnet's accounts",
                () -> !model.found.isEmpty() && !model.activity.running().get());

        assertThat(addresses()).hasSize(5).startsWith(FakeSolar.SENDER).allMatch(address -> address.startsWith("D"));
    }

    @Test
    void findsThePathOfAKnownAddress() {
        String seventh =
                session.addAccount("solar", "mainnet", 7, "Far").account().address();
        enterAndList();

        model.address.set(" " + seventh + " ");
        model.find();
        session.settleUntil("the find", () -> model.found.size() == 6);

        assertThat(addresses()).startsWith(seventh);
        assertThat(said()).contains("44'/3333'/0'/0/7");
    }

    @Test
    void refusesABadPathOrAddressBesideItsFieldUntilItIsEdited() {
        enter(false);
        model.path.set("m/44'/0'/0'");
        model.readPath();
        model.address.set(FakeSolar.RECIPIENT);
        model.watch();
        session.settle();

        assertThat(model.pathError.get()).isNotEmpty();
        assertThat(model.addressError.get()).contains("belongs to Solar testnet");
        assertThat(session.records.accounts()).isEmpty();

        model.path.set("m/44'");
        model.address.set("S");
        assertThat(model.pathError.get() + model.addressError.get()).isEmpty();
    }

    @Test
    void watchesAnAddressWithNoLedger() {
        session.demo.setPlugged(false);
        enter(false);
        model.address.set(FIRST);
        model.watch();
        session.settle();

        KnownAccount watched = session.navigator.last(ToReceive.class).account();
        assertThat(watched.name()).isEqualTo("Watched Solar 1");
        assertThat(watched.hasKey()).isFalse();
    }

    @Test
    void addsNothingOnceTheGuideHasBeenLeft() {
        enter(true);
        presence.unsubscribe();
        session.openApp("Solar");

        assertThat(model.activity.running().get()).isFalse();
        assertThat(model.found).isEmpty();
        assertThat(session.navigator.visits()).isEmpty();
    }
}
