package org.countersign.chains.stellar.effects;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Amount.Bound;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.OperationBody.Offer;
import org.countersign.chains.stellar.codec.OperationBody.PathPayment;
import org.countersign.chains.stellar.codec.OperationBody.PoolDeposit;
import org.countersign.chains.stellar.codec.OperationBody.PoolWithdrawal;
import org.countersign.chains.stellar.codec.Price;
import org.countersign.chains.stellar.codec.Transaction;
import org.countersign.chains.stellar.screens.AppFormat;

/** What path payments, offers and liquidity pools can cost and bring. */
record TradeEffects(EffectList effects, Actor actor, Transaction transaction) {
    private static final Party MARKET = Party.other("the market");
    private static final Party ORDER_BOOK = Party.other("the order book");

    /** A deposit whose highest price is this many times its lowest takes any price. */
    private static final BigInteger WIDE_RANGE = BigInteger.TEN;

    void pathPayment(PathPayment payment) {
        Amount sent = effects.amount(
                payment.sentAmount(), payment.sent(), payment.strictSend() ? Bound.EXACT : Bound.AT_MOST);
        Amount received = effects.amount(
                payment.receivedAmount(), payment.received(), payment.strictSend() ? Bound.AT_LEAST : Bound.EXACT);
        Address destination = payment.destination();
        boolean swap = destination.base().equals(actor.account().base());
        Effect effect = Effect.of(
                        Kind.PAY,
                        swap
                                ? "swap " + sent.text() + " for " + received.text()
                                : "spend " + sent.text() + " to send " + received.text() + " to " + destination)
                // A headline that sums payments up names only where they go, and this one must not pass for a swap.
                .to(swap ? MARKET : Party.other(MARKET.name() + " to pay " + destination))
                .amount(sent);
        if (!payment.hops().isEmpty()) {
            effect = EffectList.ending(
                    effect,
                    ", by way of "
                            + EffectList.listed(
                                    payment.hops().stream().map(effects::name).toList()));
        }
        if (!payment.hops().isEmpty() || !payment.sent().equals(payment.received())) {
            effect = PriceLimits.judge(
                    effect,
                    effects,
                    payment.sent(),
                    BigInteger.valueOf(payment.sentAmount()),
                    payment.received(),
                    BigInteger.valueOf(payment.receivedAmount()));
        }
        actor.does(effects.buying(payment.received(), effect));
        actor.receives(
                MARKET, destination, received, "In exchange, " + destination + " receives " + received.text() + ".");
    }

    void offer(Offer offer) {
        String selling = effects.name(offer.selling());
        String buying = effects.name(offer.buying());
        if (offer.removes()) {
            actor.does(EffectList.ending(
                    Effect.of(Kind.UNLOCK, "remove offer " + offer.id()),
                    ", which frees what is left of the " + selling + " that it offered for " + buying));
        } else if (offer.price().isPositive()) {
            place(offer);
        } else {
            actor.does(Effect.of(Kind.OTHER, "offer " + selling + " for " + buying + " at a price that is not valid"));
        }
    }

    /** Nothing need ever arrive for an offer, so the arriving half has no amount that a total could promise. */
    private void place(Offer offer) {
        boolean buys = offer.side() == Offer.Side.BUY;
        BigInteger counted = BigInteger.valueOf(offer.amount());
        BigInteger quoted = new BigDecimal(counted)
                .multiply(BigDecimal.valueOf(offer.price().numerator()))
                .divide(
                        BigDecimal.valueOf(offer.price().denominator()),
                        0,
                        buys ? RoundingMode.CEILING : RoundingMode.FLOOR)
                .toBigInteger();
        BigInteger most = buys ? quoted : counted;
        BigInteger least = buys ? counted : quoted;
        Amount cost = Amount.atMost(most, effects.denomination(offer.selling()));
        String gain =
                (buys ? "" : "at least ") + effects.denomination(offer.buying()).format(least);
        Effect effect = Effect.of(
                        Kind.PAY,
                        (offer.id() == 0 ? "offer" : "change offer " + offer.id())
                                + (buys
                                        ? " to buy " + gain + " for " + cost.text()
                                        : " to sell " + cost.asset().format(most) + " for " + gain))
                .to(ORDER_BOOK)
                .amount(cost);
        effect = PriceLimits.judge(effect, effects, offer.selling(), most, offer.buying(), least);
        actor.does(effects.buying(offer.buying(), effect));
        actor.receives(
                ORDER_BOOK,
                actor.account(),
                null,
                "If all of the offer is taken, " + actor.account() + " receives " + gain + ".");
    }

