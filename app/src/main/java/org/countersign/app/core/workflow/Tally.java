package org.countersign.app.core.workflow;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.countersign.app.store.TransactionState;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Review;

/**
 * How far a batch has come.
 *
 * @param sent those that a node is known to have taken
 * @param payments each of the batch's payments, under what has become of it
 */
public record Tally(int total, int signed, int sent, int confirmed, int dead, Map<Fate, List<Effect>> payments) {
    public enum Fate {
        PAID,
        /** In a multisig's call that still lacked approvals. */
        PROPOSED,
        /** Sent, with no outcome yet. */
        OPEN,
        /** Not yet signed or not yet sent. The rest of the batch pays them. */
        WAITING,
        /** In a transaction that is dead. */
        UNPAID;

        static Fate of(TransactionState state) {
            return switch (state) {
                case CONFIRMED -> PAID;
                case APPROVED -> PROPOSED;
                case SENT, UNKNOWN -> OPEN;
                case PREPARED, SIGNED -> WAITING;
                case FAILED, EXPIRED, REPLACED -> UNPAID;
            };
        }
    }

    public static Tally of(Batch batch) {
        Map<Fate, List<Effect>> payments = new EnumMap<>(Fate.class);
        for (Batch.Item item : batch.items()) {
            reviewOf(item)
                    .effects()
                    .payments()
                    .forEach(payment -> payments.computeIfAbsent(Fate.of(item.state()), fate -> new ArrayList<>())
                            .add(payment));
        }
        return new Tally(
                batch.size(),
                batch.signed().size(),
                count(
                        batch,
                        EnumSet.of(
                                TransactionState.SENT,
                                TransactionState.CONFIRMED,
                                TransactionState.APPROVED,
                                TransactionState.FAILED)::contains),
                count(batch, TransactionState.CONFIRMED::equals),
                count(batch, TransactionState::isDead),
                payments);
    }

    public static Review reviewOf(Batch.Item item) {
        return item instanceof Batch.SignedItem done
                ? done.shown().review()
                : ((Batch.Waiting) item).unsigned().request().review(Viewpoint.UNKNOWN);
    }

    private static int count(Batch batch, Predicate<TransactionState> wanted) {
        return (int)
                batch.items().stream().map(Batch.Item::state).filter(wanted).count();
    }
}
