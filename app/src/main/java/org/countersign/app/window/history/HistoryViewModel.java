package org.countersign.app.window.history;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.Workspace;
import org.countersign.app.files.HistoryCsv;
import org.countersign.app.files.ReviewJson;
import org.countersign.app.files.UserFiles;
import org.countersign.app.store.History;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** Searching, reopening and exporting the history. */
final class HistoryViewModel {
    private static final int MOST_NAMES_SEARCHED = 20;

    final StringProperty search = new SimpleStringProperty("");
    final ObservableList<History.Entry> entries = FXCollections.observableArrayList();

    private final Services services;
    private final AtomicInteger searches = new AtomicInteger();
    private Map<String, String> names = Map.of();

    HistoryViewModel(Services services) {
        this.services = services;
        search.subscribe((before, text) -> find());
    }

    void enter() {
        services.device().needAny();
        Map<String, String> known = new HashMap<>();
        services.records().contacts().forEach(contact -> known.put(contact.address(), contact.name()));
        services.records()
                .accounts()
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
        services.background()
                .run(
                        () -> number == searches.get()
                                ? services.workspace().store().history().search(wanted, addresses)
                                : List.<History.Entry>of(),
                        found -> {
                            if (number == searches.get()) {
                                entries.setAll(found);
                            }
                        },
                        services.notices()::failure);
    }

    String headline(History.Entry entry) {
        return Visible.line(Pattern.compile("\\w{26,}")
                .matcher(entry.summary())
                .replaceAll(address -> Matcher.quoteReplacement(nameOf(address.group()))));
    }

    String origin(History.Entry entry) {
        Chain chain = services.chains().byId(entry.chain());
        String network = chain.networks().stream()
                .filter(each -> each.id().equals(entry.network()))
                .map(Network::label)
                .findFirst()
                .orElse(chain.name());
        return Visible.line(services.texts()
                .get("history.origin", services.texts().time(entry.signedAt()), network, nameOf(entry.signer())));
    }

    private String nameOf(String address) {
        return names.getOrDefault(address, address);
    }

    void open(History.Entry entry) {
        Workspace workspace = services.workspace();
        String detail = services.texts()
                .get("history.detail", entry.signer(), services.texts().time(entry.signedAt()));
        services.background()
                .run(
                        () -> {
                            Chain chain = workspace.chains().byId(entry.chain());
                            History.Saved saved = workspace.store().history().open(entry);
                            Briefing briefing = workspace.brief(
                                    chain, ReviewJson.read(saved.review(), chain.network(entry.network())));
                            return new SignedBatch(
                                    SignedBatch.Origin.HISTORY,
                                    chain,
                                    List.of(briefing),
                                    List.of(saved.signed()),
                                    detail,
                                    workspace.isPractice(),
                                    Values.NONE,
                                    false);
                        },
                        services.navigator()::signed,
                        services.notices()::failure);
    }

    void export() {
        List<History.Entry> shown = List.copyOf(entries);
        services.exchange().save(UserFiles.safeName("history", "csv"), () -> HistoryCsv.write(shown));
    }
}
