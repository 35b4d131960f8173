package org.countersign.chains.polkadot.device;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.Identicon;
import org.countersign.chains.InputException;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.PathTemplate;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.BuiltInNetworks;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Networks;
import org.countersign.chains.polkadot.codec.Scheme;
import org.countersign.chains.polkadot.codec.Ss58;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.LedgerApp;
import org.countersign.ledger.Session;

/** Polkadot's paths, keys and addresses. */
public final class PolkadotKeys implements Keys {
    private static final int COIN_TYPE = 354;
    private static final int KUSAMA_COIN_TYPE = 434;
    private static final int LEVELS = 5;
    /** Those of the retired apps, of which there was one for each chain. */
    private static final List<Integer> OLD_COIN_TYPES = List.of(
            295, 434, 523, 537, 594, 595, 617, 631, 643, 686, 718, 747, 787, 788, 799, 810, 819, 907, 995, 1003, 1005,
            1155, 1955);

    private final Networks networks;

    public PolkadotKeys(Networks networks) {
        this.networks = networks;
    }

    @Override
    public Identicon identicon(String address) {
        return Ss58.parse(address)
                .map(parsed -> PolkadotIdenticon.of(parsed.account()))
                .orElseGet(() -> Keys.super.identicon(address));
    }

    @Override
    public List<String> schemes(Network network) {
        return List.of(networks.of(network).scheme().id());
    }

    /** Ledger's software counts the account and polkadot-js the index. The retired Kusama app had a coin type of its own. */
    @Override
    public List<PathTemplate> paths(Network network) {
        boolean kusama = network.coin().equals(BuiltInNetworks.KSM)
                && networks.of(network).scheme() == Scheme.ED25519;
        return (kusama ? Stream.of(COIN_TYPE, KUSAMA_COIN_TYPE) : Stream.of(COIN_TYPE))
                .flatMap(coin -> Stream.of("m/44'/" + coin + "'/#'/0'/0'", "m/44'/" + coin + "'/0'/0'/#'"))
                .map(PathTemplate::of)
                .toList();
    }

    @Override
    public List<LedgerApp> apps() {
        return List.of(PolkadotCommands.APP, PolkadotCommands.MIGRATION);
    }

    @Override
    public List<LedgerApp> appsFor(KeySpec key) {
        Scheme scheme = networks.of(key.network()).scheme();
        if (!scheme.id().equals(key.scheme())) {
            throw new InputException(
                    "unknown-scheme",
                    key.network().label() + " cannot use the scheme " + Visible.quote(key.scheme()) + ".",
                    "Use " + scheme.id() + ".");
        }
        Bip32Path path = key.path();
        if (path.levels().size() == LEVELS && path.hasCoinType(COIN_TYPE)) {
            return scheme == Scheme.ED25519 ? apps() : List.of(PolkadotCommands.APP);
        }
        if (path.levels().size() == LEVELS
                && scheme == Scheme.ED25519
                && OLD_COIN_TYPES.stream().anyMatch(path::hasCoinType)) {
            return List.of(PolkadotCommands.MIGRATION);
        }
        throw new InputException(
                "bad-path",
                "Neither the Polkadot app nor the Migration app derives " + scheme.id() + " keys at " + path + ".",
                "Use five levels, as in m/44'/354'/0'/0'/0'.");
    }

    @Override
    public Account read(Session session, KeySpec key) {
        return account(session, key, false);
    }

    @Override
    public Account confirm(Session session, KeySpec key) {
        return account(session, key, true);
    }

    /** The app gives no chain code. What it tells besides the key is which app and device derived it. */
    @Override
    public Map<String, String> extended(Session session, Account account, boolean confirm) {
        PolkadotCommands app = new PolkadotCommands(session);
        PolkadotCommands.DeviceInfo device = app.deviceInfo();
        return new TreeMap<>(Map.of(
                "appVersion", app.version().toString(),
                "targetId", device.targetId(),
                "osVersion", device.osVersion(),
                "mcuVersion", device.mcuVersion()));
    }

    @Override
    public String address(Network network, byte[] publicKey) {
        NetworkProfile profile = networks.of(network);
        byte[] account = profile.scheme()
                .account(publicKey)
                .orElseThrow(() -> InputException.malformed("That is not a public key of " + network.label() + "."));
        return Addresses.format(profile, account);
    }

    @Override
    public String canonical(Network network, String address) {
        NetworkProfile profile = networks.of(network);
        return Addresses.format(profile, Addresses.parse(profile, address));
    }

    private Account account(Session session, KeySpec key, boolean confirm) {
        NetworkProfile network = networks.of(key.network());
        byte[] publicKey =
                new PolkadotCommands(session).publicKey(key.path(), network.scheme(), network.prefix(), confirm);
        return new Account(key, publicKey, address(key.network(), publicKey));
    }
}
