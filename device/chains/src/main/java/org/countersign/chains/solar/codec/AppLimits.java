package org.countersign.chains.solar.codec;

import java.util.List;
import org.countersign.chains.InputException;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;

/** What the Solar app takes. It depends on the app's version, not on the model. */
public record AppLimits(int recipients, int messageBytes) {
    public static final Version CURRENT_VERSION = new Version(1, 2, 0);
    public static final AppLimits CURRENT = new AppLimits(127, 4094);
    public static final AppLimits OLD = new AppLimits(40, 1597);

    public static final List<Model> MODELS = List.of(Model.NANO_S_PLUS, Model.NANO_X, Model.STAX, Model.FLEX);
    public static final List<Model> OLD_MODELS = List.of(Model.NANO_S_PLUS, Model.NANO_X, Model.NANO_S);

    public static AppLimits of(Version version) {
        return version.isBefore(CURRENT_VERSION) ? OLD : CURRENT;
    }

    public static byte[] checkMemo(byte[] memo) {
        for (int index = 0; index < memo.length; index++) {
            if (!isPrintable(memo[index])) {
                throw new InputException(
                        "unsupported-character",
                        "The memo has a character that the Solar app refuses, at position " + (index + 1) + ".",
                        "Use plain ASCII on one line: no accents, curly quotes or emoji.");
            }
        }
        if (memo.length > TransactionBytes.LONGEST_MEMO) {
            throw new InputException(
                    "too-large",
                    "The memo has " + memo.length + " characters.",
                    "Shorten it to " + TransactionBytes.LONGEST_MEMO + ".");
        }
        return memo;
    }

    /** With these counts and the longest memo, a transaction always fits the app's buffer. */
    public void check(Transaction transaction) {
        checkMemo(transaction.memo());
        if (transaction.body() instanceof Transaction.Transfer transfer
                && transfer.payments().size() > recipients) {
            throw tooLarge("The transfer has " + transfer.payments().size() + " recipients", recipients, "Split it");
        }
    }

    public void checkMessage(byte[] message) {
        if (message.length == 0) {
            throw new InputException("empty", "The message is empty.", "Write at least one character.");
        }
        if (message.length > messageBytes) {
            throw tooLarge("The message has " + message.length + " bytes", messageBytes, "Shorten it");
        }
        for (int index = 0; index < message.length; index++) {
            boolean lineEnd = message[index] == '\n'
                    || (message[index] == '\r' && index + 1 < message.length && message[index + 1] == '\n');
            if (!lineEnd && !isPrintable(message[index])) {
                throw new InputException(
                        "unsupported-character",
                        "The message has a character that the Solar app refuses, at byte " + (index + 1) + ".",
                        "Use plain ASCII and line breaks: no tabs, accents, curly quotes or byte-order mark.");
            }
        }
    }

    private InputException tooLarge(String fact, int limit, String remedy) {
        return equals(OLD)
                ? new InputException(
                        "too-large",
                        fact + "; Solar apps before 1.2.0 take " + limit + ".",
                        remedy + ", or update the app (the Nano S cannot).")
                : new InputException("too-large", fact + "; the Solar app takes " + limit + ".", remedy + ".");
    }

    private static boolean isPrintable(byte character) {
        return character >= 0x20 && character <= 0x7e;
    }
}
