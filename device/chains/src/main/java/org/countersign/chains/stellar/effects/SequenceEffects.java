package org.countersign.chains.stellar.effects;

import java.util.Optional;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Conditions;
import org.countersign.chains.stellar.codec.Transaction;

/** What raising an account's sequence number can do to it. */
final class SequenceEffects {
    /** Leaves an account fewer than four billion further transactions, which no honest use needs. */
    private static final long NEAR_THE_END = Long.MAX_VALUE - (1L << Integer.SIZE);

    /** A sequence number starts at its ledger's number times 2^32, and this ledger is decades away. */
    private static final long DISTANT_LEDGER = 1L << 28;

    private SequenceEffects() {}

    static Effect raise(Address account, long target) {
        Effect effect = Effect.of(Kind.OTHER, "raise the sequence number to " + target);
        if (target > NEAR_THE_END) {
            return effect.warn(
                    Severity.DANGER,
                    "sequence-exhausted",
                    "This takes " + account.base()
                            + " to the end of its sequence numbers. Once they run out, it can never be a transaction's source again.");
        }
        return target >> Integer.SIZE < DISTANT_LEDGER
                ? effect
                : effect.warn(
                        Severity.CAUTION,
                        "sequence-jump",
                        "This raises the sequence number of " + account.base()
                                + " so far that the account cannot be merged for decades, and what it signed earlier becomes void.");
    }

    /** With a least sequence number (CAP-21), the account jumps to the transaction's own, however far off that is. */
    static Optional<Effect> jump(Transaction transaction) {
        Conditions.Extended extended = transaction.conditions().extended();
        Long least = extended == null ? null : extended.leastSequence();
        if (least == null || transaction.sequence() <= 0 || least >= transaction.sequence() - 1) {
            return Optional.empty();
        }
        Effect effect = EffectList.ending(
                raise(transaction.source(), transaction.sequence()),
                " from as low as " + least + ", skipping all between");
        return Optional.of(effect.warnings().isEmpty() ? effect.outsideHeadline() : effect);
    }
}
