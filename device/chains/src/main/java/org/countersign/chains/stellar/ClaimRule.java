package org.countersign.chains.stellar;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.countersign.chains.InputException;

/** When a claimable balance may be claimed. */
record ClaimRule(Kind kind, List<ClaimRule> parts, long seconds) {
    /** In the order of their tags. */
    enum Kind {
        UNCONDITIONAL,
        AND,
        OR,
        NOT,
        BEFORE_ABSOLUTE_TIME,
        BEFORE_RELATIVE_TIME
    }

    static ClaimRule read(XdrReader in) {
        return in.nested(() -> {
            Kind kind = Kind.values()[in.choice("kind of claim condition", Kind.values().length)];
            return switch (kind) {
                case UNCONDITIONAL -> new ClaimRule(kind, List.of(), 0);
                case AND, OR -> new ClaimRule(kind, in.list("claim conditions", 2, ClaimRule::read), 0);
                case NOT -> {
                    if (!in.bool()) {
                        throw InputException.malformed("A claim condition says \"not\" and then nothing.");
                    }
                    yield new ClaimRule(kind, in.repeat(1, ClaimRule::read), 0);
                }
                case BEFORE_ABSOLUTE_TIME, BEFORE_RELATIVE_TIME -> new ClaimRule(kind, List.of(), in.i64());
            };
        });
    }

    /** As the Ledger shows it. */
    String json() {
        String name = AppFormat.quote(kind.name().toLowerCase(Locale.ROOT));
        String inner = parts.stream().map(ClaimRule::json).collect(Collectors.joining(","));
        return switch (kind) {
            case UNCONDITIONAL -> name;
            case AND, OR -> "{" + name + ":[" + inner + "]}";
            case NOT -> "{" + name + ":" + inner + "}";
            case BEFORE_ABSOLUTE_TIME, BEFORE_RELATIVE_TIME -> "{" + name + ":\"" + seconds + "\"}";
        };
    }

    String words() {
        String inner = parts.stream().map(ClaimRule::words).collect(Collectors.joining("; "));
        return switch (kind) {
            case UNCONDITIONAL -> "at any time";
            case AND -> "all of (" + inner + ")";
            case OR -> "any of (" + inner + ")";
            case NOT -> "not " + inner;
            case BEFORE_ABSOLUTE_TIME -> "before " + (seconds < 0 ? "second " + seconds : AppFormat.time(seconds));
            case BEFORE_RELATIVE_TIME ->
                "within " + (seconds < 0 ? seconds + "s" : AppFormat.duration(seconds)) + " of its creation";
        };
    }
}
