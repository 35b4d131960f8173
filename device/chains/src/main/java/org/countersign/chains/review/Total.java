package org.countersign.chains.review;

/** All that leaves one account in one asset, or all that arrives there. Fees are apart. */
public record Total(Party account, Direction direction, Amount amount) {
    public enum Direction {
        OUT,
        IN
    }
}
