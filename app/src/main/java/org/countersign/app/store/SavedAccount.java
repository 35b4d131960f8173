package org.countersign.app.store;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.countersign.chains.Account;
import org.countersign.chains.AccountControl;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.Chain;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Network;
import org.jspecify.annotations.Nullable;

/**
 * An account in the store. One that was added by address alone has no path, scheme or public key.
 *
 * @param wallet the fingerprint of the Ledger that it was read from on this computer; null for one that is only watched
 * @param verifiedAt when the user last confirmed it on the device
 * @param nameImported whether the name came from a file and the user has not yet confirmed it
 * @param control who acts for it, as it was saved: check it against the address before use
 */
public record SavedAccount(
        String chain,
        String network,
        String address,
        String name,
        @Nullable String path,
        @Nullable String scheme,
        @Nullable String publicKey,
        @Nullable String wallet,
        @Nullable Instant verifiedAt,
        Origin origin,
        boolean nameImported,
        @Nullable AccountControl control) {

    /** A key can come only from a Ledger or from a file; a bare address is taken as typed. */
    public SavedAccount(
            String chain,
            String network,
            String address,
            String name,
            @Nullable String path,
            @Nullable String scheme,
            @Nullable String publicKey,
            @Nullable String wallet,
            @Nullable Instant verifiedAt) {
        this(
                chain,
                network,
                address,
                name,
                path,
                scheme,
                publicKey,
                wallet,
                verifiedAt,
                wallet != null ? Origin.LEDGER : publicKey != null ? Origin.IMPORTED : Origin.TYPED,
                false,
                null);
    }

    public static SavedAccount of(Chain chain, Account account, String name, @Nullable String wallet) {
        KeySpec key = account.key();
        return new SavedAccount(
                chain.id(),
                key.network().id(),
                account.address(),
                name,
                key.path().toString(),
                key.scheme(),
                account.publicKey(),
                wallet,
                null);
    }

    public static SavedAccount watched(Chain chain, Network network, String address, String name) {
        return new SavedAccount(chain.id(), network.id(), address, name, null, null, null, null, null);
    }

    /** With the chain's first path and an empty public key where they are unknown. */
    public Account account(Chain itsChain) {
        KeySpec key =
                itsChain.keys().key(itsChain.network(network), path == null ? null : Bip32Path.parse(path), scheme);
        return new Account(key, requireNonNullElse(publicKey, ""), address);
    }

    public boolean isSameAs(SavedAccount other) {
        return chain.equals(other.chain) && network.equals(other.network) && address.equals(other.address);
    }

    public SavedAccount from(Origin source, boolean withImportedName) {
        return with(source, withImportedName, control);
    }

    public SavedAccount controlledBy(@Nullable AccountControl other) {
        return with(origin, nameImported, other);
    }

    private SavedAccount with(Origin source, boolean withImportedName, @Nullable AccountControl other) {
        return new SavedAccount(
                chain,
                network,
                address,
                name,
                path,
                scheme,
                publicKey,
                wallet,
                verifiedAt,
                source,
                withImportedName,
                other);
    }

    public Name shownName() {
        return new Name(name, nameImported);
    }
}
