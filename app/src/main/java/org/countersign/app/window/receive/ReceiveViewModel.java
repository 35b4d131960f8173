package org.countersign.app.window.receive;

import java.util.stream.Collectors;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.util.Subscription;
import org.countersign.app.files.ContactCheck;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.window.session.ActivityViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Visible;

/** An account's address, and what can be done with the account. */
final class ReceiveViewModel {
    final ObjectProperty<KnownAccount> account;
    final StringProperty name = new SimpleStringProperty();
    final StringProperty walletName = new SimpleStringProperty();
    final StringProperty nameError = new SimpleStringProperty("");
    final StringProperty balance = new SimpleStringProperty("");
    final BooleanProperty asking = new SimpleBooleanProperty();
    final BooleanProperty removing = new SimpleBooleanProperty();
    final ActivityViewModel activity;
    final BooleanBinding canVerify;

    private final Services services;
    private final Texts texts;

    ReceiveViewModel(Services services, KnownAccount known) {
        this.services = services;
        texts = services.texts();
        account = new SimpleObjectProperty<>(known);
        name.set(known.saved().name());
        walletName.set(known.walletName());
        activity = services.newActivity();
        canVerify = services.device().ready().and(services.device().prompting().not());
    }

    Subscription enter() {
        if (account.get().hasKey()) {
            services.device().need(account.get());
        } else {
            services.device().needAny();
        }
        return services.records()
                .accounts()
                .subscribe(() -> services.records().find(account.get().saved()).ifPresent(account::set));
    }

    boolean showsAddress() {
        return account.get().chain().keys().showsAddresses();
    }

    void verify() {
        KnownAccount known = account.get();
        activity.ask(
                texts.get(showsAddress() ? "receive.compare" : "receive.challenge.ask"),
                progress -> services.device().wallet(known.chain()).confirm(known.account(), progress),
                confirmed -> {
                    if (showsAddress()) {
                        activity.say(ActivityViewModel.Tone.GOOD, texts.get("receive.verified"));
                        services.records()
                                .change(
                                        store -> store.accounts()
                                                .markVerified(
                                                        known.chain().id(),
                                                        confirmed,
                                                        services.workspace()
                                                                .clock()
                                                                .instant()),
                                        () -> {});
                    } else {
                        activity.say(ActivityViewModel.Tone.NEUTRAL, texts.get("receive.challenge.passed"));
                    }
                },
                activity::fail);
    }

    void askBalance() {
        KnownAccount known = account.get();
        asking.set(true);
        balance.set(texts.get("receive.balance.asking"));
        services.background()
                .online(
                        () -> services.mode()
                                .connect()
                                .balances(
                                        known.chain(),
                                        known.account().network(),
                                        known.account().address(),
                                        Values.NONE),
                        balances -> showBalance(balances.stream()
                                .map(each -> Visible.line(texts.get(
                                                "receive.balance.line",
                                                each.coin().format(each.total()),
                                                each.coin().format(each.spendable()),
                                                each.note()))
                                        .strip())
                                .collect(Collectors.joining("\n"))),
                        failure -> showBalance(texts.failure(failure)));
    }

    private void showBalance(String text) {
        asking.set(false);
        balance.set(text);
    }

    void rename() {
        SavedAccount saved = account.get().saved();
        String typedName = name.get();
        String typedWallet = walletName.get();
        nameError.set("");
        services.records()
                .change(
                        store -> {
                            store.accounts().rename(saved, ContactCheck.name(typedName));
                            if (saved.wallet() != null) {
                                store.accounts()
                                        .nameWallet(saved.chain(), saved.wallet(), ContactCheck.name(typedWallet));
                            }
                        },
                        () -> services.notices().tell("receive.renamed"),
                        failure -> nameError.set(texts.failure(failure)));
    }

    /** The first call only asks whether the user means it. */
    void remove() {
        SavedAccount saved = account.get().saved();
        if (removing.get()) {
            services.records()
                    .change(
                            store -> store.accounts().remove(saved),
                            () -> services.navigator().show(Navigator.Section.ACCOUNTS));
        }
        removing.set(true);
    }
}
