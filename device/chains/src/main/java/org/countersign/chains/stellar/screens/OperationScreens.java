package org.countersign.chains.stellar.screens;

import java.util.Locale;
import java.util.stream.Collectors;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Authorization;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.ClaimPredicate;
import org.countersign.chains.stellar.codec.Flags;
import org.countersign.chains.stellar.codec.OperationBody;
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

/**
 * The app's rows for one operation.
 *
 * @param account the one that the operation acts for
 */
record OperationScreens(ScreenRows screens, Address account) implements OperationBody.Visitor {
    @Override
    public void createAccount(CreateAccount creation) {
        screens.intent("send XLM")
                .amount("Send", creation.amount(), Asset.NATIVE)
                .add("To", creation.destination());
    }

    @Override
    public void payment(Payment payment) {
        screens.intent("send " + payment.asset().code())
                .amount("Send", payment.amount(), payment.asset())
                .add("To", payment.destination());
    }

    @Override
    public void pathPayment(PathPayment payment) {
        boolean swap = payment.destination().equals(account);
        screens.intent(swap ? "swap" : "send " + payment.sent().code())
                .amount(payment.strictSend() ? "Send" : "Send Max", payment.sentAmount(), payment.sent())
                .addIfPresent("To", swap ? null : payment.destination())
                .amount(
                        (swap ? "Receive" : "They Receive") + (payment.strictSend() ? " Min" : ""),
                        payment.receivedAmount(),
                        payment.received());
    }

    @Override
    public void accountMerge(AccountMerge merge) {
        screens.intent("merge account")
                .add("Account Merge", "Send all XLM to destination and close account")
                .add("Destination", merge.destination());
    }

    @Override
    public void offer(Offer offer) {
        if (offer.removes()) {
            screens.intent("remove offer").add("Remove Offer", "Offer ID: " + offer.id());
            return;
        }
        screens.intent(offer.id() == 0 ? "create offer" : "change offer")
                .addIfPresent("Change Offer", offer.id() == 0 ? null : "Offer ID: " + offer.id())
                .amount(offer.side() == Offer.Side.BUY ? "Buying" : "Selling", offer.amount(), offer.counted())
                .add(offer.side() == Offer.Side.BUY ? "Selling" : "Buying", AppFormat.asset(offer.quoted()))
                .add(
                        "Price",
                        AppFormat.price(offer.price()) + " " + offer.quoted().code() + "/"
                                + offer.counted().code());
    }

    @Override
    public void poolDeposit(PoolDeposit deposit) {
        screens.intent("deposit into pool").type("Liquidity Pool Deposit").add("Pool ID", deposit.pool());
        showLimits(screens, deposit);
    }

    static void showLimits(ScreenRows screens, PoolDeposit deposit) {
        screens.add("Max Amount A", AppFormat.amount(deposit.mostA()))
                .add("Max Amount B", AppFormat.amount(deposit.mostB()))
                .add("Min Price", AppFormat.price(deposit.lowest()))
                .add("Max Price", AppFormat.price(deposit.highest()));
    }

    @Override
    public void poolWithdrawal(PoolWithdrawal withdrawal) {
        screens.intent("withdraw from pool").type("Liquidity Pool Withdraw").add("Pool ID", withdrawal.pool());
        showAmounts(screens, withdrawal);
    }

    static void showAmounts(ScreenRows screens, PoolWithdrawal withdrawal) {
        screens.add("Amount", AppFormat.amount(withdrawal.shares()))
                .add("Min Amount A", AppFormat.amount(withdrawal.leastA()))
                .add("Min Amount B", AppFormat.amount(withdrawal.leastB()));
    }

    @Override
    public void setOptions(SetOptions options) {
        screens.intent("set options")
                .type("Set Options")
                .addIfPresent("Inflation Dest", options.inflation())
                .addIfPresent(
                        "Clear Flags",
                        options.clearedFlags() == null ? null : AppFormat.flags(Flags.ACCOUNT, options.clearedFlags()))
                .addIfPresent(
                        "Set Flags",
                        options.setFlags() == null ? null : AppFormat.flags(Flags.ACCOUNT, options.setFlags()));
        showWeights(screens, options);
        if (options.homeDomain() != null) {
            screens.add(
                    "Home Domain",
                    options.homeDomain().length() == 0
                            ? "[set home domain to empty]"
                            : options.homeDomain().escaped());
        }
        if (options.signer() != null && options.signer().weight() == 0) {
            screens.add("Remove Signer", options.signer().key());
        } else if (options.signer() != null) {
            screens.add(
                    "Add Signer",
                    options.signer().key() + " (weight " + options.signer().weight() + ")");
        }
    }

    @Override
    public void changeTrust(ChangeTrust trust) {
        showAction(trust.limit(), trust.asset().code())
                .addIfPresent("Asset Issuer", trust.asset().issuer());
        showLimit(trust.limit());
    }

    @Override
    public void changePoolTrust(ChangePoolTrust trust) {
        showAction(trust.limit(), "Liquidity Pool Asset")
                .add("Asset A", AppFormat.asset(trust.first()))
                .add("Asset B", AppFormat.asset(trust.second()))
                .add("Pool Fee Rate", trust.percent());
        showLimit(trust.limit());
    }

