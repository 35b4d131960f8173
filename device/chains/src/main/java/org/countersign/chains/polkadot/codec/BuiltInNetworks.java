package org.countersign.chains.polkadot.codec;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.countersign.chains.Coin;
import org.countersign.chains.Network;
import org.countersign.chains.polkadot.codec.NetworkProfile.Role;

/** The networks that need no setting up, from the file {@code networks.properties} beside this class. */
public final class BuiltInNetworks {
    /** The id of the chain that all of these belong to. */
    public static final String CHAIN = "polkadot";

    static final String POLKADOT_HUB = "polkadot-asset-hub";
    static final String KUSAMA_HUB = "kusama-asset-hub";
    static final Coin DOT = new Coin("DOT", 10);
    public static final Coin KSM = new Coin("KSM", 12);

    private static final Properties FILE = load();

    /** The first is the default. */
    public static final List<NetworkProfile> ALL = readAll();

    private BuiltInNetworks() {}

    /** The address of its explorer's site. */
    public static Optional<String> explorer(NetworkProfile network) {
        return Optional.ofNullable(FILE.getProperty(key(network.id(), "explorer")));
    }

    /** A sentence that says so, for a network that has stopped for good. */
    public static Optional<String> closure(NetworkProfile network) {
        return Optional.ofNullable(FILE.getProperty(key(network.id(), "closure")));
    }

    /** Whether this is one of its public endpoints, or once was. */
    public static boolean isNodeOf(NetworkProfile network, String url) {
        return network.nodes().stream().anyMatch(url::equalsIgnoreCase)
                || words(key(network.id(), "formerNodes")).stream().anyMatch(url::equalsIgnoreCase);
    }

    private static Properties load() {
        // The module finds the file without first searching the JDK's own modules, as the class would.
        try (InputStream in = BuiltInNetworks.class
                .getModule()
                .getResourceAsStream("org/countersign/chains/polkadot/codec/networks.properties")) {
            Properties file = new Properties();
            file.load(requireNonNull(in));
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<NetworkProfile> readAll() {
        List<NetworkProfile> all = new ArrayList<>();
        for (String id : words("networks")) {
            all.add(read(id));
        }
        return List.copyOf(all);
    }

    private static NetworkProfile read(String id) {
        Coin coin = new Coin(text(id, "symbol"), number(id, "decimals"));
        return new NetworkProfile(
                new Network(id, text(id, "label"), Boolean.parseBoolean(FILE.getProperty(key(id, "test"))), coin),
                text(id, "genesis"),
                text(id, "specName"),
                number(id, "prefix"),
                text(id, "scheme").equals(Scheme.ECDSA.id()) ? SignatureFormat.ETHEREUM : SignatureFormat.MULTI,
                new BigInteger(text(id, "existentialDeposit")),
                Role.valueOf(text(id, "role")),
                number(id, "blockSeconds"),
                number(id, "blockHashCount"),
                words(key(id, "nodes")));
    }

    private static String text(String id, String name) {
        return requireNonNull(FILE.getProperty(key(id, name)), name);
    }

    private static int number(String id, String name) {
        return Integer.parseInt(text(id, name));
    }

    private static List<String> words(String key) {
        String value = FILE.getProperty(key);
        return value == null ? List.of() : List.of(value.split(" "));
    }

    private static String key(String id, String name) {
        return id + "." + name;
    }
}
