package org.countersign.app.store;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Total;
import org.jspecify.annotations.Nullable;

/**
 * What a list shows of a transaction's effects.
 *
 * @param counterparty the first of those who get value or power; empty for none
 * @param amount in words: what leaves, or else what is locked or released; empty for none
 * @param quantity of the first asset in that amount, in whole units, to sort by; null for none, or for "all"
 */
public record Gist(
        String counterparty,
        int counterparties,
        String amount,
        String asset,
        @Nullable BigDecimal quantity) {
    static final Gist NONE = new Gist("", 0, "", "", null);

    static Gist of(Review review) {
        Effects effects = review.effects();
        List<String> recipients = review.recipients();
        List<Total> leaving = effects.totals().stream()
                .filter(total -> total.direction() == Total.Direction.OUT)
                .toList();
        List<Amount> amounts = leaving.isEmpty()
                ? Stream.of(Effect.Kind.LOCK, Effect.Kind.UNLOCK)
                        .flatMap(kind -> effects.of(kind).stream())
                        .flatMap(effect -> Stream.ofNullable(effect.amount()))
                        .limit(1)
                        .toList()
                : leaving.stream()
                        .filter(total -> total.account().equals(leaving.get(0).account()))
                        .map(Total::amount)
                        .toList();
        Optional<Amount> first = amounts.stream().findFirst();
        return new Gist(
                recipients.isEmpty() ? "" : recipients.get(0),
                recipients.size(),
                amounts.stream().map(Amount::text).collect(Collectors.joining(", ")),
                first.map(amount -> amount.asset().name()).orElse(""),
                first.filter(amount -> !amount.isAll())
                        .map(amount ->
                                new BigDecimal(amount.units(), amount.asset().decimals()))
                        .orElse(null));
    }
}
