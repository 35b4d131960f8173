package org.countersign.app.window.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.store.Contact;
import org.countersign.app.store.TransactionState;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.app.window.testing.SolarRequests;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HistoryViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final HistoryViewModel model = new HistoryViewModel(
            session.workspace, session.records, session.background, session.exchange, session.notices, session.texts);
    private final Batch batch = SolarRequests.signed(session, 7, 8);

    @BeforeEach
    void enter() {
        session.records.change(
                store -> store.contacts().add(List.of(new Contact("solar", "Landlord", FakeSolar.RECIPIENT, "", ""))),
                model::enter);
        session.settle();
    }

    @Test
    void findsEntriesByAContactsName() {
        model.search.set("landl");
        session.settle();
        assertThat(model.rows)
                .extracting(HistoryRow::headline)
                .containsOnly("Send 1 tSXP to Landlord.")
                .hasSize(2);
    }

    @Test
    void showsOnlyTheAnswerToTheLatestSearch() {
        model.search.set("nothing like it");
        model.search.set(batch.signed().get(0).signed().id());
        session.worker.runNewest();
        session.settle();
        assertThat(model.rows).hasSize(1);
    }

    @Test
    void reopensAnEntryWithItsSignature() {
        List<SignedBatch> opened = new ArrayList<>();
        model.open(model.rows.get(0).entry(), opened::add);
        session.settle();
        assertThat(opened.get(0).batch().signed())
                .extracting(Batch.SignedItem::signed)
                .contains(batch.signed().get(1).signed());
    }

    @Test
    void showsTheCounterpartyAndAmountAndFiltersByStateAndAccount() {
        assertThat(model.rows)
                .extracting(HistoryRow::account, HistoryRow::counterparty, HistoryRow::amount)
                .containsOnly(tuple("Savings", "Landlord", "1 tSXP"));
        session.workspace
                .store()
                .transactions()
                .update(
                        "solar",
                        "testnet",
                        batch.signed().get(0).signed(),
                        before -> before.then(TransactionState.EXPIRED, "", TestSession.NOW));
        model.states.add(TransactionState.EXPIRED);
        session.settle();
        assertThat(model.rows)
                .extracting(row -> row.entry().transactionId())
                .containsExactly(batch.signed().get(0).signed().id());
        assertThat(model.accounts).containsExactly("", "Savings");
        model.account.set("Spending");
        session.settle();
        assertThat(model.rows).isEmpty();
    }

    @Test
    void givesAnAccountantARowForEachEffect() throws IOException {
        Path file = session.chooseTarget("effects.csv");
        model.exportEffects();
        session.settle();
        assertThat(Files.readAllLines(file))
                .hasSize(5)
                .filteredOn(line -> line.replace("\"", "")
                        .contains(",signed,pay," + FakeSolar.SENDER + "," + FakeSolar.RECIPIENT + ",tSXP,1,exact,"))
                .hasSize(2);
    }
}
