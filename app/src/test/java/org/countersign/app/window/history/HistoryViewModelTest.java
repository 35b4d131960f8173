package org.countersign.app.window.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.store.Contact;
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
        assertThat(model.entries)
                .extracting(model::headline)
                .containsOnly("Send 1 tSXP to Landlord.")
                .hasSize(2);
    }

    @Test
    void showsOnlyTheAnswerToTheLatestSearch() {
        model.search.set("nothing like it");
        model.search.set(batch.signed().get(0).signed().id());
        session.worker.runNewest();
        session.settle();
        assertThat(model.entries).hasSize(1);
    }

    @Test
    void reopensAnEntryWithItsSignature() {
        List<SignedBatch> opened = new ArrayList<>();
        model.open(model.entries.get(0), opened::add);
        session.settle();
        assertThat(opened.get(0).batch().signed())
                .extracting(Batch.SignedItem::signed)
                .contains(batch.signed().get(1).signed());
    }
}
