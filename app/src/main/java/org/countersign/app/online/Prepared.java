package org.countersign.app.online;

import java.time.Instant;
import java.util.List;
import org.countersign.chains.Request;
import org.countersign.chains.SigningRule;
import org.countersign.chains.review.Row;
import org.jspecify.annotations.Nullable;

/**
 * Transactions made with a node's help.
 *
 * @param claims what the node said that the signer may want to know, such as the balance and an estimated fee
 * @param deadline when the first of them expires, as far as can be estimated
 * @param rules who may sign, where it takes more than the account's own key
 */
public record Prepared(
        List<Request> requests, List<Row> claims, @Nullable Instant deadline, List<SigningRule> rules) {
    public Prepared(List<Request> requests, List<Row> claims, @Nullable Instant deadline) {
        this(requests, claims, deadline, List.of());
    }
}
