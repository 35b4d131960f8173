package org.countersign.chains.stellar.screens;

import java.util.List;
import org.countersign.chains.review.Row;

/**
 * How much of the 16 KiB heap of app 6.0.0 a review takes, where 1 is the largest request that the app was seen to show
 * as a Nano S Plus in Ledger's emulator. It quits without an answer on a larger one.
 */
final class AppMemory {
    static final int HEAP = 16 << 10;

    /** The most that is sent. A Flex quits a little sooner than a Nano, and hardware has not been measured at all. */
    static final double SAFE_SHARE = 0.85;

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

    static double share(List<Row> rows, int parsedValues) {
        int characters = rows.stream()
                .mapToInt(row -> row.label().length() + row.value().length())
                .sum();
        return Math.max(
                (double) rows.size() / MOST_ROWS,
                (double) cost(characters, rows.size(), parsedValues) / cost(MOST_CHARACTERS, MOST_ROWS, 0));
    }

    private static long cost(long characters, long rows, long values) {
        return PER_CHARACTER * characters + PER_ROW * rows + PER_VALUE * values;
    }

    /**
     * The app keeps the message, its escaped text and a copy of that. The text starts with room for the bare message
     * and doubles when it needs more, each time leaving the old room unusable, so a single escape costs dearly.
     */
    static double shareOfMessage(int bytes, int escaped) {
        if (escaped > 2 * bytes) {
            return (8.0 * bytes + escaped) / (12 * LONGEST_BINARY_MESSAGE);
        }
        return ((escaped > bytes ? 4.0 : 2.0) * bytes + escaped) / (3 * LONGEST_PLAIN_MESSAGE);
    }
}
