package org.countersign.app.online.polkadot;

import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Prepared;
import org.countersign.app.online.Quote;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Request;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.review.Row;
import org.countersign.chains.text.Text;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** Fills in a Polkadot form from a node, and checks funds, fees and existential deposits. */
final class PolkadotPreparer {

    private record Cost(Preflight preflight, Preflight.Fee fee, Coin coin) {}

    private final Rpc rpc;
    private final Form form;
    private final Account from;
    private final Coin coin;
    private final String best;
    private final Funds funds;

    PolkadotPreparer(Rpc rpc, Form form, Account from) {
        this.rpc = rpc;
        this.form = form;
        this.from = from;
        coin = from.network().coin();
        best = rpc.bestHash();
        funds = new Funds(rpc, rpc.guide().account(from.address()), best);
    }

    Prepared prepare(Values typed, DeviceState.@Nullable Ready device) {
        long nextNonce = rpc.nextNonce(from.address());
        Values values = filled(typed, nextNonce);
        List<Request> requests = form.compose(values, from, device);
        Cost cost = cost(values, requests);
        Preflight preflight = cost.preflight();
        Preflight.Fee fee = cost.fee();
        Coin feeCoin = cost.coin();
        List<Row> claims = new ArrayList<>();
        for (Balance balance : checkFunds(values, fee.amount(), feeCoin)) {
            claims.add(new Row("Spendable balance", balance.coin().format(balance.spendable())));
        }
        claims.add(new Row(
                requests.size() == 1 ? "Estimated fee" : "Estimated fees of all " + requests.size(), fee.words()));
        claims.add(new Row("Next nonce", Long.toString(nextNonce)));
        claims.addAll(preflight.claims());
        return new Prepared(requests, claims, deadline(requests.get(0), values).orElse(null));
    }

    Quote quote(Values typed) {
        Values values = filled(typed, rpc.nextNonce(from.address()));
        Cost cost = cost(values, form.compose(values, from, null));
        return new Quote(cost.coin(), cost.fee().amount(), Quote.Kind.ESTIMATE, List.of());
    }

    private Values filled(Values typed, long nextNonce) {
        return withRuntime(withAnchor(
                typed.has(PolkadotFields.NONCE) ? typed : typed.with(PolkadotFields.NONCE, Long.toString(nextNonce))));
    }

    private Cost cost(Values values, List<Request> requests) {
        BigInteger tip =
                values.has(PolkadotFields.TIP) ? values.read(PolkadotFields.TIP, coin::parse) : BigInteger.ZERO;
        BigInteger fees = requests.stream()
                .map(request -> rpc.fee(rpc.guide().withBlankSignature(request, funds.account()))
                        .add(tip))
                .reduce(BigInteger.ZERO, BigInteger::add);
        Coin feeCoin = rpc.guide().tokens().keySet().stream()
                .filter(token -> values.optional(PolkadotFields.FEE_ASSET)
                        .filter(token.ticker()::equalsIgnoreCase)
                        .isPresent())
                .findFirst()
                .orElse(coin);
        Preflight preflight = new Preflight(
                funds, rpc.guide().runtime(values.number(PolkadotFields.SPEC_VERSION, 0, Long.MAX_VALUE)), requests);
        return new Cost(preflight, preflight.fee(fees, feeCoin), feeCoin);
    }

    /** A finalized block, so that no fork can take it away. */
    private Values withAnchor(Values values) {
        String hash;
        if (values.has(PolkadotFields.BLOCK_HASH)) {
            hash = "0x"
                    + HexFormat.of()
                            .formatHex(Text.hex(values.text(PolkadotFields.BLOCK_HASH))
                                    .filter(bytes -> bytes.length == 32)
                                    .orElseThrow(() -> badAnchor(values)));
        } else if (values.has(PolkadotFields.BLOCK_NUMBER)) {
            hash = rpc.blockHash(values.number(PolkadotFields.BLOCK_NUMBER, 0, rpc.number(best)));
        } else {
            hash = rpc.finalizedHash();
        }
        long number = values.has(PolkadotFields.BLOCK_HASH)
                ? rpc.knownNumber(hash).orElseThrow(() -> badAnchor(values))
                : rpc.number(hash);
        if (values.has(PolkadotFields.BLOCK_NUMBER)
                && values.number(PolkadotFields.BLOCK_NUMBER, 0, Long.MAX_VALUE) != number) {
            throw badAnchor(values);
        }
        return values.with(PolkadotFields.BLOCK_HASH, hash).with(PolkadotFields.BLOCK_NUMBER, Long.toString(number));
    }

