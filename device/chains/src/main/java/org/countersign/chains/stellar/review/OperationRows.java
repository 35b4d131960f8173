package org.countersign.chains.stellar.review;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.ClaimPredicate;
import org.countersign.chains.stellar.codec.Flags;
import org.countersign.chains.stellar.codec.Operation;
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
import org.countersign.chains.stellar.codec.Price;
import org.countersign.chains.stellar.effects.EntryText;
import org.countersign.chains.stellar.screens.AppFormat;
import org.countersign.chains.text.Text;

/**
 * Our rows for one operation, and what the Ledger leaves out of it.
 *
 * @param account the one that it acts for
 */
record OperationRows(ReviewWriter out, String label, Operation operation, Address account)
        implements OperationBody.Visitor {
    @Override
    public void createAccount(CreateAccount creation) {
        add(
                "Create account",
                () -> out.recipient("New account", creation.destination())
                        .amount("Starting balance", creation.amount(), Asset.NATIVE)
                        .deviceNote("The Ledger shows the creation of an account as an ordinary payment.", null));
    }

    @Override
    public void payment(Payment payment) {
        add(
                "Payment",
                () -> out.recipient("To", payment.destination()).amount("Amount", payment.amount(), payment.asset()));
        if (payment.amount() == 0) {
            out.willFail("a payment is of nothing");
        }
    }

    @Override
    public void pathPayment(PathPayment payment) {
        add("Path payment", () -> {
            if (payment.destination().equals(account)) {
                out.address("To (the same account)", payment.destination());
            } else {
                out.recipient("To", payment.destination());
            }
            boolean strictSend = payment.strictSend();
            out.amount(strictSend ? "Send exactly" : "Send at most", payment.sentAmount(), payment.sent())
                    .amount(
                            strictSend ? "Receive at least" : "Receive exactly",
                            payment.receivedAmount(),
                            payment.received());
            for (Asset hop : payment.hops()) {
                out.asset("By way of", hop)
                        .deviceNote("The Ledger does not show the assets that a path payment passes through.");
            }
        });
    }

    @Override
    public void accountMerge(AccountMerge merge) {
        add("Merge account", () -> out.recipient("To", merge.destination()).text("Amount", "All of the account's XLM"));
    }

    @Override
    public void offer(Offer offer) {
        String title =
                switch (offer.side()) {
                    case SELL -> "Sell offer";
                    case BUY -> "Buy offer";
                    case PASSIVE -> "Passive sell offer";
                };
        boolean buys = offer.side() == Offer.Side.BUY;
        add(title, () -> {
            out.text("Offer", offer.id() == 0 ? "New" : (offer.removes() ? "Remove " : "Replace ") + offer.id())
                    .amount(buys ? "Buy" : "Sell", offer.amount(), offer.counted())
                    .asset(buys ? "Pay with" : "For", offer.quoted());
            explainPrice(
                    offer.price(),
                    buys ? "Highest price" : "Lowest price",
                    offer.quoted().code() + " per " + offer.counted().code());
        });
        if (offer.side() == Offer.Side.PASSIVE) {
            out.deviceNote("The Ledger shows a passive offer as an ordinary one.", null);
        }
    }

    @Override
    public void poolDeposit(PoolDeposit deposit) {
        add("Pool deposit", () -> {
            explainPool(deposit.pool())
                    .quantity("Most of asset A", deposit.mostA())
                    .quantity("Most of asset B", deposit.mostB());
            explainPrice(deposit.lowest(), "Lowest price", "A per B");
            explainPrice(deposit.highest(), "Highest price", "A per B");
        });
    }

    @Override
    public void poolWithdrawal(PoolWithdrawal withdrawal) {
        add(
                "Pool withdrawal",
                () -> explainPool(withdrawal.pool())
                        .quantity("Shares", withdrawal.shares())
                        .quantity("Least of asset A", withdrawal.leastA())
                        .quantity("Least of asset B", withdrawal.leastB()));
    }

    @Override
    public void setOptions(SetOptions options) {
        add("Account options", () -> OptionsRows.explain(out, options));
    }

    @Override
    public void changeTrust(ChangeTrust trust) {
        add("Trustline", () -> explainLimit(out.asset("Asset", trust.asset()), trust.limit()));
        if (trust.asset().issuer() == null) {
            out.willFail("XLM has no trustline");
        }
    }

    @Override
    public void changePoolTrust(ChangePoolTrust trust) {
        add("Pool trustline", () -> {
            out.asset("Asset A", trust.first()).asset("Asset B", trust.second()).text("Pool fee", trust.percent());
            explainLimit(out, trust.limit());
        });
    }

    @Override
    public void allowTrust(AllowTrust trust) {
        add(
                "Allow trust",
                () -> out.address("Holder", trust.holder())
                        .text("Asset", Asset.spell(trust.code()))
                        .flags(Flags.ALLOW_TRUST, "Authorization", trust.flags()));
    }

    @Override
    public void setTrustlineFlags(SetTrustlineFlags flags) {
        add(
                "Trustline flags",
                () -> out.address("Holder", flags.holder())
                        .asset("Asset", flags.asset())
                        .flags(Flags.TRUSTLINE, "Clear flags", flags.cleared())
                        .flags(Flags.TRUSTLINE, "Set flags", flags.set()));
    }

    @Override
    public void clawback(Clawback clawback) {
        add(
                "Clawback",
                () -> out.address("Taken from", clawback.holder())
                        .amount("Amount", clawback.amount(), clawback.asset()));
    }

    @Override
    public void createClaimableBalance(CreateClaimableBalance balance) {
        add("Create claimable balance", () -> {
            out.amount("Amount", balance.amount(), balance.asset());
            for (CreateClaimableBalance.Claimant claimant : balance.claimants()) {
                out.recipient("Claimant", claimant.destination()).text("May claim", words(claimant.predicate()));
            }
        });
    }

    @Override
    public void takeClaimableBalance(TakeClaimableBalance taking) {
        // Horizon writes the id's kind in four bytes, where a strkey has one.
        String hex = "000000" + taking.balance().body().hex();
        add(
                taking.clawback() ? "Claw back claimable balance" : "Claim balance",
                () -> out.code("Balance", taking.balance()).code("Balance id in hex", hex));
    }

    @Override
    public void beginSponsoring(BeginSponsoring sponsoring) {
        add("Begin sponsoring", () -> out.address("Sponsored account", sponsoring.sponsored()));
    }

    @Override
    public void endSponsoring(EndSponsoring sponsoring) {
        add("End sponsoring", () -> {});
    }

    @Override
    public void revokeSponsorship(RevokeSponsorship revocation) {
        add("Revoke sponsorship", () -> out.code("Sponsored entry", EntryText.of(revocation.key())));
    }

    @Override
    public void inflation(Inflation inflation) {
        add("Inflation", () -> out.willFail("Stellar no longer has inflation"));
    }

    @Override
    public void manageData(ManageData data) {
        add(data.value() == null ? "Remove data" : "Set data", () -> {
            out.written("Name", data.name());
            if (data.value() != null) {
                out.written("Value", data.value());
            }
        });
    }

    @Override
    public void bumpSequence(BumpSequence bump) {
        add("Bump sequence", () -> out.text("New sequence number", bump.target()));
    }

    @Override
    public void invokeHostFunction(InvokeHostFunction invocation) {
        add("Smart contract", () -> new ContractRows(out).operation(invocation, account));
    }

    @Override
    public void extendFootprintTtl(ExtendFootprintTtl extension) {
        add(
                "Extend contract storage",
                () -> out.text("Keep for at least", Text.count(extension.ledgers(), "ledger"))
                        .deviceNote("The Ledger does not show for how long storage is extended."));
    }

    @Override
    public void restoreFootprint(RestoreFootprint restoration) {
        add("Restore contract storage", () -> {});
    }

    private void add(String title, Runnable rows) {
        out.group(label, title, () -> {
            if (operation.source() != null) {
                out.address("Acts for", account);
            }
            rows.run();
        });
    }

    private static void explainLimit(ReviewWriter out, long limit) {
        if (limit == 0 || limit == Long.MAX_VALUE) {
            out.text("Limit", limit == 0 ? "0, which removes the trustline" : "Unlimited");
        } else {
            out.quantity("Limit", limit);
        }
    }

    private ReviewWriter explainPool(Address pool) {
        return out.code("Pool", pool).code("Pool id in hex", pool.body().hex());
    }

    private void explainPrice(Price price, String label, String unit) {
        String fraction = price.numerator() + "/" + price.denominator();
        if (!price.isPositive()) {
            out.text(label, fraction).willFail("a price is not above zero");
            return;
        }
        BigDecimal top = BigDecimal.valueOf(price.numerator());
        BigDecimal bottom = BigDecimal.valueOf(price.denominator());
        BigDecimal rounded = top.divide(bottom, new MathContext(10));
        boolean exact = rounded.multiply(bottom).compareTo(top) == 0;
        out.text(
                label,
                (exact ? "" : "about ") + rounded.stripTrailingZeros().toPlainString() + " " + unit + " (" + fraction
                        + ")");
        if (AppFormat.cutsShort(price)) {
            out.deviceNote("The Ledger cuts prices off after seven decimals.");
        }
    }

    private static String words(ClaimPredicate predicate) {
        String inner = predicate.parts().stream().map(OperationRows::words).collect(Collectors.joining("; "));
        return switch (predicate.kind()) {
            case UNCONDITIONAL -> "at any time";
            case AND -> "all of (" + inner + ")";
            case OR -> "any of (" + inner + ")";
            case NOT -> "not " + inner;
            case BEFORE_ABSOLUTE_TIME ->
                "before "
                        + (predicate.seconds() < 0
                                ? "second " + predicate.seconds()
                                : AppFormat.time(predicate.seconds()));
            case BEFORE_RELATIVE_TIME ->
                "within "
                        + (predicate.seconds() < 0
                                ? predicate.seconds() + "s"
                                : AppFormat.duration(predicate.seconds()))
                        + " of its creation";
        };
    }
}
