package org.countersign.chains.solar.device;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.PathTemplate;
import org.countersign.chains.solar.codec.Addresses;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.LedgerApp;
import org.countersign.ledger.Session;

/** Solar's paths, keys and addresses. */
public final class SolarKeys implements Keys {
    @Override
    public List<String> schemes(Network network) {
        return List.of("schnorr");
    }

    /** The desktop wallet's way, counting by account as Ledger's own software does, and the other network's keys. */
    @Override
    public List<PathTemplate> paths(Network network) {
        SolarNetwork own = SolarNetwork.of(network);
        SolarNetwork other = own == SolarNetwork.MAINNET ? SolarNetwork.TESTNET : SolarNetwork.MAINNET;
        return List.of(
                PathTemplate.of("m/44'/" + own.coinType() + "'/0'/0/#"),
                PathTemplate.of("m/44'/" + own.coinType() + "'/#'/0/0"),
                PathTemplate.of("m/44'/" + other.coinType() + "'/0'/0/#"));
    }

    @Override
    public List<LedgerApp> apps() {
        return List.of(SolarCommands.APP);
    }

    @Override
    public List<LedgerApp> appsFor(KeySpec key) {
        if (Arrays.stream(SolarNetwork.values()).noneMatch(network -> key.path().hasCoinType(network.coinType()))) {
            throw new InputException(
                    "bad-path",
                    "The Solar app may not use the path " + key.path() + ".",
                    "Use one that starts with m/44'/3333', or m/44'/1' for testnet.");
        }
        return apps();
    }

    @Override
    public Account read(Session session, KeySpec key) {
        byte[] publicKey =
                new SolarCommands(session).publicKey(key.path(), false, false).publicKey();
        return new Account(key, publicKey, address(key.network(), publicKey));
    }

    @Override
    public Account confirm(Session session, KeySpec key) {
        String publicKey = read(session, key).publicKey();
        return new Account(
                key, publicKey, new SolarCommands(session).address(key.path(), SolarNetwork.of(key.network()), true));
    }

    @Override
    public Map<String, String> extended(Session session, Account account, boolean confirm) {
        SolarCommands.ExtendedKey key =
                new SolarCommands(session).publicKey(account.key().path(), confirm, true);
        if (!Arrays.equals(key.publicKey(), account.publicKeyBytes())) {
            throw DeviceException.garbled();
        }
        return Map.of("chainCode", HexFormat.of().formatHex(key.chainCode()));
    }

    @Override
    public String address(Network network, byte[] publicKey) {
        return Addresses.of(SolarNetwork.of(network), publicKey);
    }

    @Override
    public String canonical(Network network, String address) {
        return Addresses.check(SolarNetwork.of(network), address);
    }
}
