package org.countersign.app.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** The code pages that spreadsheets save in. No file names its own, so it is detected, and the user can correct it. */
public final class Encodings {
    /** Those that the window offers. The command line takes any that Java knows. */
    public static final List<String> OFFERED = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "KOI8-R",
            "IBM866",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "windows-1258",
            "x-windows-874",
            "GB18030",
            "x-windows-950",
            "windows-31j",
            "EUC-JP",
            "x-windows-949");

    /** The detector's answers that can be trusted, each with the superset that Windows writes. */
    private static final Map<String, String> DETECTED = Map.of(
            "WINDOWS-1251",
            "windows-1251",
            // Its small letters are those of Windows, which is far more common.
            "MACCYRILLIC",
            "windows-1251",
            "KOI8-R",
            "KOI8-R",
            "IBM866",
            "IBM866",
            "GB18030",
            "GB18030",
            "GB2312",
            "GB18030",
            "BIG5",
            "x-windows-950",
            "SHIFT_JIS",
            "windows-31j",
            "EUC-JP",
            "EUC-JP",
            "EUC-KR",
            "x-windows-949");

    /** Each with the letters that it is used for. The first in which a text has no others is taken. */
    private static final List<Map.Entry<String, String>> EAST_ASIAN = List.of(
            Map.entry("EUC-KR", "\\p{IsHangul}"),
            Map.entry("GB2312", "\\p{IsHan}"),
            Map.entry("windows-31j", "\\p{IsHan}\\u3040-\\u30ff"),
            Map.entry("x-windows-950", "\\p{IsHan}"));

    private static final int SAMPLE_BYTES = 4096;

    /** @param codePage null when the text is Unicode, which leaves nothing to choose */
    record Decoded(String text, @Nullable Charset codePage) {}

    private Encodings() {}

    public static Charset named(String name) {
        try {
            return Charset.forName(Text.strip(name));
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "unknown-encoding",
                    Visible.quote(name) + " is not an encoding that Countersign knows.",
                    "Use one such as utf-8, windows-1251, gbk, big5, shift_jis or euc-kr.");
        }
    }

    static Decoded decode(byte[] content, @Nullable Charset chosen) {
        if (chosen != null && !hasByteOrderMark(content)) {
            return new Decoded(
                    strictly(content, chosen)
                            .orElseThrow(() -> new InputException(
                                    "wrong-encoding",
                                    "The file is not valid " + chosen.name() + ".",
                                    "Choose another encoding, or save the file as UTF-8.")),
                    chosen);
        }
        return Text.unicode(content).map(text -> new Decoded(text, null)).orElseGet(() -> {
            Charset guess = guess(content, Text.legacyCharset());
            return new Decoded(new String(content, guess), guess);
        });
    }

    /** A computer's own code page says more than a few names do, unless it is the one that stands for none. */
    static Charset guess(byte[] content, Charset ofThisComputer) {
        if (isUtf8WithStrayBytes(content)) {
            return UTF_8;
        }
        if (!ofThisComputer.name().equals("windows-1252")
                && strictly(content, ofThisComputer).isPresent()) {
            return ofThisComputer;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample(content));
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .map(DETECTED::get)
                .map(Charset::forName)
                .filter(charset -> strictly(content, charset)
                        .filter(Encodings::hasWholeWords)
                        .isPresent())
                .or(() -> eastAsian(content))
                .orElse(ofThisComputer);
    }

    /** Other code pages form a character of UTF-8 only by chance, and then among more that are not. */
    private static boolean isUtf8WithStrayBytes(byte[] content) {
        String text = new String(content, UTF_8);
        long stray = text.chars().filter(character -> character == 0xfffd).count();
        return text.chars().filter(character -> character > 0x7f).count() - stray > 3 * stray;
    }

    /** The detector goes by common characters, and names have rare ones. Western text never has a long run of accents. */
    private static Optional<Charset> eastAsian(byte[] content) {
        if (!Pattern.compile("[\\x80-\\xff]{4}")
                .matcher(new String(content, ISO_8859_1))
                .find()) {
            return Optional.empty();
        }
        return EAST_ASIAN.stream()
                .filter(script -> strictly(content, Charset.forName(script.getKey()))
                        .filter(Pattern.compile("[\\p{ASCII}" + script.getValue() + "]*+")
                                .asMatchPredicate())
                        .isPresent())
                .findFirst()
                .map(script -> Charset.forName(DETECTED.getOrDefault(script.getKey(), script.getKey())));
    }

    /** The words that are not ASCII, repeated: addresses tell nothing, and the detector gives no verdict on little. */
    private static byte[] sample(byte[] content) {
        StringBuilder words = new StringBuilder();
        Matcher word = Pattern.compile("[^\\x00-\\x3f]+").matcher(new String(content, ISO_8859_1));
        while (words.length() < SAMPLE_BYTES && word.find()) {
            if (word.group().chars().anyMatch(character -> character > 0x7f)) {
                words.append(word.group()).append(' ');
            }
        }
        return words.toString().repeat(1 + SAMPLE_BYTES / (words.length() + 1)).getBytes(ISO_8859_1);
    }

    /** Western accents, misread as another script, stand alone among Latin letters. */
    private static boolean hasWholeWords(String text) {
        int balance = 0;
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > 0x7f) {
                boolean amongLatin = isLatin(text, at - 1) || isLatin(text, at + 1);
                balance += Character.isLetter(text.charAt(at)) && !amongLatin ? 1 : -1;
            }
        }
        return balance > 1;
    }

    private static boolean isLatin(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) < 0x7f && Character.isLetter(text.charAt(at));
    }

    private static boolean hasByteOrderMark(byte[] content) {
        String head = HexFormat.of().formatHex(content, 0, Math.min(content.length, 4));
        return head.matches("(efbbbf|fffe|feff|0000feff).*")
                && Text.unicode(content).isPresent();
    }

    private static Optional<String> strictly(byte[] content, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(content)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
