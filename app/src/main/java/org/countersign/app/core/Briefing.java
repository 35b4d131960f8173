package org.countersign.app.core;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.countersign.app.store.Name;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Warning;

/**
 * A review together with what the user's own records say about it.
 *
 * @param names the user's names for addresses in the review
 * @param firstTime recipients that nothing saved was ever sent to
 * @param lookAlikes the two addresses of each warning about a look-alike
 * @param importedNames the addresses whose names came from a file and are not yet confirmed
 */
public record Briefing(
        Review review,
        Map<String, String> names,
        Set<String> firstTime,
        Map<Warning, LookAlike> lookAlikes,
        Set<String> importedNames) {
    /** Every chain's addresses are one run of letters and digits, and no word of ours is this long. */
    private static final Pattern ADDRESS = Pattern.compile("[0-9A-Za-z]{26,}");

    public Briefing(Review review, Map<String, String> names, Set<String> firstTime) {
        this(review, names, firstTime, Map.of());
    }

    public Briefing(
            Review review, Map<String, String> names, Set<String> firstTime, Map<Warning, LookAlike> lookAlikes) {
        this(review, names, firstTime, lookAlikes, Set.of());
    }

    static Briefing naming(
            Review review, Map<String, Name> names, Set<String> firstTime, Map<Warning, LookAlike> lookAlikes) {
        Map<String, String> texts = new HashMap<>();
        Set<String> imported = new HashSet<>();
        names.forEach((address, name) -> {
            texts.put(address, name.text());
            if (name.imported()) {
                imported.add(address);
            }
        });
        return new Briefing(review, texts, firstTime, lookAlikes, imported);
    }

    /** The first one's review, with the names of them all. */
    public static Briefing withNamesOf(List<Briefing> briefings) {
        Map<String, String> names = new HashMap<>();
        Set<String> imported = new HashSet<>();
        for (Briefing briefing : briefings) {
            names.putAll(briefing.names());
            imported.addAll(briefing.importedNames());
        }
        return new Briefing(briefings.get(0).review(), names, Set.of(), Map.of(), imported);
    }

    public static Briefing of(Review review) {
        return new Briefing(review, Map.of(), Set.of());
    }

    /** The same knowledge, beside another review of the same request. */
    public Briefing about(Review other) {
        return new Briefing(other, names, firstTime, lookAlikes, importedNames);
    }

    /** The summary with names in place of addresses; the effects and fields keep them in full. */
    public String headline() {
        return replaceAddresses(
                review.summary(),
                address -> nameAt(address.group()).map(Name::label).orElse(address.group()));
    }

    /** An effect's or a warning's sentence, with each known address as "Name (address)". */
    public String withNames(String sentence) {
        return replaceAddresses(
                sentence,
                address -> nameAt(address.group())
                        .map(name -> name.beside(address.group()))
                        // The sentence may have it in that form already.
                        .filter(named -> !sentence.startsWith(named, address.end() + 1 - named.length()))
                        .orElse(address.group()));
    }

    public Optional<Name> nameAt(String address) {
        return Optional.ofNullable(names.get(address)).map(text -> new Name(text, importedNames.contains(address)));
    }

    /** As it is to be shown, so with its mark if it is imported. */
    public Optional<String> nameOf(Row row) {
        return row.isAddress() ? nameAt(row.value()).map(Name::label) : Optional.empty();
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