    @Override
    public void allowTrust(AllowTrust trust) {
        screens.intent("allow trust")
                .type("Allow Trust")
                .add("Trustor", trust.holder())
                .add("Asset Code", Asset.spell(trust.code()))
                .add("Authorize", AppFormat.flags(Flags.ALLOW_TRUST, trust.flags()));
    }

    @Override
    public void setTrustlineFlags(SetTrustlineFlags flags) {
        screens.intent("set trust line flags")
                .type("Set Trust Line Flags")
                .add("Trustor", flags.holder())
                .add("Asset", AppFormat.asset(flags.asset()))
                .add("Clear Flags", AppFormat.flags(Flags.TRUSTLINE, flags.cleared()))
                .add("Set Flags", AppFormat.flags(Flags.TRUSTLINE, flags.set()));
    }

    @Override
    public void clawback(Clawback clawback) {
        screens.intent("clawback asset")
                .type("Clawback")
                .amount("Clawback", clawback.amount(), clawback.asset())
                .add("From", clawback.holder());
    }

    @Override
    public void createClaimableBalance(CreateClaimableBalance balance) {
        screens.intent("create claimable balance")
                .type("Create Claimable Balance")
                .amount("Balance", balance.amount(), balance.asset());
        int number = 0;
        for (CreateClaimableBalance.Claimant claimant : balance.claimants()) {
            screens.add(
                    "Claimant " + ++number,
                    "{\"destination\":\"" + claimant.destination() + "\",\"predicate\":" + json(claimant.predicate())
                            + "}");
        }
    }

    @Override
    public void takeClaimableBalance(TakeClaimableBalance taking) {
        screens.intent((taking.clawback() ? "clawback" : "claim") + " claimable balance")
                .type((taking.clawback() ? "Clawback" : "Claim") + " Claimable Balance")
                .add("Balance ID", taking.balance());
    }

    @Override
    public void beginSponsoring(BeginSponsoring sponsoring) {
        screens.type("Begin Sponsoring Future Reserves").add("Sponsored ID", sponsoring.sponsored());
    }

    @Override
    public void endSponsoring(EndSponsoring sponsoring) {
        screens.type("End Sponsoring Future Reserves");
    }

    @Override
    public void revokeSponsorship(RevokeSponsorship revocation) {
        revocation.key().accept(new RevocationScreens(screens.intent("revoke sponsorship")));
    }

    @Override
    public void inflation(Inflation inflation) {
        screens.type("Inflation");
    }

    @Override
    public void manageData(ManageData data) {
        screens.intent("manage data")
                .add(
                        data.value() == null ? "Remove Data" : "Set Data",
                        data.name().escaped())
                .addIfPresent(
                        "Data Value", data.value() == null ? null : data.value().escaped());
    }

    @Override
    public void bumpSequence(BumpSequence bump) {
        screens.intent("bump sequence").type("Bump Sequence").add("Bump To", bump.target());
    }

    @Override
    public void invokeHostFunction(InvokeHostFunction invocation) {
        ContractScreens contracts = new ContractScreens(screens);
        invocation.function().accept(contracts);
        String intent = screens.intent();
        int number = 0;
        for (Authorization entry : invocation.entries()) {
            if (entry.credentials() == null) {
                contracts.nested(entry.root(), ++number + "-");
            }
        }
        screens.intent(intent);
    }

    @Override
    public void extendFootprintTtl(ExtendFootprintTtl extension) {
        screens.intent("extend footprint TTL").type("Extend Footprint TTL");
    }

    @Override
    public void restoreFootprint(RestoreFootprint restoration) {
        screens.intent("restore footprint").type("Restore Footprint");
    }

    static void showWeights(ScreenRows screens, SetOptions options) {
        screens.addIfPresent("Master Weight", options.masterWeight())
                .addIfPresent("Low Threshold", options.low())
                .addIfPresent("Medium Threshold", options.medium())
                .addIfPresent("High Threshold", options.high());
    }

    private ScreenRows showAction(long limit, String asset) {
        return screens.intent("change trust line").add(limit == 0 ? "Remove Trust" : "Change Trust", asset);
    }

    private void showLimit(long limit) {
        if (limit != 0) {
            screens.add("Trust Limit", limit == Long.MAX_VALUE ? "[unlimited]" : AppFormat.amount(limit));
        }
    }

    private static String json(ClaimPredicate predicate) {
        String name = Bytes.quote(predicate.kind().name().toLowerCase(Locale.ROOT));
        String inner = predicate.parts().stream().map(OperationScreens::json).collect(Collectors.joining(","));
        return switch (predicate.kind()) {
            case UNCONDITIONAL -> name;
            case AND, OR -> "{" + name + ":[" + inner + "]}";
            case NOT -> "{" + name + ":" + inner + "}";
            case BEFORE_ABSOLUTE_TIME, BEFORE_RELATIVE_TIME -> "{" + name + ":\"" + predicate.seconds() + "\"}";
        };
    }
}
