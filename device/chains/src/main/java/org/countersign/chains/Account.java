package org.countersign.chains;

import java.util.HexFormat;

/**
 * A key as a Ledger gave it.
 *
 * @param publicKey lower-case hex; empty for an account that is watched by its address alone
 */
public record Account(KeySpec key, String publicKey, String address) {
    public Account(KeySpec key, byte[] publicKey, String address) {
        this(key, HexFormat.of().formatHex(publicKey), address);
    }

    public Network network() {
        return key.network();
    }

    public byte[] publicKeyBytes() {
        return HexFormat.of().parseHex(publicKey);
    }
}
