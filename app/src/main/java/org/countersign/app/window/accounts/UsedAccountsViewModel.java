package org.countersign.app.window.accounts;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.util.Subscription;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.OnlineMode;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;

/** Asks a node which of the listed accounts have been used, and has more listed until several in a row have not. */
final class UsedAccountsViewModel {
    static final int GAP = 5;
    private static final int MOST = 50;

    final ObservableMap<Account, Boolean> used = FXCollections.observableHashMap();
    final StringProperty status = new SimpleStringProperty("");
    /** True when the search waits for the user: in practice, or after a failure. */
    final BooleanProperty offered = new SimpleBooleanProperty();

    private final AddAccountViewModel list;
    private final OnlineMode mode;
    private final Background background;
    private final Texts texts;
    private boolean active;
    private boolean asking;
    private boolean requested;

    UsedAccountsViewModel(AddAccountViewModel list, OnlineMode mode, Background background, Texts texts) {
        this.list = list;
        this.mode = mode;
        this.background = background;
        this.texts = texts;
    }

    Subscription enter() {
        active = !list.guided;
        // Deferred, so that a whole page of accounts is listed first.
        return Subscription.combine(
                list.found.subscribe(() -> background.ui().execute(this::proceed)),
                list.network.subscribe(this::reset),
                mode.on().subscribe(() -> {
                    reset();
                    proceed();
                }),
                () -> active = false);
    }

    private void reset() {
        requested = false;
        offered.set(false);
        status.set("");
    }

    void search() {
        reset();
        requested = true;
        proceed();
    }

    private void proceed() {
        if (!active || asking || offered.get() || !mode.isAllowed() || list.found.isEmpty()) {
            return;
        }
        List<Account> accounts =
                list.found.stream().map(AddAccountViewModel.Found::account).toList();
        accounts.stream()
                .filter(account -> !used.containsKey(account))
                .findFirst()
                .ifPresentOrElse(this::ask, () -> conclude(accounts));
    }

    private void ask(Account account) {
        Chain chain = list.chain.get();
        boolean wanted = requested;
        asking = true;
        status.set(texts.get("add.used.looking"));
        background.online(
                () -> wanted || mode.mayAskUnprompted(chain, account.network())
                        ? Optional.of(mode.connectQuietly().isUsed(chain, account.network(), account.address()))
                        : Optional.<Boolean>empty(),
                answer -> answer.ifPresentOrElse(
                        isUsed -> {
                            asking = false;
                            used.put(account, isUsed);
                            proceed();
                        },
                        () -> stop(account, "")),
                failure -> stop(account, texts.failure(failure)));
    }

    private void stop(Account account, String why) {
        asking = false;
        if (account.network().equals(list.network.get())) {
            status.set(why);
            offered.set(true);
        } else {
            proceed();
        }
    }

    private void conclude(List<Account> accounts) {
        List<Boolean> answers = accounts.stream()
                .map(account -> used.getOrDefault(account, false))
                .toList();
        int count = Collections.frequency(answers, true);
        if (answers.size() - 1 - answers.lastIndexOf(true) >= GAP) {
            status.set(
                    count == 0
                            ? texts.get("add.used.none", answers.size())
                            : texts.count("add.used.found", count, GAP));
        } else if (answers.size() >= MOST) {
            status.set(texts.get("add.used.many", count, answers.size()));
        } else {
            list.more();
        }
    }
}
