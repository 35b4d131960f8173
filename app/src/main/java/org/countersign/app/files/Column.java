package org.countersign.app.files;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table's column, with what its title says that it holds.
 *
 * @param detail the type that a memo's title names, or the asset that an amount's names; else empty
 */
record Column(int index, String title, Role role, String detail) {
    private static final int LONGEST_TITLE = 100;
    private static final Pattern BRACKETED = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}\\p{Sc}%]+|(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final Pattern TYPED_MEMO =
            Pattern.compile("(?:default)?(?:memo(text|id|hash|return)|(text|id|hash|return)memo)");
    private static final Pattern AMOUNT_WORD = Pattern.compile("amounts?|amt|value|sum");
    private static final Pattern SAYS_NO_UNIT = Pattern.compile(
            "in|of|to|be|pay|send|sent|due|owed|payable|payment|payout|transfer|net|total|tokens?|coins?|[0-9]+");

    /** Each with a pattern for the whole title, in lower case and with only its letters kept. The first that fits counts. */
    enum Role {
        ADDRESS(
                "(to|recipient|receiver|payee|destination|wallet|account)?address(es)?|to|recipient(id)?|destination|wallet"),
        AMOUNT("amounts?"),
        MEMO_TYPE("memotype"),
        MEMO("(default)?memo|(destination|memo)tag|tagmemo|vendorfield|smartbridge"),
        ASSET("(asset|token|currency|coin)(code|symbol|ticker)?|symbol|ticker"),
        ISSUER("(asset|token)?issuer(address)?"),
        CHAIN("(block)?chain"),
        NETWORK("network"),
        SENDER("(from|sender|source|payer)(address|account)?"),
        NAME("(contact|full)?name|label|contact"),
        FORMAT("format"),
        /** Not understood, but it may say how the recipient tells payments apart. */
        LIKE_A_MEMO(
                ".*memo.*|tag|message|msg|remark|muxed.*|(payment)?ref(erence)?(id|no|number|code)?|(payment|deposit)(id|tag)"
                        + "|verwendungszweck|\u043c\u0435\u043c\u043e|\u30e1\u30e2|\uba54\ubaa8"),
        /** Not understood, but it may say what is paid, how much, or whether at all. */
        LIKE_A_TERM(
                ".*(asset|token|currency|issuer|network|chain|metagraph|decimals|nonce|sequence|amount).*"
                        + "|(tx|transaction|max|base)?fees?|tip|units?|denom.*|contract(id|address)?|total|quantity|qty|percent(age)?"
                        + "|(payment|tx|transaction)?(status|type)|(already|is)?paid|sent|skip|operation|(tx|transaction)(id|hash)"),
        OTHER(".*");

        private final Pattern titles;

        Role(String titles) {
            this.titles = Pattern.compile(titles);
        }
    }

    static List<Column> of(List<String> titles) {
        return IntStream.range(0, titles.size())
                .mapToObj(index -> of(index, titles.get(index)))
                .toList();
    }

    private static Column of(int index, String title) {
        String start = title.substring(0, Math.min(title.length(), LONGEST_TITLE));
        Matcher typed = TYPED_MEMO.matcher(letters(start));
        if (typed.matches()) {
            return new Column(index, title, Role.MEMO, requireNonNullElse(typed.group(1), typed.group(2)));
        }
        String bare = letters(BRACKETED.matcher(start).replaceAll(""));
        Role role = Stream.of(Role.values())
                .filter(each -> each.titles.matcher(bare).matches())
                .findFirst()
                .orElseThrow();
        return role == Role.AMOUNT || role == Role.LIKE_A_TERM || role == Role.OTHER
                ? amount(index, title, words(start), role)
                : new Column(index, title, role, "");
    }

    /** Whatever an amount's title says besides "amount" is taken for its asset, and so is used or refused. */
    private static Column amount(int index, String title, List<String> words, Role otherwise) {
        List<String> rest =
                words.stream().filter(word -> !is(AMOUNT_WORD, word)).toList();
        List<String> units =
                rest.stream().filter(word -> !is(SAYS_NO_UNIT, word)).toList();
        if (rest.size() < words.size() && (units.size() <= 1 || otherwise == Role.AMOUNT)) {
            return new Column(index, title, Role.AMOUNT, String.join(" ", units));
        }
        Matcher joined = Pattern.compile("(?i)amount([a-z]{2,6})").matcher(title);
        return joined.matches()
                ? new Column(index, title, Role.AMOUNT, is(SAYS_NO_UNIT, joined.group(1)) ? "" : joined.group(1))
                : new Column(index, title, otherwise, "");
    }

    static List<String> words(String text) {
        return WORD_BREAK.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    }

    static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("\\P{L}", "");
    }

    private static boolean is(Pattern pattern, String word) {
        return pattern.matcher(word.toLowerCase(Locale.ROOT)).matches();
    }

    /** As a refusal or a note names it. */
    String name() {
        return title.isEmpty() ? "column " + (index + 1) : title;
    }
}
