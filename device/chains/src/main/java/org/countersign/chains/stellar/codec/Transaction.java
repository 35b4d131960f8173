package org.countersign.chains.stellar.codec;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** @param fee the most that is bid for all operations together, in stroops */
public record Transaction(
        Address source,
        long fee,
        long sequence,
        Conditions conditions,
        Memo memo,
        List<Operation> operations,
        @Nullable Resources resources) {
    /** Per operation, in stroops. */
    public static final long LEAST_FEE = 100;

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
    public static Transaction readUpToResources(XdrReader in, boolean versionZero) {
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
    public List<Address> accounts() {
        return Stream.concat(Stream.of(source), operations.stream().map(operation -> operation.account(source)))
                .map(Address::base)
                .distinct()
                .toList();
    }

    public boolean callsHostFunction() {
        return operations.stream().anyMatch(operation -> operation.body() instanceof OperationBody.InvokeHostFunction);
    }
}
