package org.countersign.app.window.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.online.solar.FakeSolar.RECIPIENT;
import static org.countersign.app.online.solar.FakeSolar.SENDER;
import static org.countersign.app.online.solar.SolarRecords.transfer;

import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.online.solar.SolarRecords;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.window.testing.TestSession;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.ledger.DeviceState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class UsedAccountsViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    @Test
    void listsAccountsUntilFiveInARowAreUnused() {
        FakeNode node = session.goOnline();
        new FakeSolar(node);
        SolarRecords.answerForUnusedAddresses(node);
        String emptied =
                session.addAccount("solar", "testnet", 3, "Emptied").account().address();
        SolarRecords.list(node, emptied, transfer(emptied, RECIPIENT, 5, ""));
        Chain solar = session.chains.byId("solar");
        AddAccountViewModel list = new AddAccountViewModel(
                solar,
                false,
                session.device,
                session.newActivity(),
                new AccountSaver(session.records, session.navigator, session.notices, session.texts),
                session.texts,
                session.ui);
        list.network.set(solar.network("testnet"));
        UsedAccountsViewModel model = new UsedAccountsViewModel(list, session.mode, session.background, session.texts);
        model.enter();
        list.enter();
        session.demo.openApp("Solar");
        session.settleUntil("the end of the search", () -> model.status.get().contains("stopped"));

        assertThat(list.found).hasSize(10);
        assertThat(model.used.keySet())
                .filteredOn(model.used::get)
                .extracting(Account::address)
                .containsExactlyInAnyOrder(SENDER, emptied);
    }

    @Test
    void startsOnTheAppThatIsOpen() {
        session.device.needAny();
        session.demo.openApp("Stellar");
        session.settleUntil(
                "the app",
                () -> session.device.state().get() instanceof DeviceState.Ready ready
                        && ready.app().equals("Stellar"));
        assertThat(AddAccountViewModel.startingChain(session.chains.all(), session.device)
                        .id())
                .isEqualTo("stellar");
    }
}
