package org.countersign.chains.stellar;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.Optional;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.codec.Hashes;

/** The networks, each known by the hash of its passphrase. */
enum StellarNetwork {
    PUBLIC("public", "Stellar public network", "Public Global Stellar Network ; September 2015"),
    TESTNET("testnet", "Stellar testnet", "Test SDF Network ; September 2015"),
    FUTURENET("futurenet", "Stellar futurenet", "Test SDF Future Network ; October 2022");

    private final String option;
    private final String label;
    private final String passphrase;

    StellarNetwork(String option, String label, String passphrase) {
        this.option = option;
        this.label = label;
        this.passphrase = passphrase;
    }

    static StellarNetwork of(Network network) {
        for (StellarNetwork candidate : values()) {
            if (candidate.option.equals(network.id())) {
                return candidate;
            }
        }
        throw new IllegalArgumentException(network.label() + " is not a Stellar network");
    }

    /** The user's choice, which is never made for them. */
    static StellarNetwork chosen(Options options) {
        Network network = options.network();
        if (network == null) {
            throw new InputException(
                            "network-needed",
                            "This does not say which Stellar network it is for, and a signature holds on one only.",
                            "Choose the network: public, testnet or futurenet.")
                    .at(InputException.NETWORK);
        }
        return of(network);
    }

    static Optional<StellarNetwork> withPassphrase(String passphrase) {
        return Arrays.stream(values())
                .filter(each -> each.passphrase.equals(passphrase))
                .findFirst();
    }

    static Optional<StellarNetwork> withId(byte[] id) {
        return Arrays.stream(values())
                .filter(each -> Arrays.equals(each.id(), id))
                .findFirst();
    }

    Network network() {
        return new Network(option, label, this != PUBLIC, Asset.NATIVE.coin());
    }

    String label() {
        return label;
    }

    String passphrase() {
        return passphrase;
    }

    byte[] id() {
        return Hashes.sha256(passphrase.getBytes(US_ASCII));
    }
}
