package org.countersign.chains.constellation.codec;

import java.util.stream.LongStream;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;

/** The transfers that the Constellation app takes, which are fewer than those that a node takes. */
public final class AppLimits {
    /** The app has room for 17 digits of an amount, fee or ordinal. */
    public static final long LARGEST_NUMBER = 99_999_999_999_999_999L;

    private AppLimits() {}

    public static boolean fit(Transfer transfer) {
        return LongStream.of(
                        transfer.amount(), transfer.fee(), transfer.parent().ordinal())
                .allMatch(number -> number <= LARGEST_NUMBER);
    }

    public static void check(Transfer transfer, Coin coin) {
        String most = coin.format(LARGEST_NUMBER);
        check(transfer.amount(), "an amount above " + most, "Split it into smaller transfers.");
        check(transfer.fee(), "a fee above " + most, "Lower the fee.");
        check(transfer.parent().ordinal(), "a parent's ordinal of more than 17 digits", "Look the parent up again.");
    }

    private static void check(long number, String excess, String nextStep) {
        if (number > LARGEST_NUMBER) {
            throw new InputException("too-large", "The Constellation app cannot sign " + excess + ".", nextStep);
        }
    }
}
