package org.countersign.chains.stellar.screens;

import java.util.List;
import org.countersign.chains.review.Row;

/**
 * Whether a review fits the 16 KiB heap of app 6.0.0, which quits without an answer when it does not. Each bound is the
 * largest request that the app was seen to show in Ledger's emulator.
 */
final class AppMemory {
    static final int HEAP = 16 << 10;

    /** Those of 26 plain payments. */
    private static final int MOST_ROWS = 79;

    private static final int MOST_CHARACTERS = 2401;

    /** Text is held twice and copied as it grows; a row and a parsed value each need their bookkeeping. */
    private static final int PER_CHARACTER = 3;

    private static final int PER_ROW = 60;
    private static final int PER_VALUE = 64;

    private static final int LONGEST_PLAIN_MESSAGE = 5283;
    private static final int LONGEST_BINARY_MESSAGE = 1332;

    private AppMemory() {}

    static boolean holds(List<Row> rows, int parsedValues) {
        int characters = rows.stream()
                .mapToInt(row -> row.label().length() + row.value().length())
                .sum();
        return rows.size() <= MOST_ROWS
                && cost(characters, rows.size(), parsedValues) <= cost(MOST_CHARACTERS, MOST_ROWS, 0);
    }

    private static long cost(long characters, long rows, long values) {
        return PER_CHARACTER * characters + PER_ROW * rows + PER_VALUE * values;
    }

    /**
     * The app keeps the message, its escaped text and a copy of that. The text starts with room for the bare message
     * and doubles when it needs more, each time leaving the old room unusable, so a single escape costs dearly.
     */
    static boolean holdsMessage(int bytes, int escaped) {
        if (escaped > 2 * bytes) {
            return 8 * bytes + escaped <= 12 * LONGEST_BINARY_MESSAGE;
        }
        return (escaped > bytes ? 4 : 2) * bytes + escaped <= 3 * LONGEST_PLAIN_MESSAGE;
    }
}
