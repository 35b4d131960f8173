package org.countersign.app.online.polkadot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.countersign.app.online.NodeException;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Request;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.polkadot.metadata.CallOutcome;
import org.countersign.chains.polkadot.node.Query;
import org.countersign.chains.polkadot.node.RuntimeGuide;
import org.countersign.chains.polkadot.node.Wrapping;
import org.countersign.chains.review.Row;

/** Asks the runtime, before anything is signed, what would otherwise be learnt by paying a fee. */
record Preflight(Funds funds, RuntimeGuide runtime, List<Request> requests) {
    private static final String DRY_RUN = "Dry run";

    /** @param amount in the coin that pays; one base unit where the price is not known */
    record Fee(BigInteger amount, String words) {}

    Fee fee(BigInteger inCoin, Coin payer) {
        Coin coin = rpc().site().network().coin();
        return payer.equals(coin) ? new Fee(inCoin, coin.format(inCoin)) : converted(inCoin, coin, payer);
    }

    private Fee converted(BigInteger inCoin, Coin coin, Coin token) {
        String words = coin.format(inCoin) + ", converted to " + token.ticker();
        return runtime.feePrice(RuntimeGuide.payload(requests.get(0)), inCoin)
                .flatMap(this::ask)
                .map(quote -> quote.orElseThrow(() -> new InputException(
                                "no-fee-price",
                                "The network cannot exchange " + token.ticker() + " for this fee at present.",
                                "Pay the fee in " + coin.ticker() + ".")
                        .at(PolkadotFields.FEE_ASSET)))
                .map(price -> new Fee(price, words + ": " + token.format(price) + " at the present price"))
                .orElse(new Fee(
                        BigInteger.ONE,
                        words + " at a price that the node did not give, so the balance may not cover it"));
    }

    /** Refuses what would fail. The rows say what was checked, and what could not be. */
    List<Row> claims() {
        List<Row> claims = new ArrayList<>(List.of(new Row(DRY_RUN, dryRuns())));
        Optional<Boolean> knowsDigest = runtime.knowsItsDigest(
                        rpc().guide().withBlankSignature(requests.get(0), funds.account()), funds.blockHash())
                .flatMap(this::ask);
        if (knowsDigest.isEmpty()) {
            claims.add(new Row("Ledger support", "Not checked: the node did not say whether its runtime has it"));
        } else if (!knowsDigest.get()) {
            throw new NodeException(
                    "no-metadata-hash", PoolErrors.NO_DIGEST, "Wait until the network upgrades its runtime.");
        }
        return claims;
    }

    /**
     * Tries the calls that these transactions leave waiting for approvals, as their multisig.
     *
     * @param mayDepend whether other calls are pending, which may have to run first
     */
    Optional<Row> waitingCalls(List<Wrapping> waiting, boolean mayDepend) {
        String label = "Dry run of the multisig's call";
        for (Wrapping each : waiting) {
            Optional<CallOutcome> outcome = runtime.dryRun(rpc().guide().account(each.actor()), each.call())
                    .flatMap(this::ask);
            if (outcome.isEmpty()) {
                return Optional.of(new Row(label, "Not made, so the call may still fail once it is approved"));
            }
            if (outcome.get().extent() != CallOutcome.Extent.ALL) {
                String why = Outcomes.failures(outcome.get());
                if (!mayDepend) {
                    throw new InputException(
                            "would-fail",
                            "A dry run on the node shows that the multisig's call would fail once it is approved. "
                                    + why,
                            "Change what causes that. Nothing has been signed.");
                }
                return Optional.of(
                        new Row(label, "Failed, but the multisig's other pending calls have yet to run. " + why));
            }
        }
        return waiting.stream().findFirst().map(any -> new Row(label, "Succeeded"));
    }

    private String dryRuns() {
        for (int index = 0; index < requests.size(); index++) {
            Call call = RuntimeGuide.payload(requests.get(index)).call();
            Optional<Query<CallOutcome>> query = runtime.dryRun(funds.account(), call);
            Optional<CallOutcome> outcome = query.flatMap(this::ask);
            if (outcome.isEmpty()) {
                return (index == 0 ? "Not made: " : "Made for only the first " + index + ": ")
                        + (query.isEmpty() ? "the runtime offers none" : "the node gave no result")
                        + ", so a call may still fail and cost its fee";
            }
            if (outcome.get().extent() != CallOutcome.Extent.ALL) {
                String which = requests.size() == 1 ? "this" : "transaction " + (index + 1) + " of " + requests.size();
                return failure(which, Outcomes.failures(outcome.get()) + culprit(call));
            }
        }
        return requests.size() == 1 ? "Succeeded" : "Each of the " + requests.size() + " succeeded on its own";
    }

    /** A transaction with a lower nonce that has yet to run, such as a bond before a nomination, may change the result. */
    private String failure(String which, String why) {
        BigInteger nonce = RuntimeGuide.payload(requests.get(0)).extensions().nonce();
        long used = rpc().sample(funds.account(), funds.blockHash()).nonce();
        if (nonce.compareTo(BigInteger.valueOf(used)) > 0) {
            return "Failed for " + which + ", but the account's earlier transactions have yet to run. " + why;
        }
        throw new InputException(
                "would-fail",
                "A dry run on the node shows that " + which + " would fail, and still cost its fee. " + why,
                "Change what causes that. Nothing has been signed.");
    }

    /** An all-or-nothing batch does not say which call failed, so each is tried alone. */
    private String culprit(Call batch) {
        List<Call> calls = RuntimeGuide.batched(batch);
        for (int index = 0; index < calls.size(); index++) {
            Call call = calls.get(index);
            if (runtime.dryRun(funds.account(), call)
                    .flatMap(this::ask)
                    .filter(outcome -> outcome.extent() != CallOutcome.Extent.ALL)
                    .isPresent()) {
                return " Call " + (index + 1) + " of the batch"
                        + runtime.accountIn(call)
                                .map(account -> ", for " + account + ",")
                                .orElse("")
                        + " fails on its own too.";
            }
        }
        return "";
    }

    private <T> Optional<T> ask(Query<T> query) {
        return rpc().ask(query, funds.blockHash());
    }

    private Rpc rpc() {
        return funds.rpc();
    }
}
