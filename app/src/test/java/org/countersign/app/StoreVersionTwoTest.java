package org.countersign.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.countersign.app.core.Workspace;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Journal;
import org.countersign.app.online.polkadot.FakeWestend;
import org.countersign.app.store.Contact;
import org.countersign.app.store.Origin;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.store.Store;
import org.countersign.app.store.TransactionState;
import org.countersign.chains.AccountControl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What version 2 of the store wrote must open, whole, for ever. The fixture is never edited or made again. */
class StoreVersionTwoTest {
    private Workspace workspace;
    private Store store;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/fixtures/v2/countersign.db")) {
            Files.copy(in, folder.resolve(Store.FILE_NAME));
        }
        workspace = new Workspace(folder, false, Clock.systemUTC(), notice -> {
            throw new AssertionError(notice.message());
        });
        store = workspace.store();
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    @Test
    void keepsOriginsAndWhoActsForAnAccount() {
        assertThat(store.accounts().all())
                .extracting(SavedAccount::name, SavedAccount::origin, SavedAccount::control)
                .containsExactly(
                        tuple(
                                "Club",
                                Origin.TYPED,
                                new AccountControl.Multisig(2, List.of(FakeWestend.SENDER, FakeWestend.RECIPIENT))),
                        tuple("Cold", Origin.TYPED, new AccountControl.Proxy(FakeWestend.SENDER)));
        assertThat(store.contacts().all())
                .extracting(Contact::name, Contact::origin, Contact::nameImported)
                .containsExactly(tuple("Landlord", Origin.DEMO, true));
    }

    @Test
    void keepsEachStateWithItsReviewAndCanGoOnWithWhatWasPrepared() {
        List<Batch> batches = store.history().searchAll("", List.of()).stream()
                .map(new Journal(workspace)::open)
                .toList();

        assertThat(batches)
                .extracting(batch -> batch.items().get(0).state())
                .containsExactly(TransactionState.SIGNED, TransactionState.PREPARED, TransactionState.CONFIRMED);
        assertThat(batches.get(2).signed().get(0).shown().review().effects().totals())
                .extracting(total -> total.amount().text())
                .containsExactly("5 XLM");
        assertThat(batches.get(1).next()).isPresent();
        assertThat(batches.get(1).rules().get(0).weights()).hasSize(3);
    }
}
