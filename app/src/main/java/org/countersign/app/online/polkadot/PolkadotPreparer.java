package org.countersign.app.online.polkadot;

import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Prepared;
import org.countersign.app.online.Quote;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.node.RuntimeGuide;
import org.countersign.chains.polkadot.node.Storage;
import org.countersign.chains.polkadot.node.Wrapping;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Total;
import org.countersign.chains.text.Text;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** Fills in a Polkadot form from a node, and checks funds, fees and existential deposits. */
final class PolkadotPreparer {

    private final Rpc rpc;
    private final Form form;
    private final Account from;
    private final String signer;
    private final Coin coin;
    private final String best;

    /** The funds of the account that the form acts for. */
    private final Funds funds;

    /** The signer's, which pay the fee. */
    private final Funds purse;

    private final long nextNonce;
    private final Values values;
    private final RuntimeGuide runtime;
    private final MultisigChecks multisig;
    private final StateChecks state;

    PolkadotPreparer(Rpc rpc, Form form, Account from, Values typed) {
        this.rpc = rpc;
        this.form = form;
        this.from = from;
        signer = form.signer(typed, from).address();
        coin = from.network().coin();
        best = rpc.bestHash();
        funds = new Funds(rpc, rpc.guide().account(from.address()), best);
        purse = new Funds(rpc, rpc.guide().account(signer), best);
        nextNonce = rpc.nextNonce(signer);
        Values anchored = withRuntime(withAnchor(
                typed.has(PolkadotFields.NONCE) ? typed : typed.with(PolkadotFields.NONCE, Long.toString(nextNonce))));
        runtime = rpc.guide().runtime(anchored.number(PolkadotFields.SPEC_VERSION, 0, Long.MAX_VALUE));
        Storage storage = new Storage(runtime, new BlockState(rpc, best));
        multisig = new MultisigChecks(storage, form, from, signer);
        state = new StateChecks(storage, form, rpc.guide().address(funds.account()));
        values = multisig.filled(state.filled(anchored));
    }

    Prepared prepare(DeviceState.@Nullable Ready device) {
        List<Request> requests = form.compose(values, from, device);
        List<Wrapping> transactions =
                requests.stream().map(request -> Wrapping.of(request, signer)).toList();
        state.check(values, transactions.get(0));
        List<Row> claims = new ArrayList<>(multisig.claims(transactions));
        Preflight preflight = new Preflight(purse, runtime, requests);
        Preflight.Fee fee = fee(preflight);
        Map<Coin, BigInteger> costs = new LinkedHashMap<>(Map.of(feeCoin(), fee.amount()));
        BigInteger deposit = multisig.deposit(transactions);
        if (deposit.signum() > 0) {
            costs.merge(coin, deposit, BigInteger::add);
            claims.add(
                    new Row("Deposit", coin.format(deposit) + " of the signer's, until the call runs or is cancelled"));
        }
        if (!signsForItself()) {
            costs.forEach((each, amount) -> claims.add(new Row(
                    "Signer's spendable balance",
                    each.format(checkSignerCovers(each, amount).spendable()))));
            costs.clear();
        }
        BigInteger proxyDeposit = state.deposit();
        if (proxyDeposit.signum() > 0) {
            costs.merge(coin, proxyDeposit, BigInteger::add);
            claims.add(new Row("Proxy's deposit", coin.format(proxyDeposit) + ", until the proxy is removed"));
        }
        for (Balance balance : checkFunds(costs, requests.get(0))) {
            claims.add(new Row("Spendable balance", balance.coin().format(balance.spendable())));
        }
        claims.add(new Row(
                requests.size() == 1 ? "Estimated fee" : "Estimated fees of all " + requests.size(), fee.words()));
        claims.add(new Row("Next nonce", Long.toString(nextNonce)));
        claims.addAll(preflight.claims());
        preflight
                .waitingCalls(
                        transactions.stream().filter(multisig::onlyRecords).toList(),
                        multisig.othersPending(transactions.get(0)) > 0)
                .ifPresent(claims::add);
        return new Prepared(requests, claims, deadline(requests.get(0)).orElse(null));
    }

