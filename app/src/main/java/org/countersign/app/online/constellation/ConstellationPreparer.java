package org.countersign.app.online.constellation;

import static org.countersign.chains.constellation.ConstellationFields.PARENT_HASH;
import static org.countersign.chains.constellation.ConstellationFields.PARENT_ORDINAL;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Balance;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Prepared;
import org.countersign.app.online.Site;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.Request;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Row;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** Fills in the parent from a node. The parent alone decides which coin is spent, so it is checked as far as it can be. */
final class ConstellationPreparer {

    private record Parent(long ordinal, String hash) {
        static Parent read(JsonNode json) {
            Parent parent = new Parent(Answer.whole(json, "ordinal"), Answer.text(json, "hash"));
            if (!parent.hash.matches("[0-9a-f]{64}") || (parent.isZeros() && parent.ordinal > 0)) {
                throw NodeException.garbled();
            }
            return parent;
        }

        boolean isZeros() {
            return hash.matches("0+");
        }
    }

    private final Site site;
    private final Values typed;
    private final CoinServices services;
    private final Coin coin;

    ConstellationPreparer(Site site, Values typed) {
        this.site = site;
        this.typed = typed;
        this.services = CoinServices.chosen(site, typed);
        this.coin = CoinServices.coin(site, typed);
    }

    Prepared prepare(Form form, Account from, DeviceState.@Nullable Ready device) {
        Parent last = Parent.read(services.lastReference(from.address()));
        String secondOpinion = checkCoin(last);
        // Half of a parent from the user and half from the node would name no transfer.
        Values values = typed.has(PARENT_ORDINAL) || typed.has(PARENT_HASH)
                ? typed
                : typed.with(PARENT_ORDINAL, Long.toString(last.ordinal())).with(PARENT_HASH, last.hash());
        List<Request> requests = form.compose(values, from, device);
        List<JsonNode> transfers = requests.stream()
                .map(request -> Json.parse(request.unsigned()).path("value"))
                .toList();
        checkNotStale(Parent.read(transfers.get(0).path("parent")), last);
        Balance balance = services.balance(from.address(), coin);
        balance.checkCovers(transfers.stream()
                .flatMap(transfer -> Stream.of(transfer.path("amount"), transfer.path("fee")))
                .map(JsonNode::bigIntegerValue)
                .reduce(BigInteger.ZERO, BigInteger::add));
        return new Prepared(
                requests,
                List.of(
                        new Row("Balance", coin.format(balance.total())),
                        new Row("Last ordinal", Long.toString(last.ordinal())),
                        new Row("Last transfer", secondOpinion)),
                null);
    }

    /** Refuses a node that plainly serves another coin, and otherwise says how much is known. */
    private String checkCoin(Parent last) {
        if (last.ordinal() == 0) {
            if (last.isZeros() == services.token()) {
                throw wrongCoin();
            }
            return "None, so there is nothing to check with the explorer";
        }
        String expected = coin.ticker() + " on " + site.network().label();
        if (isConfirmed(services, last)) {
            return "The explorer knows it as one of " + expected;
        }
        if (services.token() && isConfirmed(CoinServices.ofDag(site), last)) {
            throw wrongCoin();
        }
        return "Not confirmed by the explorer: make sure that the node serves " + expected;
    }

    /** An explorer that lags or is down must not stop a payment. */
    private static boolean isConfirmed(CoinServices where, Parent parent) {
        try {
            return where.confirmed(parent.hash()).isPresent();
        } catch (NodeException unanswered) {
            return false;
        }
    }

    private NodeException wrongCoin() {
        return new NodeException(
                "node-wrong-token",
                "The node does not serve " + coin.ticker() + ": a transfer made with its answer would spend "
                        + (services.token() ? "DAG." : "a metagraph's token."),
                "Set the service \"" + services.l1() + "\" to an L1 node of " + coin.ticker() + ".");
    }

    /** A typed parent may be ahead of the node's, since that leaves out waiting transfers, but not behind it. */
    private void checkNotStale(Parent parent, Parent last) {
        if (parent.ordinal() <= last.ordinal() && !parent.equals(last)) {
            throw typed.refuse(
                    PARENT_ORDINAL,
                    "stale-parent",
                    "This parent is not the account's last transfer, which has ordinal " + last.ordinal() + " and hash "
                            + last.hash() + ".",
                    "Leave the parent empty to take the node's.");
        }
    }
}
