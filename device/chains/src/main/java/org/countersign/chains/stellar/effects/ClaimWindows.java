package org.countersign.chains.stellar.effects;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.stellar.codec.ClaimPredicate;
import org.countersign.chains.stellar.screens.AppFormat;

/**
 * When a claimant can claim a balance that is created at a given time.
 *
 * @param windows in order, and none before the creation
 * @param dependsOnSending whether dates are mixed with delays, so that sending it later can open a window
 */
record ClaimWindows(List<Window> windows, boolean dependsOnSending, long created) {
    /** The network refuses a predicate that is nested deeper. */
    private static final int DEEPEST = 4;

    private static final long SHORTEST_USABLE = Duration.ofMinutes(10).toSeconds();
    private static final long LONGEST_WAIT = Duration.ofDays(25 * 365).toSeconds();

    /** In Unix seconds, and without its end. */
    record Window(long from, long until, String words) {}

    static boolean isValid(ClaimPredicate predicate) {
        return isValid(predicate, 1);
    }

    private static boolean isValid(ClaimPredicate predicate, int depth) {
        boolean joins = predicate.kind() == ClaimPredicate.Kind.AND || predicate.kind() == ClaimPredicate.Kind.OR;
        return depth <= DEEPEST
                && predicate.seconds() >= 0
                && (!joins || predicate.parts().size() == 2)
                && predicate.parts().stream().allMatch(part -> isValid(part, depth + 1));
    }

    /** A valid predicate changes its answer only at the times that it names, so it is asked once after each. */
    static ClaimWindows of(ClaimPredicate predicate, long created) {
        List<ClaimPredicate> limits = limits(predicate).toList();
        NavigableMap<Long, String> changes = new TreeMap<>();
        limits.forEach(limit -> changes.put(end(limit, created), words(limit)));
        List<Window> windows = new ArrayList<>();
        long from = created;
        String opening = "";
        boolean open = holds(predicate, created, created);
        for (Map.Entry<Long, String> change :
                changes.subMap(created, false, Long.MAX_VALUE, false).entrySet()) {
            if (holds(predicate, change.getKey(), created) == open) {
                continue;
            }
            if (open) {
                windows.add(new Window(from, change.getKey(), opening + "until " + change.getValue()));
            }
            open = !open;
            from = change.getKey();
            opening = "from " + change.getValue() + " ";
        }
        if (open) {
            windows.add(new Window(from, Long.MAX_VALUE, opening.isEmpty() ? "at any time" : opening.strip()));
        }
        return new ClaimWindows(
                windows, limits.stream().map(ClaimPredicate::kind).distinct().count() > 1, created);
    }

    private static Stream<ClaimPredicate> limits(ClaimPredicate predicate) {
        return switch (predicate.kind()) {
            case BEFORE_ABSOLUTE_TIME, BEFORE_RELATIVE_TIME -> Stream.of(predicate);
            case UNCONDITIONAL, AND, OR, NOT -> predicate.parts().stream().flatMap(ClaimWindows::limits);
        };
    }

    private static boolean holds(ClaimPredicate predicate, long time, long created) {
        Predicate<ClaimPredicate> part = each -> holds(each, time, created);
        return switch (predicate.kind()) {
            case UNCONDITIONAL -> true;
            case AND -> predicate.parts().stream().allMatch(part);
            case OR -> predicate.parts().stream().anyMatch(part);
            case NOT -> predicate.parts().stream().noneMatch(part);
            case BEFORE_ABSOLUTE_TIME, BEFORE_RELATIVE_TIME -> time < end(predicate, created);
        };
    }

    private static long end(ClaimPredicate limit, long created) {
        return limit.kind() == ClaimPredicate.Kind.BEFORE_ABSOLUTE_TIME
                ? limit.seconds()
                : created + Math.min(limit.seconds(), Long.MAX_VALUE - created);
    }

    private static String words(ClaimPredicate limit) {
        return limit.kind() == ClaimPredicate.Kind.BEFORE_ABSOLUTE_TIME
                ? AppFormat.time(limit.seconds())
                : AppFormat.duration(limit.seconds()) + " after its creation";
    }

    /** A thief needs only a moment, and may hold the transaction back until it comes. */
    boolean isPossible() {
        return dependsOnSending || !windows.isEmpty();
    }

    /** An honest claimant needs some minutes, within a lifetime. */
    boolean isUsable() {
        return usable().findAny().isPresent();
    }

    boolean staysOpen() {
        return usable().anyMatch(window -> window.until() == Long.MAX_VALUE);
    }

    private Stream<Window> usable() {
        return windows.stream()
                .filter(window ->
                        window.until() - window.from() >= SHORTEST_USABLE && window.from() - created <= LONGEST_WAIT);
    }

    /** As in "can claim it until 2027-01-01 00:00:00 UTC". */
    String words() {
        if (windows.isEmpty()) {
            return dependsOnSending ? "cannot claim it if it is sent now" : "can never claim it";
        }
        return "can claim it " + windows.stream().map(Window::words).collect(Collectors.joining(" and "))
                + (dependsOnSending ? " if it is sent now" : "");
    }
}
