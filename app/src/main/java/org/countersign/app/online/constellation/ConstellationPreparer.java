package org.countersign.app.online.constellation;

import static org.countersign.chains.constellation.ConstellationFields.PARENT_HASH;
import static org.countersign.chains.constellation.ConstellationFields.PARENT_ORDINAL;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Prepared;
import org.countersign.app.online.Quote;
import org.countersign.app.online.Site;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.Request;
import org.countersign.chains.constellation.ConstellationFields;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Row;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** Fills in the parent from a node. */
final class ConstellationPreparer {

    private final Values typed;
    private final CoinServices services;
    private final Coin coin;

    ConstellationPreparer(Site site, Values typed) {
        this.typed = typed;
        this.services = CoinServices.chosen(site, typed);
        this.coin = CoinServices.coin(site, typed);
    }

    Prepared prepare(Form form, Account from, DeviceState.@Nullable Ready device) {
        services.checkReady(services.l1());
        Reference last = services.lastReference(from.address());
        String secondOpinion = new ParentCheck(services, coin, from.address()).secondOpinion(last);
        // Half of a parent from the user and half from the node would name no transfer.
        Values values = typed.has(PARENT_ORDINAL) || typed.has(PARENT_HASH)
                ? typed
                : typed.with(PARENT_ORDINAL, Long.toString(last.ordinal())).with(PARENT_HASH, last.hash());
        List<Request> requests = form.compose(values, from, device);
        List<JsonNode> transfers = requests.stream()
                .map(request -> Json.parse(request.unsigned()).path("value"))
                .toList();
        checkNotStale(Reference.parentOf(transfers.get(0)), last);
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

    Quote quote(Form form, Account from) {
        Values values = typed.has(ConstellationFields.FEE) ? typed : Values.of(form.suggest(typed, from, null));
        BigInteger transfers = BigInteger.valueOf(typed.rows(Field.PAYMENTS).size());
        return new Quote(
                coin,
                values.read(ConstellationFields.FEE, coin::parse).multiply(transfers),
                Quote.Kind.EXACT,
                List.of());
    }

    /** A typed parent may be ahead of the node's, since that leaves out waiting transfers, but not behind it. */
    private void checkNotStale(Reference parent, Reference last) {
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
