package org.countersign.chains.stellar.screens;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Conditions;
import org.countersign.chains.stellar.codec.Memo;
import org.countersign.chains.stellar.codec.Operation;
import org.countersign.chains.stellar.codec.Transaction;
import org.jspecify.annotations.Nullable;

/** The app's rows for a transaction. */
final class TransactionScreens {
    private TransactionScreens() {}

    /** @param ownSource whether the source is the signing address, which the app then leaves out */
    static void show(ScreenRows screens, Transaction transaction, Set<DisplaySetting> settings, boolean ownSource) {
        showMemo(screens, transaction.memo());
        screens.amount("Max Fee", transaction.fee(), Asset.NATIVE);
        if (settings.contains(DisplaySetting.SEQUENCE_AND_NONCE)) {
            screens.add("Sequence Num", transaction.sequence());
        }
        if (settings.contains(DisplaySetting.PRECONDITIONS)) {
            showConditions(screens, transaction.conditions());
        }
        if (!ownSource || settings.contains(DisplaySetting.TRANSACTION_SOURCE)) {
            screens.add("Tx Source", transaction.source());
        }
        for (int index = 0; index < transaction.operations().size(); index++) {
            Operation operation = transaction.operations().get(index);
            if (transaction.operations().size() > 1) {
                screens.add(
                        "Operation",
                        (index + 1) + " of " + transaction.operations().size());
            }
            operation.body().accept(new OperationScreens(screens, operation.account(transaction.source())));
            screens.addIfPresent("Op Source", operation.source());
        }
    }

    private static void showMemo(ScreenRows screens, Memo memo) {
        switch (memo.type()) {
            case NONE -> {}
            case TEXT -> screens.add("Memo Text", memo.value().escaped());
            case ID -> screens.add("Memo ID", memo.number());
            case HASH -> screens.add("Memo Hash", memo.value().hex());
            case RETURN -> screens.add("Memo Return", memo.value().hex());
        }
    }

    private static void showConditions(ScreenRows screens, Conditions conditions) {
        screens.addIfPresent(
                        "Valid After", AppFormat.unlessZero(conditions.times().least(), AppFormat::time))
                .addIfPresent(
                        "Valid Before", AppFormat.unlessZero(conditions.times().most(), AppFormat::time))
                .addIfPresent(
                        "Min Ledger", AppFormat.unlessZero(conditions.ledgers().least(), Long::toString))
                .addIfPresent(
                        "Max Ledger", AppFormat.unlessZero(conditions.ledgers().most(), Long::toString));
        showSequenceConditions(screens, conditions.extended());
        for (int index = 0; index < conditions.signers().size(); index++) {
            screens.add("Extra Signer " + (index + 1), conditions.signers().get(index));
        }
    }

    static void showSequenceConditions(ScreenRows screens, Conditions.@Nullable Extended extended) {
        if (extended != null) {
            screens.addIfPresent(
                            "Min Seq Num",
                            AppFormat.unlessZero(requireNonNullElse(extended.leastSequence(), 0L), Long::toString))
                    .addIfPresent("Min Seq Age", AppFormat.unlessZero(extended.leastAge(), Long::toUnsignedString))
                    .addIfPresent("Min Seq Ledger Gap", AppFormat.unlessZero(extended.leastGap(), Long::toString));
        }
    }
}
