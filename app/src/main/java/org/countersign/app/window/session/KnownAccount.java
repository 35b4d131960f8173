package org.countersign.app.window.session;

import java.util.List;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.LedgerApp;

/** A saved account with its chain looked up. {@code walletName} is empty for one that is only watched. */
public record KnownAccount(SavedAccount saved, Chain chain, Account account, String walletName) {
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
