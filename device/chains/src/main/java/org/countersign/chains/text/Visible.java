package org.countersign.chains.text;

import java.util.Locale;

/** Makes characters that would hide, reorder or command the screen show as what they are. */
public final class Visible {
    private static final int LONGEST_QUOTE = 70;

    private Visible() {}

    /** Line breaks stay; every other hidden character becomes its code, as in {@code <U+202E>}. */
    public static String of(String text) {
        if (text.chars().allMatch(character -> character >= ' ' && character < 0x7f)) {
            return text;
        }
        StringBuilder shown = new StringBuilder();
        text.replace("\r\n", "\n").codePoints().forEach(character -> {
            if (isHidden(character)) {
                shown.append(String.format(Locale.ROOT, "<U+%04X>", character));
            } else {
                shown.appendCodePoint(character);
            }
        });
        return shown.toString();
    }

    /** The same on one line, where a line break could fake another row. */
    public static String line(String text) {
        return of(text).replace("\n", "<U+000A>");
    }

    public static boolean hidesSomething(String text) {
        return text.replace("\r\n", "\n").codePoints().anyMatch(Visible::isHidden);
    }

    /** A piece of the user's input, fit for an error message. */
    public static String quote(String text) {
        if (Secrets.holdsOne(text)) {
            return "(a secret, not shown)";
        }
        return "\"" + line(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }

    private static boolean isHidden(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL -> character != '\n';
            case Character.SPACE_SEPARATOR -> character != ' ';
            case Character.FORMAT,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED -> true;
            // Letters and marks that draw nothing.
            default ->
                "\u034f\u115f\u1160\u2800\u3164\uffa0".indexOf(character) >= 0
                        || (character >= 0xe0100 && character <= 0xe01ef);
        };
    }
}
