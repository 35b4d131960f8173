package org.countersign.app.online.polkadot;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.online.Balance;
import org.countersign.chains.Coin;

/** What an account holds and can spend at one block. */
record Funds(Rpc rpc, byte[] account, String blockHash) {
    /** The network's coin, then each token that the account has. */
    List<Balance> all() {
        Stream<Balance> tokens = rpc.guide().tokens().keySet().stream()
                .map(token -> of(token, true))
                .filter(balance -> balance.total().signum() > 0);
        return Stream.concat(Stream.of(of(rpc.site().network().coin(), true)), tokens)
                .toList();
    }

    /** @param keepAlive whether the least that an account must hold stays behind */
    Balance of(Coin coin, boolean keepAlive) {
        Integer asset = rpc.guide().tokens().get(coin);
        return asset == null ? own(coin, keepAlive) : token(coin, asset, keepAlive);
    }

    /** Funds that are locked for votes or vesting can still be staked. */
    Balance stakeable(Coin coin) {
        BigInteger free = record().free();
        BigInteger kept = rpc.guide().existentialDeposit();
        return new Balance(coin, free, less(free, kept), stays(coin, kept));
    }

    /** A lock covers reserved funds first, and the rest of it overlaps with the existential deposit. */
    private Balance own(Coin coin, boolean keepAlive) {
        Rpc.AccountRecord record = record();
        BigInteger locked = less(record.frozen(), record.reserved());
        boolean mustStay = keepAlive || record.dependedOn() || record.reserved().signum() > 0 || locked.signum() > 0;
        BigInteger kept = mustStay ? rpc.guide().existentialDeposit().min(record.free()) : BigInteger.ZERO;
        String reserved = record.reserved().signum() > 0
                ? coin.format(record.reserved()) + " is staked or held as a deposit. "
                : "";
        String held = locked.compareTo(kept) > 0
                ? coin.format(locked) + " is locked by votes or vesting."
                : staysFor(record, coin, kept);
        return new Balance(
                coin,
                record.free().add(record.reserved()),
                less(record.free(), locked.max(kept)),
                (reserved + held).strip());
    }

    private Balance token(Coin coin, int asset, boolean keepAlive) {
        Rpc.Holding holding = rpc.holding(asset, account, blockHash).orElse(new Rpc.Holding(BigInteger.ZERO, false));
        if (holding.frozen()) {
            return new Balance(coin, holding.amount(), BigInteger.ZERO, "Its issuer has frozen it.");
        }
        BigInteger kept =
                keepAlive && holding.amount().signum() > 0 ? rpc.leastHolding(asset, blockHash) : BigInteger.ZERO;
        return new Balance(coin, holding.amount(), less(holding.amount(), kept), stays(coin, kept));
    }

    private Rpc.AccountRecord record() {
        return rpc.account(account, blockHash)
                .orElse(new Rpc.AccountRecord(BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO, false));
    }

    private static String staysFor(Rpc.AccountRecord record, Coin coin, BigInteger kept) {
        return record.dependedOn() && kept.signum() > 0
                ? coin.format(kept)
                        + " must stay: the account cannot be emptied while tokens, stake or deposits depend on it."
                : stays(coin, kept);
    }

    private static String stays(Coin coin, BigInteger kept) {
        return kept.signum() > 0 ? coin.format(kept) + " must stay, or the account is removed." : "";
    }

    private static BigInteger less(BigInteger amount, BigInteger taken) {
        return amount.subtract(taken).max(BigInteger.ZERO);
    }
}
