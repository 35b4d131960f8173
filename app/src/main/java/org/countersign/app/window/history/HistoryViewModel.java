package org.countersign.app.window.history;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.countersign.app.core.Workspace;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.files.HistoryCsv;
import org.countersign.app.files.UserFiles;
import org.countersign.app.store.History;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.Exchange;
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
    private static final int MOST_NAMES_SEARCHED = 20;

    final StringProperty search = new SimpleStringProperty("");
    final ObservableList<History.Entry> entries = FXCollections.observableArrayList();

    private final Workspace workspace;
    private final Records records;
    private final Background background;
    private final Exchange exchange;
    private final Notices notices;
    private final Texts texts;
    private final AtomicInteger searches = new AtomicInteger();
    private Map<String, String> names = Map.of();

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
    }

    void enter() {
        Map<String, String> known = new HashMap<>();
        records.contacts().forEach(contact -> known.put(contact.address(), contact.name()));
        records.accounts()
                .forEach(account ->
                        known.put(account.account().address(), account.saved().name()));
        names = known;
        find();
    }

    /** A name finds the entries of its address. */
    private void find() {
        String wanted = Text.strip(search.get()).toLowerCase(Locale.ROOT);
        List<String> addresses = names.entrySet().stream()
                .filter(name -> !wanted.isEmpty()
                        && name.getValue().toLowerCase(Locale.ROOT).contains(wanted))
                .map(Map.Entry::getKey)
                .limit(MOST_NAMES_SEARCHED)
                .toList();
        int number = searches.incrementAndGet();
        background.run(
                () -> number == searches.get()
                        ? workspace.store().history().search(wanted, addresses)
                        : List.<History.Entry>of(),
                found -> {
                    if (number == searches.get()) {
                        entries.setAll(found);
                    }
                },
                notices::failure);
    }

    String headline(History.Entry entry) {
        return Visible.line(Pattern.compile("\\w{26,}")
                .matcher(entry.summary())
                .replaceAll(address -> Matcher.quoteReplacement(nameOf(address.group()))));
    }

    String origin(History.Entry entry) {
        Chain chain = workspace.chains().byId(entry.chain());
        String network = chain.networks().stream()
                .filter(each -> each.id().equals(entry.network()))
                .map(Network::label)
                .findFirst()
                .orElse(chain.name());
        return Visible.line(texts.get("history.origin", texts.time(entry.signedAt()), network, nameOf(entry.signer())));
    }

    private String nameOf(String address) {
        return names.getOrDefault(address, address);
    }

    void open(History.Entry entry, Consumer<SignedBatch> show) {
        String detail = texts.get("history.detail", entry.signer(), texts.time(entry.signedAt()));
        background.run(
                () -> SignedBatch.of(SignedBatch.Origin.HISTORY, Batch.ofHistory(workspace, entry), detail),
                show,
                notices::failure);
    }

    void export() {
        List<History.Entry> shown = List.copyOf(entries);
        exchange.save(UserFiles.safeName("history", "csv"), () -> HistoryCsv.write(shown));
    }
}
