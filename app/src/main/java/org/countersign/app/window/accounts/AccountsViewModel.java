package org.countersign.app.window.accounts;

import java.util.List;
import javafx.collections.ObservableList;
import org.countersign.app.files.AccountsFile;
import org.countersign.app.files.UserFiles;
import org.countersign.app.store.Origin;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.window.session.Exchange;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Texts;

/** The list of accounts, and moving it to another computer. */
final class AccountsViewModel {
    private final ObservableList<KnownAccount> accounts;
    private final Exchange exchange;
    private final Navigator navigator;
    private final Texts texts;

    AccountsViewModel(ObservableList<KnownAccount> accounts, Exchange exchange, Navigator navigator, Texts texts) {
        this.accounts = accounts;
        this.exchange = exchange;
        this.navigator = navigator;
        this.texts = texts;
    }

    ObservableList<KnownAccount> accounts() {
        return accounts;
    }

    String origin(KnownAccount known) {

        String network = known.account().network().label();
        if (known.shared() != null && !known.hasKey()) {
            return network;
        }
        if (!known.hasKey()) {
            return texts.get(
                    known.saved().origin() == Origin.TYPED ? "accounts.watched" : "origin.importedAddress", network);
        }
        return texts.get(
                "accounts.origin",
                network,
                known.account().key().path(),
                known.walletName().isEmpty() ? texts.get("accounts.imported") : known.walletName());
    }

    void exportAll() {
        List<SavedAccount> saved = accounts().stream().map(KnownAccount::saved).toList();
        exchange.save(UserFiles.safeName("accounts", "json"), () -> UserFiles.text(AccountsFile.write(saved)));
    }

    void importFile() {
        exchange.chooseContent().ifPresent(content -> navigator.open(content, null, null));
    }
}
