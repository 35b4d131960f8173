package org.countersign.chains.polkadot.effects;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Party;
import org.jspecify.annotations.Nullable;

/** XCM's holding register: what a program has taken and not yet put anywhere, and whose it was. Fees are not taken off. */
final class Holding {
    record Lot(Party payer, Amount amount) {
        BigInteger units() {
            return requireNonNull(amount.units());
        }

        Lot of(BigInteger units, Amount.Bound bound) {
            return new Lot(payer, new Amount(amount.asset(), units, bound));
        }
    }

    /**
     * @param wanted null for any asset
     * @param most how many different assets it takes, or null for no limit
     */
    record Filter(@Nullable List<Amount> wanted, @Nullable BigInteger most) {
        static final Filter ALL = new Filter(null, null);

        static Filter all(BigInteger most) {
            return new Filter(null, most);
        }

        static Filter of(List<Amount> wanted) {
            return new Filter(wanted, null);
        }
    }

    private final List<Lot> lots = new ArrayList<>();

    /** Lots of one payer, asset and bound become one. */
    void add(List<Lot> more) {
        for (Lot lot : more) {
            Lot same = lots.stream()
                    .filter(held -> held.of(lot.units(), held.amount().bound()).equals(lot))
                    .findFirst()
                    .orElse(null);
            if (same == null) {
                lots.add(lot);
            } else {
                lots.set(
                        lots.indexOf(same),
                        lot.of(same.units().add(lot.units()), lot.amount().bound()));
            }
        }
    }

    List<Lot> lots() {
        return List.copyOf(lots);
    }

    /** Like the executor, it takes what is there and does not fail for more. */
    List<Lot> take(Filter filter) {
        List<Amount> wanted = filter.wanted();
        if (wanted != null) {
            return wanted.stream().flatMap(amount -> take(amount).stream()).toList();
        }
        // Which assets a count leaves behind depends on an order that differs from chain to chain.
        long assets = lots.stream().map(lot -> lot.amount().asset()).distinct().count();
        Argument.expect(filter.most() == null || filter.most().compareTo(BigInteger.valueOf(assets)) >= 0);
        List<Lot> taken = lots();
        lots.clear();
        return taken;
    }

    private List<Lot> take(Amount wanted) {
        List<Lot> taken = new ArrayList<>();
        BigInteger lacking = wanted.units();
        for (Lot lot : lots()) {
            if (!lot.amount().asset().equals(wanted.asset()) || BigInteger.ZERO.equals(lacking)) {
                continue;
            }
            lots.remove(lot);
            if (lacking == null) {
                taken.add(lot);
                continue;
            }
            Amount.Bound bound = lot.amount().bound();
            BigInteger part = lacking.min(lot.units());
            boolean mayBeMore = bound == Amount.Bound.AT_LEAST;
            taken.add(lot.of(part, mayBeMore && part.equals(lacking) ? Amount.Bound.EXACT : bound));
            if (mayBeMore || part.compareTo(lot.units()) < 0) {
                lots.add(lot.of(lot.units().subtract(part), bound));
            }
            lacking = lacking.subtract(part);
        }
        return taken;
    }
}