    void deposit(PoolDeposit deposit) {
        Optional<Pools.Pair> pair = Pools.find(deposit.pool(), transaction, effects.network());
        Party pool = party(deposit.pool());
        Amount first = Amount.atMost(
                BigInteger.valueOf(deposit.mostA()), side(deposit.pool(), pair.map(Pools.Pair::first), "A"));
        Amount second = Amount.atMost(
                BigInteger.valueOf(deposit.mostB()), side(deposit.pool(), pair.map(Pools.Pair::second), "B"));
        String both = pair.isPresent()
                ? first.text() + " and " + second.text()
                : "at most " + AppFormat.amount(deposit.mostA()) + " of asset A and "
                        + AppFormat.amount(deposit.mostB()) + " of asset B";
        Effect effect = Effect.of(Kind.PAY, "deposit " + both + " into " + pool.name())
                .inFull(depositOf(first, pool))
                .to(pool)
                .amount(first);
        if (takesAnyPrice(deposit.lowest(), deposit.highest())) {
            effect = effect.warn(
                    Severity.CAUTION,
                    PriceLimits.CODE,
                    "The price limits give no real protection: the highest is at least ten times the lowest, so the deposit goes through even if the pool's price is rigged.");
        }
        if (pair.isPresent()) {
            effect =
                    effects.buying(pair.get().first(), effects.buying(pair.get().second(), effect));
        }
        actor.does(noteUnknown(pair, effect));
        actor.does(Effect.of(Kind.PAY, "deposit")
                .inFull(depositOf(second, pool))
                .outsideHeadline()
                .to(pool)
                .amount(second));
        actor.receives(
                pool, actor.account(), null, "In exchange, " + actor.account() + " receives shares of the pool.");
    }

    private static String depositOf(Amount amount, Party pool) {
        return "Deposit " + amount.text() + (amount.asset().name().endsWith(pool.name()) ? "" : " into " + pool.name())
                + ".";
    }

    void withdrawal(PoolWithdrawal withdrawal) {
        Optional<Pools.Pair> pair = Pools.find(withdrawal.pool(), transaction, effects.network());
        Party pool = party(withdrawal.pool());
        Amount shares = Amount.exactly(
                withdrawal.shares(), Denomination.unlistedToken("shares of " + pool.name(), Asset.DECIMALS));
        Amount first = Amount.atLeast(
                BigInteger.valueOf(withdrawal.leastA()), side(withdrawal.pool(), pair.map(Pools.Pair::first), "A"));
        Amount second = Amount.atLeast(
                BigInteger.valueOf(withdrawal.leastB()), side(withdrawal.pool(), pair.map(Pools.Pair::second), "B"));
        Effect effect = Effect.of(
                        Kind.PAY,
                        "cash in " + shares.text()
                                + (pair.isPresent() ? " for " + first.text() + " and " + second.text() : ""))
                .to(pool)
                .amount(shares);
        if (withdrawal.leastA() <= 1 && withdrawal.leastB() <= 1) {
            effect = effect.warn(
                    Severity.CAUTION,
                    PriceLimits.CODE,
                    "The limits give no real protection: next to nothing need come back for the pool's shares.");
        }
        actor.does(noteUnknown(pair, effect));
        for (Amount amount : List.of(first, second)) {
            actor.receives(
                    pool,
                    actor.account(),
                    amount,
                    "In exchange, " + actor.account() + " receives " + amount.text() + ".");
        }
    }

    private static Party party(Address pool) {
        return Party.other("the liquidity pool " + pool);
    }

    private Denomination side(Address pool, Optional<Asset> asset, String letter) {
        return asset.map(effects::denomination)
                .orElseGet(() -> Denomination.unlistedToken(
                        "of asset " + letter + " of " + party(pool).name(), Asset.DECIMALS));
    }

    private static Effect noteUnknown(Optional<Pools.Pair> pair, Effect effect) {
        return pair.isPresent()
                ? effect
                : effect.warn(
                        Severity.NOTE,
                        "pool-assets",
                        "This pool's id does not tell which two assets it holds. Look it up before you sign.");
    }

    private static boolean takesAnyPrice(Price lowest, Price highest) {
        BigInteger high = BigInteger.valueOf((long) highest.numerator() * lowest.denominator());
        BigInteger low = BigInteger.valueOf((long) lowest.numerator() * highest.denominator());
        return high.compareTo(low.multiply(WIDE_RANGE)) >= 0;
    }
}
