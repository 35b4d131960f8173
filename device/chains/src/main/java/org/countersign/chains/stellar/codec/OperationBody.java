package org.countersign.chains.stellar.codec;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an operation does, as plain data. Operations that differ only in a detail share a record. */
public sealed interface OperationBody {
    /** Whatever implements this covers all 27 operations. */
    interface Visitor {
        void createAccount(CreateAccount creation);

        void payment(Payment payment);

        void pathPayment(PathPayment payment);

        void accountMerge(AccountMerge merge);

        void offer(Offer offer);

        void poolDeposit(PoolDeposit deposit);

        void poolWithdrawal(PoolWithdrawal withdrawal);

        void setOptions(SetOptions options);

        void changeTrust(ChangeTrust trust);

        void changePoolTrust(ChangePoolTrust trust);

        void allowTrust(AllowTrust trust);

        void setTrustlineFlags(SetTrustlineFlags flags);

        void clawback(Clawback clawback);

        void createClaimableBalance(CreateClaimableBalance balance);

        void takeClaimableBalance(TakeClaimableBalance taking);

        void beginSponsoring(BeginSponsoring sponsoring);

        void endSponsoring(EndSponsoring sponsoring);

        void revokeSponsorship(RevokeSponsorship revocation);

        void inflation(Inflation inflation);

        void manageData(ManageData data);

        void bumpSequence(BumpSequence bump);

        void invokeHostFunction(InvokeHostFunction invocation);

        void extendFootprintTtl(ExtendFootprintTtl extension);

        void restoreFootprint(RestoreFootprint restoration);
    }

    void accept(Visitor visitor);

    record CreateAccount(Address destination, long amount) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.createAccount(this);
        }
    }

    record Payment(Address destination, Asset asset, long amount) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.payment(this);
        }
    }

    /** @param strictSend whether the amount sent is exact and the one received a floor; else the first is a ceiling */
    record PathPayment(
            boolean strictSend,
            Asset sent,
            long sentAmount,
            Address destination,
            Asset received,
            long receivedAmount,
            List<Asset> hops)
            implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.pathPayment(this);
        }
    }

    record AccountMerge(Address destination) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.accountMerge(this);
        }
    }

    /** @param id zero for a new offer */
    record Offer(Side side, Asset selling, Asset buying, long amount, Price price, long id) implements OperationBody {
        public enum Side {
            SELL,
            BUY,
            PASSIVE
        }

        /** The asset that the amount is in. */
        public Asset counted() {
            return side == Side.BUY ? buying : selling;
        }

        /** The asset that the price is in. */
        public Asset quoted() {
            return side == Side.BUY ? selling : buying;
        }

        public boolean removes() {
            return id != 0 && amount == 0;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.offer(this);
        }
    }

    record PoolDeposit(Address pool, long mostA, long mostB, Price lowest, Price highest) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.poolDeposit(this);
        }
    }

    record PoolWithdrawal(Address pool, long shares, long leastA, long leastB) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.poolWithdrawal(this);
        }
    }

    /** Changes an account's settings, among them who controls it. What is null stays as it is. */
    record SetOptions(
            @Nullable Address inflation,
            @Nullable Long clearedFlags,
            @Nullable Long setFlags,
            @Nullable Long masterWeight,
            @Nullable Long low,
            @Nullable Long medium,
            @Nullable Long high,
            @Nullable Bytes homeDomain,
            @Nullable Signer signer)
            implements OperationBody {
        public record Signer(Address key, long weight) {}

        @Override
        public void accept(Visitor visitor) {
            visitor.setOptions(this);
        }
    }

    record ChangeTrust(Asset asset, long limit) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.changeTrust(this);
        }
    }

    /** @param fee in hundredths of a percent */
    record ChangePoolTrust(Asset first, Asset second, int fee, long limit) implements OperationBody {
        public String percent() {
            return BigDecimal.valueOf(fee, 2).stripTrailingZeros().toPlainString() + "%";
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.changePoolTrust(this);
        }
    }

    record AllowTrust(Address holder, Bytes code, long flags) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.allowTrust(this);
        }
    }

    record SetTrustlineFlags(Address holder, Asset asset, long cleared, long set) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.setTrustlineFlags(this);
        }
    }

    record Clawback(Asset asset, Address holder, long amount) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.clawback(this);
        }
    }

    record CreateClaimableBalance(Asset asset, long amount, List<Claimant> claimants) implements OperationBody {
        public record Claimant(Address destination, ClaimPredicate predicate) {}

        @Override
        public void accept(Visitor visitor) {
            visitor.createClaimableBalance(this);
        }
    }

    /** @param clawback whether its issuer takes it, rather than a claimant */
    record TakeClaimableBalance(Address balance, boolean clawback) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.takeClaimableBalance(this);
        }
    }

    record BeginSponsoring(Address sponsored) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.beginSponsoring(this);
        }
    }

    record EndSponsoring() implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.endSponsoring(this);
        }
    }

    record RevokeSponsorship(LedgerKey key) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.revokeSponsorship(this);
        }
    }

    record Inflation() implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.inflation(this);
        }
    }

    /** @param value null removes the entry */
    record ManageData(Bytes name, @Nullable Bytes value) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.manageData(this);
        }
    }

    record BumpSequence(long target) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.bumpSequence(this);
        }
    }

    record InvokeHostFunction(HostFunction function, List<Authorization> entries) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.invokeHostFunction(this);
        }
    }

    record ExtendFootprintTtl(long ledgers) implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.extendFootprintTtl(this);
        }
    }

    record RestoreFootprint() implements OperationBody {

        @Override
        public void accept(Visitor visitor) {
            visitor.restoreFootprint(this);
        }
    }
}
