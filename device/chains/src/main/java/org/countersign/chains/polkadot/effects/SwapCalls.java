package org.countersign.chains.polkadot.effects;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;

/** Swaps and liquidity, on Asset Hub and on Hydration. */
final class SwapCalls {
    private static final Party POOL = Party.other("the liquidity pool");

    /** The tokens that have a symbol here are within a few hundred times each other's price. */
    private static final BigDecimal WORST_RATE = BigDecimal.valueOf(10_000);

    /** Fewer base units than this are next to nothing in any token that has decimals. */
    private static final BigInteger DUST = BigInteger.valueOf(1000);

    /** A ceiling of this many bits is more than exists of a token: it is how programs write "no limit". */
    private static final int BOUNDLESS_BITS = 110;

    private SwapCalls() {}

    static void assetConversion(Invocation call) {
        switch (call.name()) {
            case "swap_exact_tokens_for_tokens", "swap_tokens_for_exact_tokens" -> {
                List<Denomination> path =
                        call.argument("path").list().stream().map(call::asset).toList();
                Argument.expect(path.size() > 1);
                call.argument("keep_alive").flag();
                Denomination sold = path.get(0);
                Denomination bought = path.get(path.size() - 1);
                if (call.name().equals("swap_exact_tokens_for_tokens")) {
                    swap(
                            call,
                            call.amount("amount_in", sold),
                            atLeast(call, "amount_out_min", bought),
                            call.account("send_to"));
                } else {
                    swap(
                            call,
                            atMost(call, "amount_in_max", sold),
                            call.amount("amount_out", bought),
                            call.account("send_to"));
                }
            }
            case "add_liquidity" -> {
                Denomination first = call.asset("asset1");
                Denomination second = call.asset("asset2");
                String floor = atLeast(call, "amount1_min", first).text() + " and "
                        + atLeast(call, "amount2_min", second).text();
                provide(
                        call,
                        List.of(atMost(call, "amount1_desired", first), atMost(call, "amount2_desired", second)),
                        call.account("mint_to"));
                call.aside("let the pool take " + floor);
            }
            case "remove_liquidity" -> {
                Denomination first = call.asset("asset1");
                Denomination second = call.asset("asset2");

                withdraw(
                        call,
                        call.amount("lp_token_burn", shares(first, second)),
                        List.of(
                                atLeast(call, "amount1_min_receive", first),
                                atLeast(call, "amount2_min_receive", second)),
                        call.account("withdraw_to"));
            }
            case "create_pool" ->
                call.other("create a pool of " + call.asset("asset1").name() + " and "
                        + call.asset("asset2").name() + ", for the network's setup fee");
            default -> throw new Argument.Unexpected();
        }
    }

    /** The pallets differ only in what they call their amounts. */
    static void hydration(Invocation call) {
        switch (call.source() + "." + call.name()) {
            case "pallet_omnipool.sell" -> sell(call, "amount", "min_buy_amount");
            case "pallet_omnipool.buy" -> buy(call, "amount", "max_sell_amount");
            case "pallet_route_executor.sell" -> sell(call, "amount_in", "min_amount_out", "route");
            case "pallet_route_executor.buy" -> buy(call, "amount_out", "max_amount_in", "route");
            case "pallet_route_executor.sell_all" -> {
                call.skip("route");
                swap(
                        call,
                        Amount.all(call.asset("asset_in")),
                        atLeast(call, "min_amount_out", call.asset("asset_out")),
                        call.self());
            }
            case "pallet_stableswap.sell" -> sell(call, "amount_in", "min_buy_amount", "pool_id");
            case "pallet_stableswap.buy" -> buy(call, "amount_out", "max_sell_amount", "pool_id");
            case "pallet_xyk.sell" -> sell(call, "amount", "max_limit", "discount");
            case "pallet_xyk.buy" -> buy(call, "amount", "max_limit", "discount");
            case "pallet_lbp.sell" -> sell(call, "amount", "max_limit");
            case "pallet_lbp.buy" -> buy(call, "amount", "max_limit");
            case "pallet_omnipool.add_liquidity" ->
                provide(call, List.of(call.amount("amount", call.asset("asset"))), call.self());
            case "pallet_omnipool.add_liquidity_with_limit" -> {
                provide(call, List.of(call.amount("amount", call.asset("asset"))), call.self());
                call.aside("ask for "
                        + atLeast(call, "min_shares_limit", Denomination.baseUnits("its shares"))
                                .text());
            }
            case "pallet_omnipool.remove_liquidity" -> redeem(call, call.amount("amount", position(call)), "");
            case "pallet_omnipool.remove_liquidity_with_limit" ->
                redeem(
                        call,
                        call.amount("amount", position(call)),
                        ", and for "
                                + atLeast(call, "min_limit", Denomination.baseUnits("its asset"))
                                        .text());
            case "pallet_xyk.remove_liquidity" ->
                redeem(call, call.amount("share_amount", shares(call.asset("asset_a"), call.asset("asset_b"))), "");
            case "pallet_xyk.add_liquidity" ->
                provide(
                        call,
                        List.of(
                                call.amount("amount_a", call.asset("asset_a")),
                                atMost(call, "amount_b_max_limit", call.asset("asset_b"))),
                        call.self());
            default -> throw new Argument.Unexpected();
        }
    }

