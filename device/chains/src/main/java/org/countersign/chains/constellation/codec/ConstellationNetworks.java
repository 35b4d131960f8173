package org.countersign.chains.constellation.codec;

import java.util.List;
import org.countersign.chains.Coin;
import org.countersign.chains.Network;

/** Constellation's networks. They share addresses, and nothing signed tells them apart. */
public final class ConstellationNetworks {
    public static final String CHAIN_ID = "constellation";
    public static final Coin DAG = new Coin("DAG", 8);

    /** The first is the default. */
    public static final List<Network> ALL = List.of(
            new Network("mainnet", "Constellation mainnet", false, DAG),
            new Network("testnet", "Constellation testnet", true, DAG),
            new Network("integrationnet", "Constellation integrationnet", true, DAG));

    private ConstellationNetworks() {}
}
