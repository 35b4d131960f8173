package org.countersign.app.window.accounts;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Subscription;
import org.countersign.app.window.session.ActivityViewModel;
import org.countersign.app.window.session.DeviceViewModel;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Network;
import org.countersign.chains.PathTemplate;
import org.countersign.chains.text.Text;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.LedgerApp;
import org.jspecify.annotations.Nullable;

/** Reading accounts from the Ledger: in order, at a custom path, or by looking for an address. Or just watching one. */
final class AddAccountViewModel {
    private static final int PAGE = 5;
    private static final int SEARCHED = 50;

    /** An account, with the fingerprint of the wallet that gave it. */
    record Found(Account account, String wallet) {}

    final ObjectProperty<Chain> chain = new SimpleObjectProperty<>();
    final ObjectProperty<Network> network = new SimpleObjectProperty<>();
    final ObjectProperty<String> scheme = new SimpleObjectProperty<>();
    final ObservableList<Network> networks = FXCollections.observableArrayList();
    final ObservableList<String> schemes = FXCollections.observableArrayList();
    final ObservableList<Found> found = FXCollections.observableArrayList();
    final StringProperty path = new SimpleStringProperty("");
    final StringProperty pathError = new SimpleStringProperty("");
    final StringProperty address = new SimpleStringProperty("");
    final StringProperty addressError = new SimpleStringProperty("");
    final ActivityViewModel activity;
    final boolean guided;

    private final DeviceViewModel device;
    private final AccountSaver saver;
    private final Texts texts;
    private final Executor ui;

    private int listed;
    private boolean active;
    /** What to do as soon as the right app is open. */
    private @Nullable Runnable pending;

    AddAccountViewModel(
            Chain first,
            boolean guided,
            DeviceViewModel device,
            ActivityViewModel activity,
            AccountSaver saver,
            Texts texts,
            Executor ui) {
        this.guided = guided;
        this.device = device;
        this.activity = activity;
        this.saver = saver;
        this.texts = texts;
        this.ui = ui;
        scheme.subscribe((before, chosen) -> restart());
        network.subscribe((before, chosen) -> {
            schemes.setAll(chain.get().keys().schemes(chosen));
            scheme.set(schemes.get(0));
            restart();
        });
        chain.subscribe((before, chosen) -> {
            networks.setAll(chosen.networks());
            network.set(networks.get(0));
        });
        chain.set(first);
        path.subscribe((before, text) -> pathError.set(""));
        address.subscribe((before, text) -> addressError.set(""));
    }

    /** The chain whose app is open on the Ledger, or else the first. */
    static Chain startingChain(List<Chain> chains, DeviceViewModel device) {
        String open = device.state().get() instanceof DeviceState.Ready ready ? ready.app() : "";
        return chains.stream()
                .filter(chain ->
                        chain.keys().apps().stream().anyMatch(app -> app.name().equals(open)))
                .findFirst()
                .orElse(chains.get(0));
    }

    Subscription enter() {
        active = true;
        restart();
        return Subscription.combine(
                device.state().subscribe((before, state) -> proceed()),
                // Deferred, so that an operation's own ending is handled before the next begins.
                activity.running().subscribe((before, running) -> ui.execute(this::proceed)),
                () -> {
                    active = false;
                    activity.cancel();
                });
    }

    boolean isSaved(Found entry) {
        return saver.wasRead(chain.get(), entry.account());
    }

    private KeySpec key() {
        return chain.get().keys().key(network.get(), null, scheme.get());
    }

    private void restart() {
        if (active) {
            activity.cancel();
            found.clear();
            listed = 0;
            more();
        }
    }

    void more() {
        PathTemplate template = chain.get().keys().paths(network.get()).get(0);
        List<KeySpec> keys = IntStream.range(listed, listed + (guided ? 1 : PAGE))
                .mapToObj(index -> key().at(template.at(index)))
                .toList();
        read(keys, accounts -> {
            listed += accounts.size();
            accounts.stream().filter(entry -> !found.contains(entry)).forEach(found::add);
            if (guided) {
                add(accounts.get(0));
            }
        });
    }

    void readPath() {
        try {
            read(
                    List.of(chain.get().keys().key(network.get(), Bip32Path.parse(path.get()), scheme.get())),
                    accounts -> showFirst(accounts.get(0)));
        } catch (InputException e) {
            pathError.set(texts.failure(e));
        }
    }

    void find() {
        checkedAddress()
                .ifPresent(wanted -> whenReady(
                        chain.get().keys().apps(),
                        () -> activity.read(
                                "add.searching",
                                progress -> device.wallet(chain.get()).find(network.get(), wanted, SEARCHED, progress),
                                result -> result.ifPresentOrElse(
                                        account -> read(List.of(account.key()), accounts -> showFirst(accounts.get(0))),
                                        () -> activity.say(
                                                ActivityViewModel.Tone.NEUTRAL,
                                                texts.get("add.notFound", SEARCHED))))));
    }

    void watch() {
        checkedAddress().ifPresent(watched -> saver.watch(chain.get(), network.get(), watched));
    }

    void add(Found entry) {
        saver.add(chain.get(), entry.account(), entry.wallet());
    }

    private Optional<String> checkedAddress() {
        try {
            return Optional.of(chain.get().keys().canonical(network.get(), Text.withoutSpace(address.get())));
        } catch (InputException e) {
            addressError.set(texts.failure(e));
            return Optional.empty();
        }
    }

    private void showFirst(Found entry) {
        found.remove(entry);
        found.add(0, entry);
        activity.say(
                ActivityViewModel.Tone.GOOD,
                texts.get("add.found", entry.account().key().path()));
    }

    /** The wallet's own key is read in the same operation, so that no swap can come between. */
    private void read(List<KeySpec> keys, Consumer<List<Found>> then) {
        Chain itsChain = chain.get();
        List<KeySpec> all = Stream.concat(keys.stream(), Stream.of(DeviceViewModel.identityKey(itsChain)))
                .toList();
        whenReady(
                itsChain.keys().appsFor(keys.get(0)),
                () -> activity.read(
                        "add.reading", progress -> device.wallet(itsChain).read(all, progress), accounts -> {
                            String wallet = DeviceViewModel.fingerprint(accounts.get(keys.size()));
                            then.accept(accounts.subList(0, keys.size()).stream()
                                    .map(account -> new Found(account, wallet))
                                    .toList());
                        }));
    }

    private void whenReady(List<LedgerApp> apps, Runnable action) {
        device.need(chain.get(), apps);
        pending = action;
        proceed();
    }

    private void proceed() {
        Runnable action = pending;
        if (action == null || !active || activity.running().get()) {
            return;
        }
        if (device.ready().get()) {
            pending = null;
            action.run();
        } else {
            // The page shows the device's next step in its place.
            activity.clear();
        }
    }
}
