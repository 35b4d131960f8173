package org.countersign.chains.stellar.codec;

import java.util.List;
import org.countersign.chains.InputException;

/** When a claimable balance may be claimed. */
public record ClaimPredicate(Kind kind, List<ClaimPredicate> parts, long seconds) {
    /** In the order of their tags. */
    public enum Kind {
        UNCONDITIONAL,
        AND,
        OR,
        NOT,
        BEFORE_ABSOLUTE_TIME,
        BEFORE_RELATIVE_TIME
    }

    static ClaimPredicate read(XdrReader in) {
        return in.nested(() -> {
            Kind kind = Kind.values()[in.choice("kind of claim condition", Kind.values().length)];
            return switch (kind) {
                case UNCONDITIONAL -> new ClaimPredicate(kind, List.of(), 0);
                case AND, OR -> new ClaimPredicate(kind, in.list("claim conditions", 2, ClaimPredicate::read), 0);
                case NOT -> {
                    if (!in.bool()) {
                        throw InputException.malformed("A claim condition says \"not\" and then nothing.");
                    }
                    yield new ClaimPredicate(kind, in.repeat(1, ClaimPredicate::read), 0);
                }
                case BEFORE_ABSOLUTE_TIME, BEFORE_RELATIVE_TIME -> new ClaimPredicate(kind, List.of(), in.i64());
            };
        });
    }
}
