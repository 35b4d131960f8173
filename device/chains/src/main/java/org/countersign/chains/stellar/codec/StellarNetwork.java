package org.countersign.chains.stellar.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.Optional;
import org.countersign.chains.Network;
import org.countersign.chains.codec.Hashes;

/** The networks, each known by the hash of its passphrase. */
public enum StellarNetwork {
    PUBLIC("public", "Stellar public network", "Public Global Stellar Network ; September 2015"),
    TESTNET("testnet", "Stellar testnet", "Test SDF Network ; September 2015"),
    FUTURENET("futurenet", "Stellar futurenet", "Test SDF Future Network ; October 2022");

    /** The id of the chain that they all belong to. */
    public static final String CHAIN = "stellar";

    private final String option;
    private final String label;
    private final String passphrase;

    StellarNetwork(String option, String label, String passphrase) {
        this.option = option;
        this.label = label;
        this.passphrase = passphrase;
    }

    public static StellarNetwork of(Network network) {
        for (StellarNetwork candidate : values()) {
            if (candidate.option.equals(network.id())) {
                return candidate;
            }
        }
        throw new IllegalArgumentException(network.label() + " is not a Stellar network");
    }

    /** By its id, or by what wallets and Stellar Lab call the public network. */
    public static Optional<StellarNetwork> called(String name) {
        String id = name.equalsIgnoreCase("mainnet") || name.equalsIgnoreCase("pubnet") ? PUBLIC.option : name;
        return Arrays.stream(values())
                .filter(each -> each.option.equalsIgnoreCase(id))
                .findFirst();
    }

    public static Optional<StellarNetwork> withPassphrase(String passphrase) {
        return Arrays.stream(values())
                .filter(each -> each.passphrase.equals(passphrase))
                .findFirst();
    }

    public static Optional<StellarNetwork> withId(byte[] id) {
        return Arrays.stream(values())
                .filter(each -> Arrays.equals(each.id(), id))
                .findFirst();
    }

    public Network network() {
        return new Network(option, label, this != PUBLIC, Asset.NATIVE.coin());
    }

    public String label() {
        return label;
    }

    public String passphrase() {
        return passphrase;
    }

    byte[] id() {
        return Hashes.sha256(passphrase.getBytes(US_ASCII));
    }
}
