package org.countersign.app.window.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.countersign.app.core.SharedAccounts;
import org.countersign.app.core.Workspace;
import org.countersign.app.store.Contact;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.store.Store;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** The store's accounts, wallets and contacts, as lists that the UI thread can read at once. */
public final class Records {
    private record Snapshot(
            List<KnownAccount> accounts, List<Contact> contacts, Map<String, Map<String, String>> wallets) {}

    private final ObservableList<KnownAccount> accounts = FXCollections.observableArrayList();
    private final ObservableList<Contact> contacts = FXCollections.observableArrayList();
    private final ObjectProperty<Map<String, Map<String, String>>> wallets = new SimpleObjectProperty<>(Map.of());
    private final Workspace workspace;
    private final Background background;
    private final Notices notices;

    public Records(Workspace workspace, Background background, Notices notices) {
        this.workspace = workspace;
        this.background = background;
        this.notices = notices;
    }

    public ObservableList<KnownAccount> accounts() {
        return accounts;
    }

    public ObservableList<Contact> contacts() {
        return contacts;
    }

    /** Wallets' names, by chain and then by fingerprint. */
    public ObservableValue<Map<String, Map<String, String>>> wallets() {
        return wallets;
    }

    public Map<String, String> walletsOf(Chain chain) {
        return wallets.get().getOrDefault(chain.id(), Map.of());
    }

    public Optional<KnownAccount> find(SavedAccount wanted) {
        return accounts.stream().filter(known -> known.saved().isSameAs(wanted)).findFirst();
    }

    /** Also picks up what the command line has saved meanwhile. */
    public void reload(Runnable then) {
        background.run(
                () -> workspace.store().orElse(this::read, new Snapshot(List.of(), List.of(), Map.of())),
                snapshot -> {
                    wallets.set(snapshot.wallets());
                    replace(accounts, snapshot.accounts());
                    replace(contacts, snapshot.contacts());
                    then.run();
                },
                notices::failure);
    }

    public void change(Consumer<Store> change, Runnable then) {
        change(change, then, notices::failure);
    }

    public void change(Consumer<Store> change, Runnable then, Consumer<Throwable> failed) {
        background.change(() -> change.accept(workspace.store()), () -> reload(then), failed);
    }

    private static <T> void replace(ObservableList<T> list, List<T> items) {
        if (!list.equals(items)) {
            list.setAll(items);
        }
    }

    private Snapshot read() {
        Store store = workspace.store();
        Map<String, Map<String, String>> names = new HashMap<>();
        workspace
                .chains()
                .all()
                .forEach(chain -> names.put(chain.id(), store.accounts().wallets(chain.id())));
        List<SavedAccount> all = store.accounts().all();
        List<KnownAccount> known = all.stream()
                .map(saved -> {
                    Chain chain = workspace.chains().byId(saved.chain());
                    String wallet = saved.wallet() == null
                            ? ""
                            : names.getOrDefault(chain.id(), Map.of()).getOrDefault(saved.wallet(), "");
                    return new KnownAccount(
                            saved, chain, saved.account(chain), Visible.line(wallet), shared(saved, chain, all));
                })
                .toList();
        return new Snapshot(known, store.contacts().all(), names);
    }

    private static @Nullable SharedAccount shared(SavedAccount saved, Chain chain, List<SavedAccount> all) {
        try {
            return saved.control() == null
                    ? null
                    : new SharedAccounts(chain, chain.network(saved.network()), all)
                            .find(saved.address())
                            .orElse(null);
        } catch (InputException misdescribed) {
            return null;
        }
    }
}
