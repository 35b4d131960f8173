package org.countersign.chains.stellar;

import org.jspecify.annotations.Nullable;

/**
 * One step of a transaction.
 *
 * @param source null when it acts for the transaction's source
 */
record Operation(@Nullable Address source, Body body) {
    static final int CREATE_ACCOUNT = 0;
    static final int PAYMENT = 1;
    static final int CHANGE_TRUST = 6;
    static final int MERGE = 8;

    /** What the operation does for the account that it acts for. */
    interface Body {
        String title();

        /** Adds the rows that the Ledger shows. */
        void show(Screens screens, Address account);

        /** Adds every field and warning, and returns a clause for the summary, such as "send 5 XLM to G...". */
        String explain(Sheet sheet, Address account);
    }

    static Operation read(XdrReader in) {
        return new Operation(in.optional(Address::readMuxed), readBody(in));
    }

    private static Body readBody(XdrReader in) {
        int type = in.i32();
        return switch (type) {
            case CREATE_ACCOUNT -> new Payments.CreateAccount(Address.readAccount(in), in.i64());
            case PAYMENT -> new Payments.Payment(Address.readMuxed(in), Asset.read(in), in.i64());
            case 2 -> Payments.PathPayment.read(in, false);
            case 3 -> Trading.Offer.read(in, Trading.Side.SELL);
            case 4 -> Trading.Offer.read(in, Trading.Side.PASSIVE);
            case 5 -> SetOptions.read(in);
            case CHANGE_TRUST -> Trustlines.readChange(in);
            case 7 -> new Trustlines.Allow(Address.readAccount(in), Asset.readCode(in.i32(), in), in.u32());
            case MERGE -> new Payments.Merge(Address.readMuxed(in));
            case 9 -> new Housekeeping.Inflation();
            case 10 -> Housekeeping.Data.read(in);
            case 11 -> new Housekeeping.BumpSequence(in.i64());
            case 12 -> Trading.Offer.read(in, Trading.Side.BUY);
            case 13 -> Payments.PathPayment.read(in, true);
            case 14 -> ClaimableBalances.Create.read(in);
            case 15 -> new ClaimableBalances.Take(Address.readBalance(in), false);
            case 16 -> new Sponsorships.Begin(Address.readAccount(in));
            case 17 -> new Sponsorships.End();
            case 18 ->
                new Sponsorships.Revoke(
                        in.choice("kind of sponsorship", 2) == 0 ? LedgerKey.read(in) : LedgerKey.readSigner(in));
            case 19 -> new Trustlines.Clawback(Asset.read(in), Address.readMuxed(in), in.i64());
            case 20 -> new ClaimableBalances.Take(Address.readBalance(in), true);
            case 21 -> new Trustlines.SetFlags(Address.readAccount(in), Asset.read(in), in.u32(), in.u32());
            case 22 ->
                new Trading.Deposit(
                        Address.read(Address.Kind.POOL, in), in.i64(), in.i64(), Price.read(in), Price.read(in));
            case 23 -> new Trading.Withdrawal(Address.read(Address.Kind.POOL, in), in.i64(), in.i64(), in.i64());
            case 24 -> Contracts.Run.read(in);
            case 25 -> Contracts.Extend.read(in);
            case 26 -> Contracts.Restore.read(in);
            default -> throw in.unknown("operation", type);
        };
    }

    Address account(Address transactionSource) {
        return source == null ? transactionSource : source;
    }
}