    private static void sell(Invocation call, String amount, String limit, String... details) {
        call.skip(details);
        swap(
                call,
                call.amount(amount, call.asset("asset_in")),
                atLeast(call, limit, call.asset("asset_out")),
                call.self());
    }

    private static void buy(Invocation call, String amount, String limit, String... details) {
        call.skip(details);
        swap(
                call,
                atMost(call, limit, call.asset("asset_in")),
                call.amount(amount, call.asset("asset_out")),
                call.self());
    }

    private static void swap(Invocation call, Amount sold, Amount bought, Party to) {
        Effect effect = Effect.of(Kind.PAY, "swap " + sold.text() + " for " + bought.text() + paidTo(call, to))
                .to(POOL)
                .amount(sold);
        call.add(checkProceeds(call, checkLimit(effect, sold, bought), to));
        call.add(Phrases.arrival(POOL, to, bought));
    }

    private static void provide(Invocation call, List<Amount> amounts, Party owner) {
        String shares = owner.equals(call.self()) ? "" : ", for shares that go to " + owner.text();
        for (Amount amount : amounts) {
            call.add(checkProceeds(
                    call,
                    Effect.of(Kind.PAY, "put " + amount.text() + " into a liquidity pool" + shares)
                            .to(POOL)
                            .amount(amount),
                    owner));
        }
        call.add(Effect.of(Kind.PAY, "have " + POOL.text() + " send its shares to " + owner.text())
                .from(POOL)
                .to(owner)
                .outsideHeadline());
    }

    private static void withdraw(Invocation call, Amount shares, List<Amount> proceeds, Party to) {
        String clause = "redeem " + shares.text() + " for "
                + Phrases.list(proceeds.stream().map(Amount::text).toList()) + paidTo(call, to);
        call.add(checkProceeds(call, Effect.of(Kind.PAY, clause).to(POOL).amount(shares), to));
        proceeds.forEach(amount -> call.add(Phrases.arrival(POOL, to, amount)));
    }

    private static void redeem(Invocation call, Amount shares, String floor) {
        call.add(Effect.of(Kind.PAY, "redeem " + shares.text() + " for their part of the pool" + floor)
                .to(POOL)
                .amount(shares));
    }

    private static Denomination shares(Denomination first, Denomination second) {
        return Denomination.baseUnits("the shares of the pool of " + first.name() + " and " + second.name());
    }

    private static Denomination position(Invocation call) {
        return Denomination.baseUnits("the shares of position " + call.number("position_id"));
    }

    private static String paidTo(Invocation call, Party to) {
        return to.equals(call.self()) ? "" : ", paid to " + to.text();
    }

    /** Where the sender is not known, the address may be its own, and the sentence names it anyway. */
    private static Effect checkProceeds(Invocation call, Effect effect, Party to) {
        return to.equals(call.self()) || call.self().equals(Party.SIGNER)
                ? effect
                : effect.warn(
                        Severity.CAUTION,
                        "proceeds-elsewhere",
                        "What the pool gives in return goes to " + to.text() + ", not to the account that pays.");
    }

    static Effect checkLimit(Effect effect, Amount sold, Amount bought) {
        return hasRealLimit(sold, bought)
                ? effect
                : effect.warn(
                        Severity.CAUTION,
                        "no-price-limit",
                        "The limit gives no protection: " + sold.text() + " may be sold for " + bought.text()
                                + ". Whoever trades just before it can take nearly all of the value.");
    }

    private static boolean hasRealLimit(Amount sold, Amount bought) {
        BigInteger in = sold.units();
        BigInteger out = requireNonNull(bought.units());
        if (in == null) {
            return out.compareTo(DUST) >= 0;
        }
        if (isKnown(sold) && isKnown(bought)) {
            return new BigDecimal(in, sold.asset().decimals())
                            .compareTo(new BigDecimal(out, bought.asset().decimals()).multiply(WORST_RATE))
                    < 0;
        }
        // Only a 64-bit ceiling's own maximum can be told from a large amount of a token with many decimals.
        boolean isBoundless = in.bitLength() >= BOUNDLESS_BITS
                || (in.bitLength() >= Long.SIZE - 1 && in.bitCount() == in.bitLength());
        boolean isDust = out.compareTo(DUST) < 0 && in.compareTo(out.multiply(DUST)) > 0;
        return !isBoundless && !isDust;
    }

    private static boolean isKnown(Amount amount) {
        return amount.asset().kind() == Denomination.Kind.KNOWN_TOKEN
                || Set.of("DOT", "KSM").contains(amount.asset().name());
    }

    private static Amount atLeast(Invocation call, String name, Denomination asset) {
        return Amount.atLeast(call.argument(name).amount(), asset);
    }

    private static Amount atMost(Invocation call, String name, Denomination asset) {
        return Amount.atMost(call.argument(name).amount(), asset);
    }
}
