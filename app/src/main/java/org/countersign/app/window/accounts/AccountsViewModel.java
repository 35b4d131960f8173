package org.countersign.app.window.accounts;

import java.util.List;
import javafx.collections.ObservableList;
import org.countersign.app.files.AccountsFile;
import org.countersign.app.files.UserFiles;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;

/** The list of accounts, and moving it to another computer. */
final class AccountsViewModel {
    private final Services services;

    AccountsViewModel(Services services) {
        this.services = services;
    }

    ObservableList<KnownAccount> accounts() {
        return services.records().accounts();
    }

    String origin(KnownAccount known) {
        Texts texts = services.texts();
        String network = known.account().network().label();
        if (!known.hasKey()) {
            return texts.get("accounts.watched", network);
        }
        return texts.get(
                "accounts.origin",
                network,
                known.account().key().path(),
                known.walletName().isEmpty() ? texts.get("accounts.imported") : known.walletName());
    }

    void exportAll() {
        List<SavedAccount> saved = accounts().stream().map(KnownAccount::saved).toList();
        services.exchange()
                .save(UserFiles.safeName("accounts", "json"), () -> UserFiles.text(AccountsFile.write(saved)));
    }

    void importFile() {
        services.exchange()
                .chooseContent()
                .ifPresent(content -> services.navigator().open(content, null, null));
    }
}
