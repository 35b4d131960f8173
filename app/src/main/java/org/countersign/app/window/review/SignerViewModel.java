package org.countersign.app.window.review;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.countersign.app.core.Intake;
import org.countersign.app.core.workflow.SignerSearch;
import org.countersign.app.window.session.ActivityViewModel;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.DeviceViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.KeySpec;
import org.jspecify.annotations.Nullable;

/** Which key is to sign: a saved account, a typed path, or whichever of the Ledger's keys is the sender's. */
final class SignerViewModel {
    /** {@code saved} is null for an account that was read from the Ledger just now. */
    record Signer(String name, Account account, @Nullable KnownAccount saved) {
        static Signer unsaved(Account account) {
            return new Signer(account.key().path().toString(), account, null);
        }
    }

    private record Candidates(List<Account> accounts, Optional<String> sender) {}

    final ObservableList<Signer> choices = FXCollections.observableArrayList();
    final ObjectProperty<Signer> chosen = new SimpleObjectProperty<>();

    /** Used while no signer is chosen. Empty means that the sender is to be looked for. */
    final StringProperty path = new SimpleStringProperty("");

    private final List<KnownAccount> accounts;
    private final DeviceViewModel device;
    private final Background background;
    private final ActivityViewModel activity;
    private Intake.@Nullable Unsigned unsigned;
    private Optional<String> sender = Optional.empty();

    SignerViewModel(
            List<KnownAccount> accounts, DeviceViewModel device, Background background, ActivityViewModel activity) {
        this.accounts = accounts;
        this.device = device;
        this.background = background;
        this.activity = activity;
        chosen.subscribe(this::needDevice);
        path.subscribe(this::needDevice);
    }

    @Nullable
    Account account() {
        return chosen.get() == null ? null : chosen.get().account();
    }

    /** Lists who could sign this, and chooses the likeliest. */
    void offer(Intake.Unsigned request, @Nullable Account preferred, Runnable then) {
        unsigned = request;
        SignerSearch search = new SignerSearch(request);
        List<KnownAccount> saved = accounts.stream()
                .filter(known -> known.hasKey()
                        && known.chain().id().equals(request.chain().id()))
                .sorted(Comparator.comparing(known ->
                        !known.account().network().equals(request.request().network())))
                .toList();
        background.run(
                () -> new Candidates(
                        search.among(saved.stream().map(KnownAccount::account).toList(), preferred), search.sender()),
                found -> {
                    sender = found.sender();
                    choices.setAll(found.accounts().stream()
                            .map(account -> named(account, saved))
                            .toList());
                    if (preferred != null && !found.accounts().contains(preferred)) {
                        choices.add(0, Signer.unsaved(preferred));
                    }
                    chosen.set(choices.stream()
                            .findFirst()
                            .filter(first -> preferred != null || !request.isPreparedForAnother(first.account()))
                            .orElse(null));
                    needDevice();
                    then.run();
                },
                activity::fail);
    }

    /** With no saved account to go by, asks the Ledger. The listener hears whether the key is known to be the sender's. */
    void readFromDevice(Consumer<Boolean> found) {
        Intake.Unsigned request = requireNonNull(unsigned);
        SignerSearch search = new SignerSearch(request);
        String wanted = path.get().isBlank() ? sender.orElse(null) : null;
        activity.read(
                "add.searching",
                progress -> search.onDevice(device.service(), keyAtPath(search), wanted, progress),
                account -> {
                    try {
                        request.request().checkSigner(account);
                    } catch (InputException e) {
                        activity.fail(e);
                        return;
                    }
                    Signer read = Signer.unsaved(account);
                    choices.add(read);
                    chosen.set(read);
                    found.accept(wanted != null && search.isAddressOf(account, wanted));
                });
    }

    private static Signer named(Account account, List<KnownAccount> saved) {
        KnownAccount known = saved.stream()
                .filter(each -> each.account().publicKey().equals(account.publicKey()))
                .findFirst()
                .orElseThrow();
        return new Signer(known.name(), account, known);
    }

    private KeySpec keyAtPath(SignerSearch search) {
        return search.key(path.get().isBlank() ? null : path.get(), null);
    }

    private void needDevice() {
        if (unsigned == null) {
            return;
        }
        Signer signer = chosen.get();
        Chain chain = unsigned.chain();
        if (signer != null && signer.saved() != null) {
            device.need(signer.saved());
            return;
        }
        try {
            KeySpec key = signer != null ? signer.account().key() : keyAtPath(new SignerSearch(unsigned));
            device.need(chain, chain.keys().appsFor(key));
        } catch (InputException halfTyped) {
            device.need(chain, chain.keys().apps());
        }
    }
}
