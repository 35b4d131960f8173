package org.countersign.chains.polkadot.codec;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import org.countersign.chains.Coin;
import org.countersign.chains.Network;

/**
 * What is known of a network besides its metadata.
 *
 * @param genesis lower-case hex
 * @param blockSeconds 0 when unknown
 * @param blockHashCount how many blocks it remembers, and so the longest life of a mortal transaction
 * @param nodes public endpoints
 */
public record NetworkProfile(
        Network network,
        String genesis,
        String specName,
        int prefix,
        SignatureFormat signatureFormat,
        BigInteger existentialDeposit,
        Role role,
        int blockSeconds,
        int blockHashCount,
        List<String> nodes) {
    public enum Role {
        /** Has handed balances, staking and governance over to its Asset Hub. */
        RELAY,
        ASSET_HUB,
        /** Another chain that uses its relay chain's coin. */
        SYSTEM,
        OTHER
    }

    public String id() {
        return network.id();
    }

    public String label() {
        return network.label();
    }

    public Coin coin() {
        return network.coin();
    }

    public Scheme scheme() {
        return signatureFormat.scheme();
    }

    public byte[] genesisBytes() {
        return HexFormat.of().parseHex(genesis);
    }
}
