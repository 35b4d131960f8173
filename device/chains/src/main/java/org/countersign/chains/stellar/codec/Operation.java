package org.countersign.chains.stellar.codec;

import org.countersign.chains.stellar.codec.OperationBody.AccountMerge;
import org.countersign.chains.stellar.codec.OperationBody.AllowTrust;
import org.countersign.chains.stellar.codec.OperationBody.BeginSponsoring;
import org.countersign.chains.stellar.codec.OperationBody.BumpSequence;
import org.countersign.chains.stellar.codec.OperationBody.ChangePoolTrust;
import org.countersign.chains.stellar.codec.OperationBody.ChangeTrust;
import org.countersign.chains.stellar.codec.OperationBody.Clawback;
import org.countersign.chains.stellar.codec.OperationBody.CreateAccount;
import org.countersign.chains.stellar.codec.OperationBody.CreateClaimableBalance;
import org.countersign.chains.stellar.codec.OperationBody.EndSponsoring;
import org.countersign.chains.stellar.codec.OperationBody.ExtendFootprintTtl;
import org.countersign.chains.stellar.codec.OperationBody.Inflation;
import org.countersign.chains.stellar.codec.OperationBody.InvokeHostFunction;
import org.countersign.chains.stellar.codec.OperationBody.ManageData;
import org.countersign.chains.stellar.codec.OperationBody.Offer;
import org.countersign.chains.stellar.codec.OperationBody.PathPayment;
import org.countersign.chains.stellar.codec.OperationBody.Payment;
import org.countersign.chains.stellar.codec.OperationBody.PoolDeposit;
import org.countersign.chains.stellar.codec.OperationBody.PoolWithdrawal;
import org.countersign.chains.stellar.codec.OperationBody.RestoreFootprint;
import org.countersign.chains.stellar.codec.OperationBody.RevokeSponsorship;
import org.countersign.chains.stellar.codec.OperationBody.SetOptions;
import org.countersign.chains.stellar.codec.OperationBody.SetTrustlineFlags;
import org.countersign.chains.stellar.codec.OperationBody.TakeClaimableBalance;
import org.jspecify.annotations.Nullable;

/**
 * One step of a transaction.
 *
 * @param source null when it acts for the transaction's source
 */
public record Operation(@Nullable Address source, OperationBody body) {
    public static final int CREATE_ACCOUNT = 0;
    public static final int PAYMENT = 1;
    public static final int SET_OPTIONS = 5;
    public static final int CHANGE_TRUST = 6;
    public static final int MERGE = 8;
    public static final int CLAIM_BALANCE = 15;

    private static final int MOST_HOPS = 5;
    private static final int MOST_CLAIMANTS = 10;
    private static final int LONGEST_DATA = 64;
    private static final int LONGEST_DOMAIN = 32;

    static Operation read(XdrReader in) {
        return new Operation(in.optional(Address::readMuxed), readBody(in));
    }

    private static OperationBody readBody(XdrReader in) {
        int type = in.i32();
        return switch (type) {
            case CREATE_ACCOUNT -> new CreateAccount(Address.readAccount(in), in.i64());
            case PAYMENT -> new Payment(Address.readMuxed(in), Asset.read(in), in.i64());
            case 2 -> readPathPayment(in, false);
            case 3 -> readOffer(in, Offer.Side.SELL);
            case 4 -> readOffer(in, Offer.Side.PASSIVE);
            case SET_OPTIONS -> readOptions(in);
            case CHANGE_TRUST -> readTrustChange(in);
            case 7 -> new AllowTrust(Address.readAccount(in), Asset.readCode(in.i32(), in), in.u32());
            case MERGE -> new AccountMerge(Address.readMuxed(in));
            case 9 -> new Inflation();
            case 10 -> new ManageData(readDataName(in), in.bool() ? in.opaque("a data value", LONGEST_DATA) : null);
            case 11 -> new BumpSequence(in.i64());
            case 12 -> readOffer(in, Offer.Side.BUY);
            case 13 -> readPathPayment(in, true);
            case 14 ->
                new CreateClaimableBalance(
                        Asset.read(in), in.i64(), in.list("claimants", MOST_CLAIMANTS, Operation::readClaimant));
            case CLAIM_BALANCE -> new TakeClaimableBalance(Address.readBalance(in), false);
            case 16 -> new BeginSponsoring(Address.readAccount(in));
            case 17 -> new EndSponsoring();
            case 18 ->
                new RevokeSponsorship(
                        in.choice("kind of sponsorship", 2) == 0
                                ? LedgerKey.read(in)
                                : new LedgerKey.Signer(Address.readAccount(in), Address.readSigner(in)));
            case 19 -> new Clawback(Asset.read(in), Address.readMuxed(in), in.i64());
            case 20 -> new TakeClaimableBalance(Address.readBalance(in), true);
            case 21 -> new SetTrustlineFlags(Address.readAccount(in), Asset.read(in), in.u32(), in.u32());
            case 22 ->
                new PoolDeposit(
                        Address.read(Address.Kind.POOL, in), in.i64(), in.i64(), Price.read(in), Price.read(in));
            case 23 -> new PoolWithdrawal(Address.read(Address.Kind.POOL, in), in.i64(), in.i64(), in.i64());
            case 24 ->
                new InvokeHostFunction(
                        HostFunction.read(in), in.list("authorizations", XdrReader.UNBOUNDED, Authorization::read));
            case 25 -> {
                in.only("extension", 0);
                yield new ExtendFootprintTtl(in.u32());
            }
            case 26 -> {
                in.only("extension", 0);
                yield new RestoreFootprint();
            }
            default -> throw in.unknown("operation", type);
        };
    }

    private static OperationBody readPathPayment(XdrReader in, boolean strictSend) {
        return new PathPayment(
                strictSend,
                Asset.read(in),
                in.i64(),
                Address.readMuxed(in),
                Asset.read(in),
                in.i64(),
                in.list("hops", MOST_HOPS, Asset::read));
    }

    private static OperationBody readOffer(XdrReader in, Offer.Side side) {
        return new Offer(
                side,
                Asset.read(in),
                Asset.read(in),
                in.i64(),
                Price.read(in),
                side == Offer.Side.PASSIVE ? 0 : in.i64());
    }

    private static OperationBody readOptions(XdrReader in) {
        return new SetOptions(
                in.optional(Address::readAccount),
                in.optional(XdrReader::u32),
                in.optional(XdrReader::u32),
                in.optional(XdrReader::u32),
                in.optional(XdrReader::u32),
                in.optional(XdrReader::u32),
                in.optional(XdrReader::u32),
                in.bool() ? in.opaque("a home domain", LONGEST_DOMAIN) : null,
                in.bool() ? new SetOptions.Signer(Address.readSigner(in), in.u32()) : null);
    }

    private static OperationBody readTrustChange(XdrReader in) {
        int tag = in.choice("kind of asset", 4);
        if (tag != Asset.POOL_SHARE) {
            return new ChangeTrust(Asset.readAfter(tag, in), in.i64());
        }
        in.only("kind of pool", 0);
        return new ChangePoolTrust(Asset.read(in), Asset.read(in), in.i32(), in.i64());
    }

    private static CreateClaimableBalance.Claimant readClaimant(XdrReader in) {
        in.only("kind of claimant", 0);
        return new CreateClaimableBalance.Claimant(Address.readAccount(in), ClaimPredicate.read(in));
    }

    static Bytes readDataName(XdrReader in) {
        return in.opaque("a data name", LONGEST_DATA);
    }

    public Address account(Address transactionSource) {
        return source == null ? transactionSource : source;
    }
}
