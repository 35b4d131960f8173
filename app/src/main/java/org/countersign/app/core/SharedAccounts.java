package org.countersign.app.core;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.store.Store;
import org.countersign.chains.Account;
import org.countersign.chains.AccountControl;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Network;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.Sharing;
import org.countersign.chains.form.Form;

/** Works out, from the saved accounts, who can act for one of them. */
public record SharedAccounts(Chain chain, Network network, List<SavedAccount> saved) {
    /** Blocks on the store. */
    public static SharedAccounts in(Store store, Chain chain, Network network) {
        return new SharedAccounts(
                chain, network, store.orElse(() -> store.accounts().of(chain.id()), List.of()));
    }

    /** A multisig as an account to be saved. */
    public static SavedAccount multisig(Chain chain, Network network, AccountControl.Multisig multisig, String name) {
        String address = Sharing.of(chain).address(network, multisig);
        return controlled(chain, network, address, multisig, name);
    }

    /** Refuses a description that cannot be of this address. */
    public static SavedAccount controlled(
            Chain chain, Network network, String address, AccountControl control, String name) {
        String canonical = chain.keys().canonical(network, address);
        return SavedAccount.watched(chain, network, canonical, name)
                .controlledBy(Sharing.of(chain).checked(network, canonical, control));
    }

    /** Empty for an account that nobody else acts for. Refuses a saved description that does not fit its address. */
    public Optional<SharedAccount> find(String address) {
        if (chain.sharing().isEmpty()) {
            return Optional.empty();
        }
        String canonical = chain.keys().canonical(network, address);
        return control(canonical).map(control -> of(canonical, control));
    }

    /** For a description that need not be saved. */
    public SharedAccount of(String address, AccountControl control) {
        if (control instanceof AccountControl.Proxy proxy) {
            AccountControl.Multisig behind = control(proxy.address())
                    .filter(AccountControl.Multisig.class::isInstance)
                    .map(AccountControl.Multisig.class::cast)
                    .orElse(null);
            return new SharedAccount(address, proxy.address(), behind, own());
        }
        return new SharedAccount(address, null, (AccountControl.Multisig) control, own());
    }

    public List<Form> forms(String address) {
        return find(address)
                .map(shared -> Sharing.of(chain).forms(network, shared))
                .orElseGet(() -> chain.forms(network));
    }

    private Optional<AccountControl> control(String address) {
        return ofChain()
                .filter(account -> account.network().equals(network.id())
                        && account.address().equals(address))
                .flatMap(account -> Stream.ofNullable(account.control()))
                .findFirst()
                .map(control -> Sharing.of(chain).checked(network, address, control));
    }

    /** One key signs on all of a chain's networks that take its scheme, so it need not be saved on this one. */
    public List<Account> own() {
        return ofChain()
                .filter(account -> account.publicKey() != null)
                .sorted(Comparator.comparing(account -> !account.network().equals(network.id())))
                .flatMap(account -> here(account.account(chain)).stream())
                .toList();
    }

    private Optional<Account> here(Account account) {
        try {
            KeySpec key = chain.keys()
                    .key(network, account.key().path(), account.key().scheme());
            return Optional.of(
                    new Account(key, account.publicKey(), chain.keys().canonical(network, account.address())));
        } catch (InputException ofAnotherKind) {
            return Optional.empty();
        }
    }

    private Stream<SavedAccount> ofChain() {
        return saved.stream().filter(account -> account.chain().equals(chain.id()));
    }
}
