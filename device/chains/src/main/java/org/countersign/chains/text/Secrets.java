package org.countersign.chains.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Base58;

/** Recognises recovery phrases and secret keys, so that they are refused before anything can echo, log or store them. */
public final class Secrets {
    private static final int SHORTEST_PHRASE = 12;
    private static final int LONGEST_PHRASE = 24;
    private static final int FEWEST_DISTINCT = 9;
    private static final int LONGEST_WORD = 8;
    private static final Pattern WORD = Pattern.compile("[A-Za-z]+");
    /** A Stellar seed, an extended private key, a key in wallet import format, a PEM block, or a key that says so. */
    private static final Pattern KEY =
            Pattern.compile("(?<![A-Za-z0-9+/])(?:S[A-Z2-7]{55}|[xtyz]prv[1-9A-HJ-NP-Za-km-z]{107}"
                    + "|(?:[5KLSU])[1-9A-HJ-NP-Za-km-z]{50,51})(?![A-Za-z0-9+/=])");

    private static final Pattern LABELLED = Pattern.compile(
            "PRIVATE KEY-----|(?:[Pp]rivate|[Ss]ecret|PRIVATE|SECRET)[ _-]?(?i:key|seed)[\"' :=]{1,9}(?:0x)?\\p{XDigit}{64}");

    private Secrets() {}

    /** Returns the text if it holds no secret. */
    public static String refuse(String text) {
        if (holdsOne(text)) {
            throw new InputException(
                    "secret",
                    "That looks like a recovery phrase or secret key, so Countersign dropped it. It never needs one.",
                    "Type it only into the Ledger itself. If it has been on a computer that goes online, move its funds to a new wallet.");
        }
        return text;
    }

    public static boolean holdsOne(String text) {
        return text.length() >= 3 * SHORTEST_PHRASE
                && (holdsKey(text) || LABELLED.matcher(text).find() || holdsPhrase(text));
    }

    private static boolean holdsKey(String text) {
        // Base58 keys are told from addresses and wrapped Base64 by their checksum.
        return KEY.matcher(text)
                .results()
                .map(MatchResult::group)
                .anyMatch(key -> key.length() == 56 || Base58.decodeChecked(key).isPresent());
    }

    /** Twelve list words in a row, whatever numbers and marks stand between them, and forgiving one typo. */
    private static boolean holdsPhrase(String text) {
        Deque<String> run = new ArrayDeque<>();
        int words = 0;
        for (Matcher match = WORD.matcher(text); match.find(); words++) {
            int length = match.end() - match.start();
            if (length < 3 || length > LONGEST_WORD + 1) {
                run.clear();
                continue;
            }
            run.addLast(match.group().toLowerCase(Locale.ROOT));
            if (run.size() > LONGEST_PHRASE) {
                run.removeFirst();
            }
            if (run.size() >= SHORTEST_PHRASE && endsInPhrase(run)) {
                return true;
            }
        }
        // A phrase may repeat one word, but then only a text of nothing else is taken for one.
        return words == run.size() && words >= SHORTEST_PHRASE && words % 3 == 0 && WordList.WORDS.containsAll(run);
    }

    private static boolean endsInPhrase(Deque<String> run) {
        Set<String> listed = new HashSet<>();
        int typos = 0;
        Iterator<String> backwards = run.descendingIterator();
        for (int seen = 0; seen < SHORTEST_PHRASE && typos <= 1; seen++) {
            String word = backwards.next();
            if (WordList.WORDS.contains(word)) {
                listed.add(word);
            } else {
                typos++;
            }
        }
        return typos <= 1 && listed.size() >= FEWEST_DISTINCT;
    }

    /** Loaded only when some text has twelve short words in a row. */
    private static final class WordList {
        static final Set<String> WORDS = load();

        private static Set<String> load() {
            try (InputStream list =
                    Secrets.class.getResourceAsStream("/org/bitcoinj/crypto/mnemonic/wordlist/english.txt")) {
                return new String(requireNonNull(list).readAllBytes(), UTF_8)
                        .lines()
                        .collect(Collectors.toUnmodifiableSet());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
