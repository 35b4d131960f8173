package org.countersign.app.window.signed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Journal;
import org.countersign.app.core.workflow.Tally;
import org.countersign.app.store.History;
import org.countersign.app.store.TransactionState;
import org.countersign.app.window.testing.SolarRequests;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SignedViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private SignedViewModel open(Batch batch) {
        SignedViewModel model = new SignedViewModel(
                new SimpleObjectProperty<>(batch),
                session.workspace,
                session.background,
                session.exchange,
                session.notices);
        session.settle();
        return model;
    }

    private String saved(SignedViewModel model) throws IOException {
        Path file = session.chooseTarget("signed");
        model.save();
        session.settle();
        return Files.readString(file);
    }

    @Test
    void savesOneTransactionInItsChainsFormatAndSeveralInOurs() throws IOException {
        assertThat(saved(open(SolarRequests.signed(session, 7))))
                .contains("senderPublicKey")
                .doesNotContain("countersign-signed");
        assertThat(saved(open(SolarRequests.signed(session, 7, 8)))).contains("countersign-signed");
    }

    @Test
    void takesUpAStateThatChangedInTheBackground() {
        Batch batch = SolarRequests.signed(session, 7, 8);
        SignedViewModel model = open(batch);
        session.workspace
                .store()
                .transactions()
                .update(
                        "solar",
                        "testnet",
                        batch.signed().get(0).signed(),
                        before -> before.then(TransactionState.CONFIRMED, "", TestSession.NOW));
        model.refresh();
        session.settle();
        assertThat(model.overview.get().tally().payments()).containsOnlyKeys(Tally.Fate.PAID, Tally.Fate.WAITING);
    }

    @Test
    void discardsOnlyWhatIsNotSigned() {
        SolarRequests.signed(session, 6);
        Batch rest = SolarRequests.transfers(session, session.records.accounts().get(0), 7, 8);
        new Journal(session.workspace).keepUnsigned(rest, null);
        History history = session.workspace.store().history();
        assertThat(history.searchAll("", List.of())).hasSize(3);
        open(rest).discardUnsigned(session.navigator::back);
        session.settle();
        assertThat(history.searchAll("", List.of()))
                .extracting(History.Entry::isPrepared)
                .containsExactly(false);
    }
}
