package org.countersign.app.window.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.testing.RecordingNavigator.ToOpen;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AccountsViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final AccountsViewModel model =
            new AccountsViewModel(session.records.accounts(), session.exchange, session.navigator, session.texts);

    @Test
    void saysWhereEachAccountCameFrom() {
        KnownAccount read = session.addAccount("solar", "mainnet", 1, "Savings");
        KnownAccount watched = session.watchAccount("solar", "testnet", FakeSolar.RECIPIENT, "Club");
        KnownAccount imported = new KnownAccount(
                SavedAccount.of(read.chain(), read.account(), "Copy", null), read.chain(), read.account(), "");

        assertThat(model.accounts()).containsExactly(read, watched);
        assertThat(model.origin(read)).contains("Solar mainnet", "44'/3333'/0'/0/1", "Ledger 1");
        assertThat(model.origin(watched))
                .contains("Solar testnet", "address only")
                .doesNotContain("44'");
        assertThat(model.origin(imported)).endsWith("imported");
    }

    @Test
    void exportsEveryAccountToTheChosenFile() {
        KnownAccount read = session.addAccount("solar", "mainnet", 0, "Savings");
        session.watchAccount("solar", "testnet", FakeSolar.RECIPIENT, "Club");
        Path file = session.chooseTarget("accounts.json");

        model.exportAll();
        session.settle();

        assertThat(file).content().contains(read.account().publicKey(), FakeSolar.RECIPIENT);
        assertThat(session.noticeTexts()).containsExactly("Saved to " + file);
    }

    @Test
    void opensTheChosenFileToImportIt() {
        session.chooseFile("the accounts");

        model.importFile();

        assertThat(session.navigator.last(ToOpen.class).content().get())
                .asString(UTF_8)
                .isEqualTo("the accounts");
    }

    @Test
    void doesNothingWhenADialogIsCancelled() {
        model.importFile();
        model.exportAll();
        session.settle();

        assertThat(session.navigator.visits()).isEmpty();
        assertThat(session.noticeTexts()).isEmpty();
    }

    @Test
    void warnsOfADemoAccountOnlyOutsideTheDemo() {
        KnownAccount demo = session.addAccount("solar", "mainnet", 0, "Savings");
        assertThat(Trust.of(demo, false, session.texts).text()).contains("anyone can spend");
        assertThat(Trust.of(demo, true, session.texts).text()).isEqualTo("Not yet verified");
    }
}
