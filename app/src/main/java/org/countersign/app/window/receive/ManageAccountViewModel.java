package org.countersign.app.window.receive;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.countersign.app.files.ContactCheck;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.window.accounts.LastLook;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.Records;
import org.countersign.app.window.session.Texts;

/** Renaming an account and its wallet, and removing the account. */
final class ManageAccountViewModel {
    final StringProperty name = new SimpleStringProperty();
    final StringProperty walletName = new SimpleStringProperty();
    final StringProperty nameError = new SimpleStringProperty("");
    final BooleanProperty removing = new SimpleBooleanProperty();

    private final SavedAccount saved;
    private final Records records;
    private final Navigator navigator;
    private final Notices notices;
    private final Texts texts;

    ManageAccountViewModel(KnownAccount known, Records records, Navigator navigator, Notices notices, Texts texts) {
        this.records = records;
        this.navigator = navigator;
        this.notices = notices;
        this.texts = texts;
        saved = known.saved();
        name.set(saved.name());
        walletName.set(known.walletName());
    }

    void rename() {

        String typedName = name.get();
        String typedWallet = walletName.get();
        nameError.set("");
        records.change(
                store -> {
                    // Both names are checked before either is saved.
                    String accountName = ContactCheck.name(typedName);
                    if (saved.wallet() != null) {
                        store.accounts().nameWallet(saved.chain(), saved.wallet(), ContactCheck.name(typedWallet));
                    }
                    store.accounts().rename(saved, accountName);
                },
                () -> notices.tell("receive.renamed"),
                failure -> nameError.set(texts.failure(failure)));
    }

    void confirmName() {
        records.change(store -> store.accounts().confirmName(saved), () -> notices.tell("origin.confirmed"));
    }

    /** The first call only asks whether the user means it. */
    void remove() {

        if (removing.get()) {
            records.change(
                    store -> {
                        store.accounts().remove(saved);
                        LastLook.forget(store, saved);
                    },
                    () -> navigator.show(Navigator.Section.ACCOUNTS));
        }
        removing.set(true);
    }
}
