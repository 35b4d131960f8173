package org.countersign.chains.review;

import java.math.BigInteger;
import org.countersign.chains.Coin;

/**
 * What an {@link Amount} is counted in. Totals add up equal denominations, so the name must tell an asset from every
 * other: a bare ticker is only for the network's coin and for well-known tokens.
 */
public record Denomination(Kind kind, String name, int decimals) {
    /** In the order in which a headline names them, so that worthless tokens cannot push the coin out of it. */
    public enum Kind {
        COIN,
        KNOWN_TOKEN,
        UNLISTED_TOKEN,
        /** A token whose decimals are not known. */
        BASE_UNITS,
        /** One thing, such as an NFT. */
        ITEM
    }

    /** The network's own coin. */
    public static Denomination coin(Coin coin) {
        return new Denomination(Kind.COIN, coin.ticker(), coin.decimals());
    }

    public static Denomination knownToken(Coin coin) {
        return new Denomination(Kind.KNOWN_TOKEN, coin.ticker(), coin.decimals());
    }

    public static Denomination unlistedToken(String name, int decimals) {
        return new Denomination(Kind.UNLISTED_TOKEN, name, decimals);
    }

    public static Denomination baseUnits(String name) {
        return new Denomination(Kind.BASE_UNITS, name, 0);
    }

    public static Denomination item(String name) {
        return new Denomination(Kind.ITEM, name, 0);
    }

    /** Whole units where the decimals are known, as plain digits. */
    public String plain(BigInteger units) {
        return new Coin(name, decimals).plain(units);
    }

    public String format(BigInteger units) {
        return switch (kind) {
            case BASE_UNITS -> units + (units.equals(BigInteger.ONE) ? " base unit of " : " base units of ") + name;
            case ITEM -> name;
            default -> plain(units) + " " + name;
        };
    }
}
