package org.countersign.chains.text;

import java.util.regex.Pattern;

/** Undoes what mail and word processors do to JSON. Well-formed JSON comes through unchanged. */
final class PastedJson {
    /** Values in which a line break may have replaced a space, so that joining the lines would be a guess. */
    private static final Pattern FREE_TEXT = Pattern.compile("(?i).*(memo|vendorField|message|content)");

    private static final int LONGEST_KEY = 40;

    private PastedJson() {}

    static String mend(String pasted) {
        String json = pasted.indexOf('"') < 0 ? pasted.replace('\u201c', '"').replace('\u201d', '"') : pasted;
        StringBuilder mended = new StringBuilder(json.length());
        String lastString = "";
        char lastMark = 0;
        int index = 0;
        while (index < json.length()) {
            char next = json.charAt(index);
            if (next == '"') {
                int end = endOfString(json, index);
                String string = json.substring(index, end);
                boolean freeText = lastMark == ':'
                        && lastString.length() < LONGEST_KEY
                        && FREE_TEXT.matcher(lastString.replace("\"", "")).matches();
                lastString = freeText ? string : string.replace("\r", "").replace("\n", "");
                mended.append(lastString);
                index = end;
            } else {
                boolean lineBreak = next == '\n' || next == '\r';
                // A break inside a number or a word such as null can only come from wrapping.
                if (!lineBreak || !splitsAWord(mended, json, index)) {
                    mended.append(!lineBreak && Text.isSpace(next) ? ' ' : next);
                }
                index++;
            }
            lastMark = Text.isSpace(next) ? lastMark : next;
        }
        return mended.toString();
    }

    private static boolean splitsAWord(StringBuilder before, String json, int lineBreak) {
        int after = lineBreak + (json.startsWith("\r\n", lineBreak) ? 2 : 1);
        return !before.isEmpty()
                && after < json.length()
                && isInWord(before.charAt(before.length() - 1))
                && isInWord(json.charAt(after));
    }

    private static boolean isInWord(char character) {
        return Character.isLetterOrDigit(character) || character == '.' || character == '-';
    }

    static int endOfString(String json, int start) {
        int index = start + 1;
        while (index < json.length() && json.charAt(index) != '"') {
            index += json.charAt(index) == '\\' ? 2 : 1;
        }
        return Math.min(json.length(), index + 1);
    }
}
