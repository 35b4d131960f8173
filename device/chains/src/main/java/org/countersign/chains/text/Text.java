package org.countersign.chains.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Optional;
import org.countersign.chains.InputException;

/** Decoding and trimming that every reader shares. */
public final class Text {
    private static final char BYTE_ORDER_MARK = '\ufeff';

    private static final char REPLACEMENT = '\ufffd';
    private static final char DOS_END_OF_FILE = 0x1a;

    private Text() {}

    /** Follows a byte-order mark; with none, tries UTF-16, then UTF-8, then a legacy code page. */
    public static String decode(byte[] bytes) {
        return unicode(bytes).orElseGet(() -> new String(bytes, legacyCharset()));
    }

    /** Empty when the bytes are in none of Unicode's encodings. */
    public static Optional<String> unicode(byte[] bytes) {
        return wideCharset(bytes)
                .map(charset -> new String(bytes, charset))
                .or(() -> utf8(bytes))
                .map(Text::withoutMarks);
    }

    private static String withoutMarks(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        return text.substring(start);
    }

    /** The code page that {@link #decode} falls back on. */
    public static Charset legacyCharset() {
        return legacyCharset(System.getProperty("native.encoding", ""));
    }

    /** No file names its code page. A spreadsheet on Windows writes the computer's own, so that is the best guess. */
    static Charset legacyCharset(String ofThisComputer) {
        boolean windows =
                ofThisComputer.matches("(Cp|windows-|MS)[0-9]{3,4}|GBK") && Charset.isSupported(ofThisComputer);
        return Charset.forName(windows ? ofThisComputer : "windows-1252");
    }

    private static Optional<Charset> wideCharset(byte[] bytes) {
        if (bytes.length < 4 || bytes.length % 2 != 0) {
            return Optional.empty();
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head == 0xfffe0000 || head == 0x0000feff) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (head >>> 16 == 0xfffe || (bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0)) {
            return Optional.of(UTF_16LE);
        }
        if (head >>> 16 == 0xfeff || (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0)) {
            return Optional.of(UTF_16BE);
        }
        return Optional.empty();
    }

    /** Empty unless the bytes are well-formed UTF-8. */
    public static Optional<String> utf8(byte[] bytes) {
        // The lenient decoder is many times faster, and leaves a mark wherever it had to replace something.
        String lenient = new String(bytes, UTF_8);
        if (lenient.indexOf(REPLACEMENT) < 0) {
            return Optional.of(lenient);
        }
        try {
            return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** UTF-8, refusing the half characters that Java would silently turn into question marks. */
    public static byte[] bytes(String text) {
        if (!UTF_8.newEncoder().canEncode(text)) {
            throw InputException.malformed("The text holds a broken character.");
        }
        return text.getBytes(UTF_8);
    }

    /** White space of any kind, the non-breaking and zero-width ones that copying brings along included. */
    public static boolean isSpace(int character) {
        if (character > ' ' && character < 0x7f) {
            return false;
        }
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT
                || character == DOS_END_OF_FILE;
    }

    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    public static String withoutSpace(String text) {
        char[] characters = text.toCharArray();
        int kept = 0;
        for (char character : characters) {
            if (!isSpace(character)) {
                characters[kept++] = character;
            }
        }
        return kept == characters.length ? text : new String(characters, 0, kept);
    }

    /** Hex in either case, with or without 0x, wrapped or spaced. */
    public static Optional<byte[]> hex(String text) {
        String digits = hexDigits(text);
        return digits.length() % 2 == 0 && isHex(digits)
                ? Optional.of(HexFormat.of().parseHex(digits))
                : Optional.empty();
    }

    static String hexDigits(String text) {
        String digits = withoutSpace(text);
        return digits.regionMatches(true, 0, "0x", 0, 2) ? digits.substring(2) : digits;
    }

    static boolean isHex(String digits) {
        return digits.chars().allMatch(HexFormat::isHexDigit);
    }

    /** "1 vote", "3 votes". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
