package org.countersign.app.core;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Warning;

/**
 * A review together with what the user's own records say about it.
 *
 * @param names the user's names for addresses in the review
 * @param firstTime recipients that nothing saved was ever sent to
 * @param lookAlikes the two addresses of each warning about a look-alike
 */
public record Briefing(
        Review review, Map<String, String> names, Set<String> firstTime, Map<Warning, LookAlike> lookAlikes) {
    /** Every chain's addresses are one run of letters and digits, and no word of ours is this long. */
    private static final Pattern ADDRESS = Pattern.compile("[0-9A-Za-z]{26,}");

    public Briefing(Review review, Map<String, String> names, Set<String> firstTime) {
        this(review, names, firstTime, Map.of());
    }

    public static Briefing of(Review review) {
        return new Briefing(review, Map.of(), Set.of());
    }

    /** The same knowledge, beside another review of the same request. */
    public Briefing about(Review other) {
        return new Briefing(other, names, firstTime, lookAlikes);
    }

    /** The summary with names in place of addresses; the effects and fields keep them in full. */
    public String headline() {
        return replaceAddresses(review.summary(), address -> names.getOrDefault(address.group(), address.group()));
    }

    /** An effect's or a warning's sentence, with each known address as "Name (address)". */
    public String withNames(String sentence) {
        return replaceAddresses(sentence, address -> {
            String name = names.get(address.group());
            boolean named = name == null || sentence.startsWith(name + " (", address.start() - name.length() - 2);
            return named ? address.group() : name + " (" + address.group() + ")";
        });
    }

    public Optional<String> nameOf(Row row) {
        return row.isAddress() ? Optional.ofNullable(names.get(row.value())) : Optional.empty();
    }

    public boolean isFirstTime(Row row) {
        return row.kind() == Row.Kind.RECIPIENT && firstTime.contains(row.value());
    }

    /** In one pass, so that a name which holds an address is not replaced in its turn. */
    private String replaceAddresses(String text, Function<MatchResult, String> replacement) {
        return names.isEmpty()
                ? text
                : ADDRESS.matcher(text).replaceAll(address -> Matcher.quoteReplacement(replacement.apply(address)));
    }
}
