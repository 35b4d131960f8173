package org.countersign.app.window.history;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
import org.countersign.app.store.TransactionState;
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

    /** The name of the one account to show; empty for all. */
    final StringProperty account = new SimpleStringProperty("");

    /** The states to show; none for all. */
    final ObservableList<TransactionState> states = FXCollections.observableArrayList();

    final ObservableList<String> accounts = FXCollections.observableArrayList("");
    final ObservableList<HistoryRow> rows = FXCollections.observableArrayList();

    private record Found(List<HistoryRow> rows, List<String> accounts) {}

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
        account.subscribe((before, wanted) -> find());
        states.subscribe(this::find);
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
        Predicate<HistoryRow> filter = filter();
        HistoryNames known = names;
        int number = searches.incrementAndGet();
        background.run(
                () -> {
                    List<HistoryRow> all = number == searches.get()
                            ? rowsOf(workspace.store().history().searchAll(wanted, addresses), known)
                            : List.of();
                    return new Found(
                            all.stream().filter(filter).toList(),
                            all.stream()
                                    .map(HistoryRow::account)
                                    .distinct()
                                    .sorted()
                                    .toList());
                },
                found -> {
                    if (number == searches.get()) {
                        rows.setAll(found.rows());
                        found.accounts().stream()
                                .filter(name -> !accounts.contains(name))
                                .forEach(accounts::add);
                    }
                },
                notices::failure);
    }

    boolean isFiltered() {
        return !search.get().isEmpty() || !account.get().isEmpty() || !states.isEmpty();
    }

    private Predicate<HistoryRow> filter() {
        boolean unfinished = unfinishedOnly.get();
        String name = account.get();
        List<TransactionState> wanted = List.copyOf(states);
        return row -> (!unfinished || row.entry().isUnfinished())
                && (name.isEmpty() || name.equals(row.account()))
                && (wanted.isEmpty() || row.state().filter(wanted::contains).isPresent());
    }

    private List<HistoryRow> rowsOf(List<History.Entry> entries, HistoryNames known) {
        Map<String, String> networks = new HashMap<>();
        return entries.stream()
                .map(entry -> new HistoryRow(
                        entry,
                        Visible.line(known.markedFirst(entry.signer())),
                        networks.computeIfAbsent(entry.chain() + "/" + entry.network(), key -> networkOf(entry)),
                        entry.gist().counterparties() > 1
                                ? texts.get("history.recipients", entry.gist().counterparties())
                                : Visible.line(known.markedFirst(entry.gist().counterparty())),
                        Visible.line(known.in(entry.summary()))))
                .toList();
    }

    private String networkOf(History.Entry entry) {
        Chain chain = workspace.chains().byId(entry.chain());
        return Visible.line(chain.networks().stream()
                .filter(each -> each.id().equals(entry.network()))
                .map(Network::label)
                .findFirst()
                .orElse(chain.name()));
    }

    void open(History.Entry entry, Consumer<SignedBatch> show) {
        String detail = texts.get("history.detail", entry.signer(), texts.time(entry.signedAt()));
        background.run(
                () -> SignedBatch.of(SignedBatch.Origin.HISTORY, new Journal(workspace).open(entry), detail),
                show,
                notices::failure);
    }

    void export() {
        List<History.Entry> shown = signedEntries();
        exchange.save(UserFiles.safeName("history", "csv"), () -> HistoryCsv.write(shown));
    }

    void exportEffects() {
        List<History.Entry> shown = signedEntries();
        exchange.save(UserFiles.safeName("effects", "csv"), () -> new Journal(workspace).effectsTable(shown));
    }

    private List<History.Entry> signedEntries() {
        return rows.stream()
                .map(HistoryRow::entry)
                .filter(entry -> !entry.isPrepared())
                .toList();
    }
}