    private static InputException badAnchor(Values values) {
        return values.refuse(
                PolkadotFields.BLOCK_HASH,
                "bad-hash",
                "The node has no block of this hash and number.",
                "Leave both empty.");
    }

    private Values withRuntime(Values values) {
        long version = rpc.runtimeWithMetadata(best);
        if (values.has(PolkadotFields.SPEC_VERSION)
                && values.number(PolkadotFields.SPEC_VERSION, 0, Long.MAX_VALUE) != version) {
            throw values.refuse(
                    PolkadotFields.SPEC_VERSION,
                    "wrong-metadata",
                    "The network runs runtime " + version + ".",
                    "Leave it empty.");
        }
        return values.with(PolkadotFields.SPEC_VERSION, Long.toString(version));
    }

    /** The balances that were checked. The fees are in the coin that pays them. */
    private List<Balance> checkFunds(Values values, BigInteger fees, Coin feeCoin) {
        Map<Coin, BigInteger> needed = new LinkedHashMap<>();
        Map<Coin, BigInteger> openings = new HashMap<>();
        needed.put(feeCoin, fees);
        if (PolkadotFields.STAKING_FORMS.contains(form.id())) {
            funds.stakeable(coin)
                    .checkCovers(
                            values.read(Field.AMOUNT, coin::parse).add(needed.getOrDefault(coin, BigInteger.ZERO)));
        } else if (form.fields().stream().anyMatch(field -> field.id().equals(Field.PAYMENTS))) {
            for (Values row : values.rows(Field.PAYMENTS)) {
                Coin paid = form.asset(values, row, from.network()).coin();
                needed.merge(
                        paid, checkedAmount(row, paid, openings.computeIfAbsent(paid, this::opening)), BigInteger::add);
            }
        }
        List<Balance> balances = new ArrayList<>();
        needed.forEach((each, amount) -> {
            boolean mayDie = values.flag(PolkadotFields.ALLOW_DEATH) && openings.containsKey(each);
            Balance balance = funds.of(each, !mayDie);
            balance.checkCovers(amount);
            balances.add(balance);
        });
        return balances;
    }

    /** The least that opens an account of this coin. */
    private BigInteger opening(Coin paid) {
        Integer asset = rpc.guide().tokens().get(paid);
        return asset == null ? rpc.guide().existentialDeposit() : rpc.leastHolding(asset, best);
    }

    /** The node is asked about a recipient only when the amount is too small to open an account. */
    private BigInteger checkedAmount(Values row, Coin paid, BigInteger opening) {
        BigInteger amount = row.read(Field.AMOUNT, paid::parse);
        if (amount.compareTo(opening) < 0) {
            Balance held = new Funds(rpc, row.read(Field.TO, rpc.guide()::account), best).of(paid, false);
            if (held.total().add(amount).compareTo(opening) < 0) {
                throw row.refuse(
                        Field.AMOUNT,
                        "below-existential-deposit",
                        "The recipient holds no " + paid.ticker() + " yet, and this is too little to open an account.",
                        "Send at least " + paid.format(opening) + ".");
            }
        }
        return amount;
    }

    /** The clock started at the anchor block, which already lies some blocks back. */
    private Optional<Instant> deadline(Request request, Values values) {
        int period = rpc.guide()
                .trace(rpc.guide().withBlankSignature(request, funds.account()), request.unsigned(), values)
                .orElseThrow()
                .period();
        if (period == 0) {
            return Optional.empty();
        }
        long blocksLeft = values.number(PolkadotFields.BLOCK_NUMBER, 0, Long.MAX_VALUE) + period - rpc.number(best);
        if (blocksLeft <= 0) {
            throw values.refuse(
                    PolkadotFields.ERA,
                    "expired",
                    "A life this short, from that block, is already over.",
                    "Leave the lifetime and the block empty.");
        }
        return rpc.guide().blockTime().map(time -> rpc.site().clock().instant().plus(time.multipliedBy(blocksLeft)));
    }
}
