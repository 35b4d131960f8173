package org.countersign.chains;

/**
 * One of a chain's networks.
 *
 * @param id the name in {@code --network}
 * @param label names the chain too, as in "Solar testnet"
 * @param test whether its coins are worthless
 */
public record Network(String id, String label, boolean test, Coin coin) {}
