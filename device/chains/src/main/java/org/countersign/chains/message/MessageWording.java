package org.countersign.chains.message;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.countersign.chains.text.Text;

/**
 * What a message's words suggest. No standard gives them a meaning, so this knows only the usual English phrases. It can
 * add a warning to a message, but never clears one as harmless.
 */
final class MessageWording {
    private static final String HOST = "((?:[a-z0-9-]{1,63}\\.){1,8}[a-z]{2,24}(?::[0-9]{1,5})?)";
    private static final String SIGN_IN_WORDS =
            "\\b(?:(?:sign|log)(?:ing|ging)?[ _-]?(?:in|on)(?:to)?|authenticat(?:e|ing|ion))\\b";

    private static final Pattern SIGN_IN = words(SIGN_IN_WORDS);

    /** A host counts only where it stands whole, so that a familiar part of a strange name is never shown alone. */
    private static final List<Pattern> SITES = List.of(
            words(SIGN_IN_WORDS + " (?:to |at )?(?:https?://)?" + HOST + "/?[.,!]?(?!\\S)"),
            words("(?<!\\S)(?:https?://)?" + HOST + " wants you to sign in"));

    private static final Pattern GRANT =
            words("(?<!not |never |n't )\\b(?:authori[sz](?:e|es|ed|ing|ation)|approv(?:e|es|ing|al)|grant(?:s|ing)?"
                    + "|allow(?:s|ing|ance)?|permi(?:ts?|ssions?)|delegat(?:e|es|ing|ion)|empower|spender|power of attorney"
                    + "|on my behalf|(?:transfer|give|hand over) (?:the |full )?(?:ownership|control|access))\\b");

    /** JSON, or one long run of hex or Base64 such as a hash. */
    private static final Pattern DATA = Pattern.compile("(?s)\\{.*}|\\[.*]|[A-Za-z0-9+/=_-]{32,}");

    private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]+");
    private static final Pattern NUMBER = Pattern.compile("(?<![A-Za-z0-9.])[0-9]++(?:[.,][0-9]++)*+(?![A-Za-z0-9])");

    private MessageWording() {}

    private static Pattern words(String expression) {
        return Pattern.compile(expression, Pattern.CASE_INSENSITIVE);
    }

    static boolean signsIn(String text) {
        return SIGN_IN.matcher(text).find();
    }

    /** Empty unless the text names exactly one. */
    static Optional<String> site(String text) {
        List<String> sites = SITES.stream()
                .flatMap(site -> site.matcher(text).results())
                .map(match -> match.group(1).toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        return sites.size() == 1 ? Optional.of(sites.get(0)) : Optional.empty();
    }

    static boolean grants(String text) {
        return GRANT.matcher(text).find();
    }

    static boolean isData(String text) {
        return DATA.matcher(Text.strip(text)).matches();
    }

    static List<String> addresses(String text, Predicate<String> isAddress) {
        return found(WORD, text).filter(isAddress).toList();
    }

    static List<String> numbers(String text) {
        return found(NUMBER, text).toList();
    }

    private static Stream<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).distinct();
    }
}
