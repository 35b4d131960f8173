package org.countersign.app.online.solar;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Node;
import org.countersign.app.online.Site;
import org.countersign.chains.Coin;

/**
 * An account as a node sees it, counting its transactions that still wait in the pool.
 *
 * @param record the node's own description
 */
record AccountState(JsonNode record, long nextNonce, Balance balance) {
    private static final int MOST_POOL_PAGES = 20;

    static AccountState read(Site site, String address) {
        JsonNode record = site.get(Node.MAIN, "/wallets/" + address).ok().path("data");
        BigInteger total = BigInteger.valueOf(Answer.whole(record, "balance"));
        long confirmed = Answer.whole(record, "nonce");
        long nonce = confirmed;
        BigInteger waiting = BigInteger.ZERO;
        for (JsonNode pooled : pool(site, address)) {
            if (Answer.whole(pooled, "nonce") > confirmed) {
                nonce = Math.max(nonce, Answer.whole(pooled, "nonce"));
                waiting = waiting.add(cost(pooled));
            }
        }
        Coin coin = site.network().coin();
        String note = waiting.signum() == 0 ? "" : coin.format(waiting) + " is in transactions that are still waiting.";
        return new AccountState(
                record,
                nonce + 1,
                new Balance(coin, total, total.subtract(waiting).max(BigInteger.ZERO), note));
    }

    /** What a transaction, in a node's JSON, takes from its sender. */
    static BigInteger cost(JsonNode transaction) {
        JsonNode transfers = transaction.path("asset").path("transfers");
        Stream<JsonNode> amounts = transfers.isArray()
                ? transfers.valueStream()
                : Stream.of(transaction).filter(each -> each.hasNonNull("amount"));
        return amounts.map(each -> BigInteger.valueOf(Answer.whole(each, "amount")))
                .reduce(BigInteger.valueOf(Answer.whole(transaction, "fee")), BigInteger::add);
    }

    /** The pool cannot be filtered by sender, so it is read page by page. */
    private static List<JsonNode> pool(Site site, String address) {
        List<JsonNode> own = new ArrayList<>();
        for (int page = 1; page <= MOST_POOL_PAGES; page++) {
            Answer answer = site.get(Node.MAIN, "/transactions/unconfirmed?page=" + page + "&limit=100");
            if (answer.isNotFound()) {
                break;
            }
            JsonNode reply = answer.ok();
            reply.path("data")
                    .valueStream()
                    .filter(pooled -> pooled.path("sender").asText().equals(address))
                    .forEach(own::add);
            if (!reply.path("meta").hasNonNull("next")) {
                break;
            }
        }
        return own;
    }
}
