package org.countersign.chains.solar.codec;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.countersign.chains.Coin;
import org.countersign.chains.Network;

/** Solar's networks, with the byte that names each in transactions and addresses. */
public enum SolarNetwork {
    MAINNET(new Network("mainnet", "Solar mainnet", false, new Coin("SXP", 8)), 0x3f, 3333),
    TESTNET(new Network("testnet", "Solar testnet", true, new Coin("tSXP", 8)), 0x1e, 1);

    public static final String CHAIN_ID = "solar";

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings and numbers.
    private final Network network;

    private final int code;
    private final int coinType;

    SolarNetwork(Network network, int code, int coinType) {
        this.network = network;
        this.code = code;
        this.coinType = coinType;
    }

    public static SolarNetwork of(Network network) {
        return valueOf(network.id().toUpperCase(Locale.ROOT));
    }

    public static Optional<SolarNetwork> ofCode(long code) {
        return Arrays.stream(values()).filter(each -> each.code == code).findFirst();
    }

    public Network network() {
        return network;
    }

    public int code() {
        return code;
    }

    public int coinType() {
        return coinType;
    }
}
