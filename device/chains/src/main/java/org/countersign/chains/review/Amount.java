package org.countersign.chains.review;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How much an {@link Effect} concerns.
 *
 * @param units base units; null for all that the account holds
 */
public record Amount(Denomination asset, @Nullable BigInteger units, Bound bound) {
    public enum Bound {
        EXACT,
        AT_MOST,
        AT_LEAST
    }

    public static Amount exactly(BigInteger units, Denomination asset) {
        return new Amount(asset, units, Bound.EXACT);
    }

    public static Amount exactly(long units, Denomination asset) {
        return exactly(BigInteger.valueOf(units), asset);
    }

    public static Amount atMost(BigInteger units, Denomination asset) {
        return new Amount(asset, units, Bound.AT_MOST);
    }

    public static Amount atLeast(BigInteger units, Denomination asset) {
        return new Amount(asset, units, Bound.AT_LEAST);
    }

    public static Amount all(Denomination asset) {
        return new Amount(asset, null, Bound.EXACT);
    }

    public boolean isAll() {
        return units == null;
    }

    /** As in "5 DOT", "at most 50000 XLM" or "all USDT". */
    public String text() {
        if (units == null) {
            return (asset.kind() == Denomination.Kind.BASE_UNITS ? "all of " : "all ") + asset.name();
        }
        return switch (bound) {
            case EXACT -> asset.format(units);
            case AT_MOST -> "at most " + asset.format(units);
            case AT_LEAST -> "at least " + asset.format(units);
        };
    }

    /** One amount for each asset, the network's coin first. An asset with both a ceiling and a floor keeps two. */
    public static List<Amount> sum(List<Amount> amounts) {
        Map<Denomination, List<Amount>> byAsset = new LinkedHashMap<>();
        for (Amount amount : amounts) {
            if (amount.units != null && amount.units.signum() < 0) {
                // No network runs a negative payment, and it must not shrink the others.
                continue;
            }
            List<Amount> parts = byAsset.computeIfAbsent(amount.asset, asset -> new ArrayList<>());
            Amount sum = amount;
            for (int index = parts.size() - 1; index >= 0; index--) {
                if (parts.get(index).addsTo(sum)) {
                    sum = parts.remove(index).plus(sum);
                }
            }
            parts.add(sum);
        }
        return byAsset.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(amount -> amount.asset.kind()))
                .toList();
    }

    /** A ceiling and a floor have no sum that says anything. */
    private boolean addsTo(Amount other) {
        return isAll() || other.isAll() || bound == other.bound || bound == Bound.EXACT || other.bound == Bound.EXACT;
    }

    private Amount plus(Amount other) {
        return units == null || other.units == null
                ? all(asset)
                : new Amount(asset, units.add(other.units), bound == Bound.EXACT ? other.bound : bound);
    }
}
