package org.countersign.app.window.history;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.countersign.app.core.HistoryNames;
import org.countersign.app.core.Workspace;
import org.countersign.app.core.workflow.Journal;
import org.countersign.app.files.HistoryCsv;
import org.countersign.app.files.UserFiles;
import org.countersign.app.store.History;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.Exchange;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.Records;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** Searching, reopening and exporting the history. */
final class HistoryViewModel {

    final StringProperty search = new SimpleStringProperty("");
    final BooleanProperty unfinishedOnly = new SimpleBooleanProperty();
    final ObservableList<History.Entry> entries = FXCollections.observableArrayList();

    private final Workspace workspace;
    private final Records records;
    private final Background background;
    private final Exchange exchange;
    private final Notices notices;
    private final Texts texts;
    private final AtomicInteger searches = new AtomicInteger();
    private HistoryNames names = new HistoryNames(List.of(), List.of());

    HistoryViewModel(
            Workspace workspace,
            Records records,
            Background background,
            Exchange exchange,
            Notices notices,
            Texts texts) {
        this.workspace = workspace;
        this.records = records;
        this.background = background;
        this.exchange = exchange;
        this.notices = notices;
        this.texts = texts;
        search.subscribe((before, text) -> find());
        unfinishedOnly.subscribe((before, wanted) -> find());
    }

    void enter() {
        names = new HistoryNames(
                records.accounts().stream().map(KnownAccount::saved).toList(), records.contacts());
        find();
    }

    /** A name finds the entries of its address. */
    void find() {
        String wanted = Text.strip(search.get()).toLowerCase(Locale.ROOT);
        List<String> addresses = names.addressesOf(wanted);
        boolean all = !unfinishedOnly.get();
        int number = searches.incrementAndGet();
        background.run(
                () -> number == searches.get()
                        ? workspace.store().history().searchAll(wanted, addresses).stream()
                                .filter(entry -> all || entry.isUnfinished())
                                .toList()
                        : List.<History.Entry>of(),
                found -> {
                    if (number == searches.get()) {
                        entries.setAll(found);
                    }
                },
                notices::failure);
    }

    String headline(History.Entry entry) {
        return Visible.line(names.in(entry.summary()));
    }

    String origin(History.Entry entry) {
        Chain chain = workspace.chains().byId(entry.chain());
        String network = chain.networks().stream()
                .filter(each -> each.id().equals(entry.network()))
                .map(Network::label)
                .findFirst()
                .orElse(chain.name());
        return Visible.line(
                texts.get("history.origin", texts.time(entry.signedAt()), network, names.in(entry.signer())));
    }

    void open(History.Entry entry, Consumer<SignedBatch> show) {
        String detail = texts.get("history.detail", entry.signer(), texts.time(entry.signedAt()));
        background.run(
                () -> SignedBatch.of(SignedBatch.Origin.HISTORY, new Journal(workspace).open(entry), detail),
                show,
                notices::failure);
    }

    void export() {
        List<History.Entry> shown =
                entries.stream().filter(entry -> !entry.isPrepared()).toList();
        exchange.save(UserFiles.safeName("history", "csv"), () -> HistoryCsv.write(shown));
    }
}
