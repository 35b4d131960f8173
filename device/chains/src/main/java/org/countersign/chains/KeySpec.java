package org.countersign.chains;

/** Which of a Ledger's keys is meant. */
public record KeySpec(Network network, Bip32Path path, String scheme) {
    public KeySpec at(Bip32Path otherPath) {
        return new KeySpec(network, otherPath, scheme);
    }
}
