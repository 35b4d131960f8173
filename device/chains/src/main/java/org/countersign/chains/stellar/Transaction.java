package org.countersign.chains.stellar;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** @param fee the most that is bid for all operations together, in stroops */
record Transaction(
        Address source,
        long fee,
        long sequence,
        Conditions conditions,
        Memo memo,
        List<Operation> operations,
        @Nullable Resources resources) {
    /** Per operation, in stroops. */
    static final long LEAST_FEE = 100;

    private static final int MOST_OPERATIONS = 100;

    static Transaction read(XdrReader in, boolean versionZero) {
        Transaction start = readUpToResources(in, versionZero);
        return in.choice("extension", versionZero ? 1 : 2) == 0
                ? start
                : new Transaction(
                        start.source,
                        start.fee,
                        start.sequence,
                        start.conditions,
                        start.memo,
                        start.operations,
                        Resources.read(in));
    }

    /** The part that the Ledger reads. */
    static Transaction readUpToResources(XdrReader in, boolean versionZero) {
        return new Transaction(
                versionZero ? Address.read(Address.Kind.ACCOUNT, in) : Address.readMuxed(in),
                in.u32(),
                in.i64(),
                Conditions.read(in, versionZero),
                Memo.read(in),
                in.repeat(in.count("operations", MOST_OPERATIONS), Operation::read),
                null);
    }

    /** The accounts whose signers must approve it. */
    List<Address> accounts() {
        return Stream.concat(Stream.of(source), operations.stream().map(operation -> operation.account(source)))
                .map(Address::base)
                .distinct()
                .toList();
    }

    boolean callsHostFunction() {
        return operations.stream().anyMatch(operation -> operation.body() instanceof Contracts.Run);
    }

    /** @param ownSource whether the source is the signing address, which the app then leaves out */
    void show(Screens screens, Set<AppReview.Setting> settings, boolean ownSource) {
        memo.show(screens);
        screens.amount("Max Fee", fee, Asset.NATIVE);
        if (settings.contains(AppReview.Setting.SEQUENCE_AND_NONCE)) {
            screens.add("Sequence Num", sequence);
        }
        if (settings.contains(AppReview.Setting.PRECONDITIONS)) {
            conditions.show(screens);
        }
        if (!ownSource || settings.contains(AppReview.Setting.TRANSACTION_SOURCE)) {
            screens.add("Tx Source", source);
        }
        for (int index = 0; index < operations.size(); index++) {
            Operation operation = operations.get(index);
            if (operations.size() > 1) {
                screens.add("Operation", (index + 1) + " of " + operations.size());
            }
            operation.body().show(screens, operation.account(source));
            screens.addIfPresent("Op Source", operation.source());
        }
    }
}
