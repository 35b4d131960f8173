package org.countersign.app.core;

import java.text.Normalizer;
import java.util.Locale;

/** Tells which names a reader would take for the same. */
final class NameShapes {
    /** Cyrillic and Greek letters, and digits, each above the Latin letter that it passes for. */
    private static final String DISGUISES =
            "\u0430\u0432\u0435\u043a\u043c\u043d\u043e\u0440\u0441\u0442\u0443\u0445\u0455\u0456\u0458\u0501\u04cf"
                    + "\u03b1\u03b2\u03b5\u03b9\u03ba\u03bf\u03c1\u03c4\u03c7" + "01i";

    private static final String LATIN = "abekmhopctyxsljdl" + "abelkoptx" + "oll";

    private NameShapes() {}

    /** The name without its case, accents, spaces, punctuation and disguised letters. */
    static String of(String name) {
        StringBuilder shape = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(letter -> {
                    int disguise = DISGUISES.indexOf(letter);
                    shape.appendCodePoint(disguise < 0 ? letter : LATIN.charAt(disguise));
                });
        return shape.isEmpty() ? name : shape.toString();
    }
}
