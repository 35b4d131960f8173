package org.countersign.app.window.send;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Tally;
import org.countersign.app.store.TransactionState;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Keys;
import org.countersign.chains.form.Field;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Effect;
import org.jspecify.annotations.Nullable;

/**
 * What a form offers of its last use. A batch that went only part of the way must not bring back those whom it has
 * paid or may still pay.
 *
 * @param typed what can be filled in again; empty for nothing
 * @param onlyUnpaid whether recipients were left out of it
 * @param unfinished the batch, if some of it is still to be signed, sent or confirmed
 */
record LastTime(
        Map<String, String> typed,
        boolean onlyUnpaid,
        @Nullable Batch unfinished) {
    static final LastTime NOTHING = new LastTime(Map.of(), false, null);

    /** {@code size} is how many transactions were composed, of which the batch holds those that were kept. */
    static LastTime of(Map<String, String> typed, Batch batch, int size) {
        List<Batch.Item> alive =
                batch.items().stream().filter(item -> !item.state().isDead()).toList();
        Set<TransactionState> states = alive.stream().map(Batch.Item::state).collect(Collectors.toSet());
        boolean allAlike = alive.size() == size
                && states.size() == 1
                && !alive.get(0).state().isUnderWay();
        if (alive.isEmpty() || allAlike) {
            return new LastTime(typed, false, null);
        }
        List<Effect> covered = alive.stream()
                .flatMap(item -> Tally.reviewOf(item).effects().payments().stream())
                .toList();
        return new LastTime(
                without(covered, typed, batch),
                true,
                states.stream().anyMatch(TransactionState::isOpen) ? batch : null);
    }

    /** Nothing at all, unless each of the payments is found among the rows. */
    private static Map<String, String> without(List<Effect> payments, Map<String, String> typed, Batch batch) {
        List<Effect> unmatched = new ArrayList<>(payments);
        Map<String, String> rest = new HashMap<>(typed);
        List<String> rows = typed.keySet().stream()
                .filter(key -> key.startsWith(Field.PAYMENTS + ".") && key.endsWith("." + Field.TO))
                .map(key -> key.substring(0, key.length() - Field.TO.length()))
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
        for (String row : rows) {
            String recipient = typed.getOrDefault(row + Field.TO, "");
            String amount = typed.getOrDefault(row + Field.AMOUNT, "");
            unmatched.stream()
                    .filter(payment -> pays(payment, recipient, amount, batch))
                    .findFirst()
                    .ifPresent(payment -> {
                        unmatched.remove(payment);
                        rest.keySet().removeIf(key -> key.startsWith(row));
                    });
        }
        return unmatched.isEmpty() && rows.size() > payments.size() ? rest : Map.of();
    }

    private static boolean pays(Effect payment, String recipient, String amount, Batch batch) {
        Amount paid = requireNonNull(payment.amount());
        Keys keys = batch.chain().keys();
        try {
            return new Coin(paid.asset().name(), paid.asset().decimals())
                            .parse(amount)
                            .equals(paid.units())
                    && keys.canonical(batch.network(), recipient)
                            .equals(keys.canonical(
                                    batch.network(),
                                    requireNonNull(payment.to()).name()));
        } catch (InputException another) {
            return false;
        }
    }
}
