package org.countersign.app.window.send;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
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
import org.countersign.chains.form.MemoGroup;
import org.countersign.chains.form.Values;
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
        return new LastTime(
                unpaid(typed, batch), true, states.stream().anyMatch(TransactionState::isOpen) ? batch : null);
    }

    /**
     * Rows that differ only in their memo or asset look alike as effects, so each payment is matched by its place: a
     * batch pays the rows in the order of their memos. Nothing at all, unless each payment is found in its place.
     */
    private static Map<String, String> unpaid(Map<String, String> typed, Batch batch) {
        List<Values> rows;
        try {
            rows = MemoGroup.of(Values.of(typed)).stream()
                    .flatMap(group -> group.rows().stream())
                    .toList();
        } catch (InputException noPayments) {
            return Map.of();
        }
        Set<String> covered = new HashSet<>();
        int next = 0;
        for (Batch.Item item : batch.items()) {
            for (Effect payment : paymentsOf(item)) {
                if (next == rows.size() || !pays(payment, rows.get(next), batch)) {
                    return Map.of();
                }
                if (!item.state().isDead()) {
                    covered.add(rows.get(next).key(""));
                }
                next++;
            }
        }
        Map<String, String> rest = new HashMap<>(typed);
        rest.keySet().removeIf(key -> covered.contains(key.substring(0, key.lastIndexOf('.') + 1)));
        return covered.isEmpty() || covered.size() == rows.size() ? Map.of() : rest;
    }

    /** With those to the sender's own address, which have rows too. */
    private static List<Effect> paymentsOf(Batch.Item item) {
        return Tally.reviewOf(item).effects().all().stream()
                .filter(effect -> effect.kind() == Effect.Kind.PAY && effect.amount() != null && effect.to() != null)
                .toList();
    }

    private static boolean pays(Effect payment, Values row, Batch batch) {
        Amount paid = requireNonNull(payment.amount());
        Keys keys = batch.chain().keys();
        try {
            return new Coin(paid.asset().name(), paid.asset().decimals())
                            .parse(row.exact(Field.AMOUNT))
                            .equals(paid.units())
                    && keys.canonical(batch.network(), row.exact(Field.TO))
                            .equals(keys.canonical(
                                    batch.network(),
                                    requireNonNull(payment.to()).name()));
        } catch (InputException another) {
            return false;
        }
    }
}
