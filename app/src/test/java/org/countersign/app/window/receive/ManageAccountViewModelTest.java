package org.countersign.app.window.receive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.assertj.core.groups.Tuple;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.testing.RecordingNavigator.ToSection;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ManageAccountViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final ManageAccountViewModel model = new ManageAccountViewModel(
            session.addAccount("solar", "mainnet", 0, "Savings"),
            session.records,
            session.navigator,
            session.notices,
            session.texts);

    private void rename(String account, String wallet) {
        model.name.set(account);
        model.walletName.set(wallet);
        model.rename();
        session.settle();
    }

    private List<Tuple> savedNames() {
        session.records.reload(() -> {});
        session.settle();
        return session.records.accounts().stream()
                .map(known -> tuple(known.name(), known.walletName()))
                .toList();
    }

    @Test
    void renamesTheAccountAndItsLedger() {
        rename(" Pension ", "In the safe");

        assertThat(savedNames()).containsExactly(tuple("Pension", "In the safe"));
        assertThat(session.noticeTexts()).containsExactly("Names saved.");
    }

    @Test
    void savesNeitherNameWhenOneIsRefused() {
        rename("Pension", "");

        assertThat(model.nameError.get()).contains("A name needs");
        assertThat(savedNames()).containsExactly(tuple("Savings", "Ledger 1"));
    }

    @Test
    void removesTheAccountOnlyAtTheSecondPress() {
        model.remove();
        assertThat(savedNames()).hasSize(1);
        assertThat(model.removing.get()).isTrue();

        model.remove();

        assertThat(savedNames()).isEmpty();
        assertThat(session.navigator.last(ToSection.class).section()).isEqualTo(Navigator.Section.ACCOUNTS);
    }
}
