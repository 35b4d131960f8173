package org.countersign.chains.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Base58;

/** Recognises recovery phrases and secret keys, so that they are refused before anything can echo, log or store them. */
public final class Secrets {
    private static final int SHORTEST_PHRASE = 12;
    private static final int LONGEST_PHRASE = 24;
    private static final int FEWEST_DISTINCT = 9;
    private static final int SHORTEST_WORD = 3;
    /** One more than the list's longest, for a typo. */
    private static final int LONGEST_WORD = 9;

    private static final int SHORTEST_KEY = 51;
    private static final int LONGEST_KEY = 111;
    private static final Pattern STELLAR_SEED = Pattern.compile("S[A-Z2-7]{55}");
    /** An extended private key, or one in wallet import format. */
    private static final Pattern BASE58_KEY = Pattern.compile("[xtyz]prv\\w{107}|[5KLSU]\\w{50,51}");

    private static final List<String> LABEL_HINTS = List.of("rivate", "RIVATE", "ecret", "ECRET");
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

    /** Every input passes here, so the scans are plain loops, and patterns see only likely pieces. */
    public static boolean holdsOne(String text) {
        return text.length() >= SHORTEST_WORD * SHORTEST_PHRASE
                && (holdsKey(text)
                        || holdsPhrase(text)
                        || (LABEL_HINTS.stream().anyMatch(text::contains)
                                && LABELLED.matcher(text).find()));
    }

    private static boolean holdsKey(String text) {
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = start;
            while (end < text.length() && isBase64(text.charAt(end))) {
                end++;
            }
            if (end - start >= SHORTEST_KEY && end - start <= LONGEST_KEY && isKey(text.substring(start, end))) {
                return true;
            }
        }
        return false;
    }

    /** Base58 keys are told from addresses and wrapped Base64 by their checksum. */
    private static boolean isKey(String token) {
        return STELLAR_SEED.matcher(token).matches()
                || (BASE58_KEY.matcher(token).matches()
                        && Base58.decodeChecked(token).isPresent());
    }

    /** Twelve list words in a row, whatever numbers and marks stand between them, and forgiving one typo. */
    private static boolean holdsPhrase(String text) {
        int[] starts = new int[LONGEST_PHRASE];
        int words = 0;
        int inARow = 0;
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = endOfWord(text, start);
            if (end > start) {
                starts[words++ % LONGEST_PHRASE] = start;
                inARow = end - start >= SHORTEST_WORD && end - start <= LONGEST_WORD ? inARow + 1 : 0;
                if (inARow >= SHORTEST_PHRASE && endsInPhrase(text, starts, words)) {
                    return true;
                }
            }
        }
        // A phrase may repeat one word, but then only a text of nothing else is taken for one.
        return words == inARow
                && words >= SHORTEST_PHRASE
                && words <= LONGEST_PHRASE
                && words % 3 == 0
                && Arrays.stream(starts, 0, words).allMatch(start -> WordList.WORDS.contains(wordAt(text, start)));
    }

    private static boolean endsInPhrase(String text, int[] starts, int words) {
        Set<String> listed = new HashSet<>();
        int typos = 0;
        for (int back = 1; back <= SHORTEST_PHRASE && typos <= 1; back++) {
            String word = wordAt(text, starts[(words - back) % LONGEST_PHRASE]);
            if (WordList.WORDS.contains(word)) {
                listed.add(word);
            } else {
                typos++;
            }
        }
        return typos <= 1 && listed.size() >= FEWEST_DISTINCT;
    }

    private static String wordAt(String text, int start) {
        return text.substring(start, endOfWord(text, start)).toLowerCase(Locale.ROOT);
    }

    private static int endOfWord(String text, int start) {
        int end = start;
        while (end < text.length() && isLetter(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isLetter(char character) {
        return (char) ((character | ' ') - 'a') <= 'z' - 'a';
    }

    private static boolean isBase64(char character) {
        return isLetter(character) || (character >= '/' && character <= '9') || character == '+';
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
