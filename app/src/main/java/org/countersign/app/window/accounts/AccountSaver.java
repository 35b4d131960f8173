package org.countersign.app.window.accounts;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.Records;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Account;
import org.countersign.chains.AccountControl;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;

/** Names a new account and its wallet, saves them, and then shows the account. */
final class AccountSaver {
    private final Records records;
    private final Navigator navigator;
    private final Notices notices;
    private final Texts texts;

    AccountSaver(Records records, Navigator navigator, Notices notices, Texts texts) {
        this.records = records;
        this.navigator = navigator;
        this.notices = notices;
        this.texts = texts;
    }

    /** False for an account that is only watched or was imported, since reading it from the Ledger still adds something. */
    boolean wasRead(Chain chain, Account account) {
        return records.find(SavedAccount.of(chain, account, "", null))
                .filter(known -> known.saved().wallet() != null)
                .isPresent();
    }

    void add(Chain chain, Account account, String fingerprint) {
        Map<String, String> wallets = records.walletsOf(chain);
        String walletName = wallets.getOrDefault(fingerprint, texts.get("add.walletName", wallets.size() + 1));
        save(chain, SavedAccount.of(chain, account, nextName(chain, "add.name"), fingerprint), walletName);
    }

    void watch(Chain chain, Network network, String address) {
        save(chain, SavedAccount.watched(chain, network, address, nextName(chain, "add.watchedName")), "");
    }

    /** The account is described with no name yet. */
    void share(Chain chain, SavedAccount account) {
        String name = nextName(
                chain, account.control() instanceof AccountControl.Multisig ? "add.multisigName" : "add.proxiedName");
        save(
                chain,
                SavedAccount.watched(chain, chain.network(account.network()), account.address(), name)
                        .controlledBy(account.control()),
                "");
    }

    private void save(Chain chain, SavedAccount account, String walletName) {
        // An address can be verified even when it cannot be saved.
        Runnable show = () -> navigator.receive(records.find(account)
                .orElseGet(() -> new KnownAccount(account, chain, account.account(chain), walletName)));
        records.change(
                store -> {
                    if (account.wallet() != null) {
                        store.accounts().nameWallet(account.chain(), account.wallet(), walletName);
                    }
                    store.accounts().add(List.of(account));
                },
                show,
                failure -> {
                    notices.failure(failure);
                    show.run();
                });
    }

    private String nextName(Chain chain, String key) {
        Set<String> taken =
                records.accounts().stream().map(known -> known.saved().name()).collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> texts.get(key, chain.name(), number))
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
