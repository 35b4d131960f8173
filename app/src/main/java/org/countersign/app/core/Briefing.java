package org.countersign.app.core;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;

/**
 * A review together with what the user's own records say about it.
 *
 * @param names the user's names for addresses in the review
 * @param firstTime recipients that nothing saved was ever sent to
 */
public record Briefing(Review review, Map<String, String> names, Set<String> firstTime) {
    public static Briefing of(Review review) {
        return new Briefing(review, Map.of(), Set.of());
    }

    /** The summary with names in place of addresses; the fields keep them in full. */
    public String headline() {
        if (names.isEmpty()) {
            return review.summary();
        }
        // In one pass, so that a name which holds an address is not replaced in its turn.
        return Pattern.compile(names.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|")))
                .matcher(review.summary())
                .replaceAll(address -> Matcher.quoteReplacement(requireNonNull(names.get(address.group()))));
    }

    public Optional<String> nameOf(Row row) {
        return row.isAddress() ? Optional.ofNullable(names.get(row.value())) : Optional.empty();
    }

    public boolean isFirstTime(Row row) {
        return row.kind() == Row.Kind.RECIPIENT && firstTime.contains(row.value());
    }
}
