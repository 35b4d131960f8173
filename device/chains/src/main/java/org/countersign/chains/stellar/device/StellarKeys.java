package org.countersign.chains.stellar.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.InputException;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.PathTemplate;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.ledger.LedgerApp;
import org.countersign.ledger.Session;

/** Stellar's SEP-5 paths, keys and addresses. One address serves every network. */
public final class StellarKeys implements Keys {
    private static final int COIN_TYPE = 148;

    @Override
    public Optional<String> paymentLink(Network network, String address, BigInteger units) {
        // SEP-7 takes a link with no passphrase to be for the public network, and writes a space as %20.
        String passphrase = URLEncoder.encode(StellarNetwork.of(network).passphrase(), UTF_8)
                .replace("+", "%20");
        return Optional.of("web+stellar:pay?destination=" + address + "&amount="
                + network.coin().plain(units) + (network.test() ? "&network_passphrase=" + passphrase : ""));
    }

    @Override
    public List<String> schemes(Network network) {
        return List.of("ed25519");
    }

    @Override
    public List<PathTemplate> paths(Network network) {
        return List.of(PathTemplate.of("m/44'/148'/#'"));
    }

    @Override
    public List<LedgerApp> apps() {
        return List.of(StellarCommands.APP);
    }

    @Override
    public List<LedgerApp> appsFor(KeySpec key) {
        List<Integer> levels = key.path().levels();
        if (levels.size() != 3 || !key.path().hasCoinType(COIN_TYPE) || (levels.get(2) & Bip32Path.HARDENED) == 0) {
            throw new InputException(
                    "bad-path",
                    "The Stellar app may not use the path " + key.path() + ".",
                    "Use m/44'/148'/N', where N is the account's number.");
        }
        return apps();
    }

    @Override
    public Account read(Session session, KeySpec key) {
        return account(key, new StellarCommands(session).publicKey(key.path()));
    }

    @Override
    public Account confirm(Session session, KeySpec key) {
        return account(key, new StellarCommands(session).confirmPublicKey(key.path()));
    }

    private Account account(KeySpec key, byte[] publicKey) {
        return new Account(key, publicKey, address(key.network(), publicKey));
    }

    @Override
    public String address(Network network, byte[] publicKey) {
        return Address.ofKey(publicKey).toString();
    }

    /** A muxed address stays itself: at an exchange, each id is another customer. */
    @Override
    public String canonical(Network network, String address) {
        return Address.parse(address).toString();
    }

    @Override
    public String holder(Network network, String address) {
        return Address.parse(address).base().toString();
    }
}