    Quote quote() {
        Preflight.Fee fee = fee(new Preflight(purse, runtime, form.compose(values, from, null)));
        return new Quote(
                feeCoin(), fee.amount(), signsForItself() ? Quote.Kind.ESTIMATE : Quote.Kind.SIGNERS, List.of());
    }

    private boolean signsForItself() {
        return Arrays.equals(funds.account(), purse.account());
    }

    /** Refuses a fee that the signer cannot pay. The fee is taken first, and never from what must stay. */
    private Preflight.Fee fee(Preflight preflight) {
        BigInteger tip =
                values.has(PolkadotFields.TIP) ? values.read(PolkadotFields.TIP, coin::parse) : BigInteger.ZERO;
        BigInteger fees = preflight.requests().stream()
                .map(request -> rpc.fee(rpc.guide().withBlankSignature(request, purse.account()))
                        .add(tip))
                .reduce(BigInteger.ZERO, BigInteger::add);
        Preflight.Fee fee = preflight.fee(fees, feeCoin());
        checkSignerCovers(feeCoin(), fee.amount());
        return fee;
    }

    private Coin feeCoin() {
        return rpc.guide().tokens().keySet().stream()
                .filter(token -> values.optional(PolkadotFields.FEE_ASSET)
                        .filter(token.ticker()::equalsIgnoreCase)
                        .isPresent())
                .findFirst()
                .orElse(coin);
    }

    private Balance checkSignerCovers(Coin paid, BigInteger amount) {
        Balance balance = purse.of(paid, true);
        if (!signsForItself() && amount.compareTo(balance.spendable()) > 0) {
            throw new InputException(
                    "insufficient-funds",
                    "The signer " + signer + " needs " + paid.format(amount)
                            + " for the fee and any deposit, but can spend " + paid.format(balance.spendable()) + ".",
                    "Fund that account, or choose another signer.");
        }
        balance.checkCovers(amount);
        return balance;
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

    /** The balances that were checked. The costs are what the account pays besides the form's amounts. */
    private List<Balance> checkFunds(Map<Coin, BigInteger> costs, Request first) {
        Map<Coin, BigInteger> needed = new LinkedHashMap<>(costs);
        Map<Coin, BigInteger> openings = new HashMap<>();
        if (PolkadotFields.STAKING_FORMS.contains(form.id())) {
            funds.stakeable(coin)
                    .checkCovers(
                            values.read(Field.AMOUNT, coin::parse).add(needed.getOrDefault(coin, BigInteger.ZERO)));
        } else if (form.id().equals(PolkadotFields.VOTE_FORM)) {
            BigInteger held = funds.of(coin, false).total();
            new Balance(coin, held, held, "").checkCovers(values.read(Field.AMOUNT, coin::parse));
        } else if (form.id().equals(PolkadotFields.APPROVE_FORM)) {
            checkCallData(first);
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

    /** Call data has no amount fields, so its effects tell what leaves. */
    private void checkCallData(Request request) {
        List<Coin> coins = Stream.concat(Stream.of(coin), rpc.guide().tokens().keySet().stream())
                .toList();
        for (Total total : request.review(Viewpoint.UNKNOWN).effects().totals()) {
            BigInteger units = total.amount().units();
            Denomination asset = total.amount().asset();
            boolean known = asset.kind() == Denomination.Kind.COIN || asset.kind() == Denomination.Kind.KNOWN_TOKEN;
            if (known
                    && units != null
                    && total.direction() == Total.Direction.OUT
                    && total.account().equals(Party.account(from.address()))) {
                coins.stream()
                        .filter(each -> each.ticker().equals(asset.name()))
                        .forEach(each -> funds.of(each, false).checkCovers(units));
            }
        }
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
    private Optional<Instant> deadline(Request request) {
        int period = rpc.guide()
                .trace(rpc.guide().withBlankSignature(request, purse.account()), request.unsigned(), values)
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
