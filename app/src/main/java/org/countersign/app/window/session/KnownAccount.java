package org.countersign.app.window.session;

import java.util.List;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.Sharing;
import org.countersign.chains.form.Form;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.LedgerApp;
import org.jspecify.annotations.Nullable;

/**
 * A saved account with its chain looked up.
 *
 * @param walletName empty for one that is only watched
 * @param shared null unless others act for it, by a description that fits its address
 */
public record KnownAccount(
        SavedAccount saved,
        Chain chain,
        Account account,
        String walletName,
        @Nullable SharedAccount shared) {
    public KnownAccount(SavedAccount saved, Chain chain, Account account, String walletName) {
        this(saved, chain, account, walletName, null);
    }

    public List<Form> forms() {
        return shared == null
                ? chain.forms(account.network())
                : Sharing.of(chain).forms(account.network(), shared);
    }

    /** Whether its saved signers are not those of its address, so that they are not used. */
    public boolean isMisdescribed() {
        return shared == null && saved.control() != null;
    }

    /** With its mark, if it is imported. */
    public String name() {
        return Visible.line(saved.shownName().label());
    }

    /** Whether its path is known, so that a Ledger can be asked for it. */
    public boolean hasKey() {
        return saved.publicKey() != null;
    }

    public List<LedgerApp> apps() {
        return chain.keys().appsFor(account.key());
    }
}
