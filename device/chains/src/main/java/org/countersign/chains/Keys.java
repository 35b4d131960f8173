package org.countersign.chains;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.LedgerApp;
import org.countersign.ledger.Session;
import org.jspecify.annotations.Nullable;

/** A chain's paths, keys and addresses. */
public interface Keys {
    /** The signature schemes usable on a network. The first is the default. */
    List<String> schemes(Network network);

    /** The path conventions of this chain's wallets. The first is ours. */
    List<PathTemplate> paths(Network network);

    /** Every Ledger app that belongs to this chain. */
    List<LedgerApp> apps();

    /** The apps that can derive this key, the preferred one first. A path that none may use is refused. */
    List<LedgerApp> appsFor(KeySpec key);

    /** Reads a key with no prompt. */
    Account read(Session session, KeySpec key);

    /** False for an app that cannot show an address; {@link #confirm} then only proves that the device holds the key. */
    default boolean showsAddresses() {
        return true;
    }

    /** Has the user confirm the key at this path on the device, and returns the account the device answered for. */
    Account confirm(Session session, KeySpec key);

    /** What else the app tells about a key, such as its chain code, by JSON name. */
    default Map<String, String> extended(Session session, Account account, boolean confirm) {
        return Map.of();
    }

    /** Derives the address on the host; a malformed key is refused. */
    String address(Network network, byte[] publicKey);

    /** Checks an address, and returns the one spelling that all forms of the same account share on this network. */
    String canonical(Network network, String address);

    /** The picture that stands for a valid address. */
    default Identicon identicon(String address) {
        return Identicon.of(address);
    }

    /** A link that asks for so many base units of the network's coin, where the chain's wallets agree on one. */
    default Optional<String> paymentLink(Network network, String address, BigInteger units) {
        return Optional.empty();
    }

    /** The account whose key controls what is paid to an address. It differs where one account has many addresses. */
    default String holder(Network network, String address) {
        return canonical(network, address);
    }

    /** The key that the user asked for, with this chain's defaults for what they left out. */
    default KeySpec key(Network network, @Nullable Bip32Path path, @Nullable String scheme) {
        List<String> schemes = schemes(network);
        if (scheme != null && !schemes.contains(scheme)) {
            throw new InputException(
                    "unknown-scheme",
                    network.label() + " cannot use the scheme " + Visible.quote(scheme) + ".",
                    "Use " + String.join(" or ", schemes) + ".");
        }
        KeySpec key = new KeySpec(
                network, path != null ? path : paths(network).get(0).at(0), scheme != null ? scheme : schemes.get(0));
        appsFor(key);
        return key;
    }
}
