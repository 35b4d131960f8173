package org.countersign.chains.stellar.review;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.ClaimPredicate;
import org.countersign.chains.stellar.codec.Flags;
import org.countersign.chains.stellar.codec.Operation;
import org.countersign.chains.stellar.codec.OperationBody;
import org.countersign.chains.stellar.codec.Price;
import org.countersign.chains.stellar.effects.EntryText;
import org.countersign.chains.stellar.screens.AppFormat;
import org.countersign.chains.text.Text;

/** Our rows for one operation. */
final class OperationRows implements OperationBody.Visitor {
    /** Leaves an account fewer than four billion further transactions, which no honest use needs. */
    private static final long NEAR_THE_END = Long.MAX_VALUE - (1L << Integer.SIZE);

    private final ReviewWriter out;
    private final String label;
    private final Operation operation;
    private final Address account;
    private String title = "";
    private String clause = "";

    OperationRows(ReviewWriter out, String label, Operation operation, Address source) {
        this.out = out;
        this.label = label;
        this.operation = operation;
        this.account = operation.account(source);
    }

    String title() {
        return title;
    }

    /** For the summary, such as "send 5 XLM to G...". */
    String clause() {
        return clause;
    }

    private void add(String heading, Supplier<String> rows) {
        title = heading;
        out.group(label, heading, () -> {
            if (operation.source() != null) {
                out.address("Acts for", account);
            }
            clause = rows.get();
        });
    }

    @Override
    public void createAccount(OperationBody.CreateAccount creation) {
        add("Create account", () -> {
            out.recipient("New account", creation.destination())
                    .amount("Starting balance", creation.amount(), Asset.NATIVE)
                    .deviceNote("The Ledger shows the creation of an account as an ordinary payment.");
            return "create the account " + creation.destination() + " with "
                    + out.name(creation.amount(), Asset.NATIVE);
        });
    }

    @Override
    public void payment(OperationBody.Payment payment) {
        add("Payment", () -> {
            out.recipient("To", payment.destination()).amount("Amount", payment.amount(), payment.asset());
            if (payment.amount() == 0) {
                out.willFail("a payment is of nothing");
            }
            return "send " + out.name(payment.amount(), payment.asset()) + " to " + payment.destination();
        });
    }

    @Override
    public void pathPayment(OperationBody.PathPayment payment) {
        add("Path payment", () -> {
            boolean swap = payment.destination().equals(account);
            if (swap) {
                out.address("To (the same account)", payment.destination());
            } else {
                out.recipient("To", payment.destination());
            }
            out.amount(payment.strictSend() ? "Send exactly" : "Send at most", payment.sentAmount(), payment.sent())
                    .amount(
                            payment.strictSend() ? "Receive at least" : "Receive exactly",
                            payment.receivedAmount(),
                            payment.received())
                    .acquires(payment.received());
            payment.hops()
                    .forEach(hop -> out.asset("By way of", hop)
                            .deviceNote("The Ledger does not show the assets that a path payment passes through."));
            String given = (payment.strictSend() ? "" : "at most ") + out.name(payment.sentAmount(), payment.sent());
            String got =
                    (payment.strictSend() ? "at least " : "") + out.name(payment.receivedAmount(), payment.received());
            return swap
                    ? "swap " + given + " for " + got
                    : "spend " + given + " to send " + got + " to " + payment.destination();
        });
    }

    @Override
    public void accountMerge(OperationBody.AccountMerge merge) {
        add("Merge account", () -> {
            out.recipient("To", merge.destination())
                    .text("Amount", "All of the account's XLM")
                    .danger(
                            "account-merge",
                            "This closes " + account.base() + " and sends all of its XLM to " + merge.destination()
                                    + ".");
            return "close the account and send all of its XLM to " + merge.destination();
        });
    }

    @Override
    public void offer(OperationBody.Offer offer) {
        add(
                switch (offer.side()) {
                    case SELL -> "Sell offer";
                    case BUY -> "Buy offer";
                    case PASSIVE -> "Passive sell offer";
                },
                () -> {
                    boolean buys = offer.side() == OperationBody.Offer.Side.BUY;
                    out.text("Offer", offer.id() == 0 ? "New" : (offer.removes() ? "Remove " : "Replace ") + offer.id())
                            .amount(buys ? "Buy" : "Sell", offer.amount(), offer.counted())
                            .asset(buys ? "Pay with" : "For", offer.quoted());
                    explainPrice(
                            offer.price(),
                            buys ? "Highest price" : "Lowest price",
                            offer.quoted().code() + " per " + offer.counted().code());
                    if (offer.removes()) {
                        return "remove offer " + offer.id();
                    }
                    out.acquires(offer.buying());
                    if (offer.side() == OperationBody.Offer.Side.PASSIVE) {
                        out.deviceNote("The Ledger shows a passive offer as an ordinary one.");
                    }
                    return (offer.id() == 0 ? "offer" : "change offer " + offer.id())
                            + (buys ? " to buy " : " to sell ")
                            + out.name(offer.amount(), offer.counted())
                            + (buys ? " with " : " for ")
                            + out.name(offer.quoted());
                });
    }

    @Override
    public void poolDeposit(OperationBody.PoolDeposit deposit) {
        add("Pool deposit", () -> {
            explainPool(out, deposit.pool())
                    .quantity("Most of asset A", deposit.mostA())
                    .quantity("Most of asset B", deposit.mostB());
            explainPrice(deposit.lowest(), "Lowest price", "A per B");
            explainPrice(deposit.highest(), "Highest price", "A per B");
            return "deposit into the liquidity pool " + deposit.pool();
        });
    }

    @Override
    public void poolWithdrawal(OperationBody.PoolWithdrawal withdrawal) {
        add("Pool withdrawal", () -> {
            explainPool(out, withdrawal.pool())
                    .quantity("Shares", withdrawal.shares())
                    .quantity("Least of asset A", withdrawal.leastA())
                    .quantity("Least of asset B", withdrawal.leastB());
            return "withdraw from the liquidity pool " + withdrawal.pool();
        });
    }

    @Override
    public void setOptions(OperationBody.SetOptions options) {
        add("Account options", () -> OptionsRows.explain(out, options, account));
    }

    @Override
    public void changeTrust(OperationBody.ChangeTrust trust) {
        add("Trustline", () -> {
            if (trust.asset().issuer() == null) {
                out.willFail("XLM has no trustline");
            }
            return explainLimit(out.asset("Asset", trust.asset()), trust.limit()) + trust.asset();
        });
    }

    @Override
    public void changePoolTrust(OperationBody.ChangePoolTrust trust) {
        add("Pool trustline", () -> {
            out.asset("Asset A", trust.first()).asset("Asset B", trust.second()).text("Pool fee", trust.percent());
            return explainLimit(out, trust.limit()) + "the pool of " + out.name(trust.first()) + " and "
                    + out.name(trust.second());
        });
    }

    @Override
    public void allowTrust(OperationBody.AllowTrust trust) {
        add("Allow trust", () -> {
            out.address("Holder", trust.holder())
                    .text("Asset", Asset.spell(trust.code()))
                    .flags(Flags.ALLOW_TRUST, "Authorization", trust.flags());
            return "set whether " + trust.holder() + " may hold this account's " + Asset.spell(trust.code());
        });
    }

    @Override
    public void setTrustlineFlags(OperationBody.SetTrustlineFlags flags) {
        add("Trustline flags", () -> {
            out.address("Holder", flags.holder()).asset("Asset", flags.asset());
            out.flags(Flags.TRUSTLINE, "Clear flags", flags.cleared());
            out.flags(Flags.TRUSTLINE, "Set flags", flags.set());
            return "change the flags on the trustline of " + flags.holder() + " to " + out.name(flags.asset());
        });
    }

    @Override
    public void clawback(OperationBody.Clawback clawback) {
        add("Clawback", () -> {
            out.address("Taken from", clawback.holder()).amount("Amount", clawback.amount(), clawback.asset());
            return "claw back " + out.name(clawback.amount(), clawback.asset()) + " from " + clawback.holder();
        });
    }

    @Override
    public void createClaimableBalance(OperationBody.CreateClaimableBalance balance) {
        add("Create claimable balance", () -> {
            out.amount("Amount", balance.amount(), balance.asset());
            balance.claimants()
                    .forEach(claimant -> out.recipient("Claimant", claimant.destination())
                            .text("May claim", words(claimant.predicate())));
            return "set aside " + out.name(balance.amount(), balance.asset()) + " to be claimed by "
                    + (balance.claimants().size() == 1
                            ? balance.claimants().get(0).destination()
                            : "one of " + balance.claimants().size() + " accounts");
        });
    }

    @Override
    public void takeClaimableBalance(OperationBody.TakeClaimableBalance taking) {
        add(taking.clawback() ? "Claw back claimable balance" : "Claim balance", () -> {
            // Horizon writes the id's kind in four bytes, where a strkey has one.
            out.code("Balance", taking.balance())
                    .code(
                            "Balance id in hex",
                            "000000" + taking.balance().body().hex());
            return (taking.clawback() ? "claw back" : "claim") + " the balance " + taking.balance();
        });
    }

    @Override
    public void beginSponsoring(OperationBody.BeginSponsoring sponsoring) {
        add("Begin sponsoring", () -> {
            out.address("Sponsored account", sponsoring.sponsored())
                    .note(
                            "sponsorship",
                            "XLM of " + account.base() + " stays locked as the reserve for what "
                                    + sponsoring.sponsored() + " creates here.");
            return "pay the reserves of " + sponsoring.sponsored();
        });
    }

    @Override
    public void endSponsoring(OperationBody.EndSponsoring sponsoring) {
        add("End sponsoring", () -> {
            return "accept the sponsorship";
        });
    }

    @Override
    public void revokeSponsorship(OperationBody.RevokeSponsorship revocation) {
        add("Revoke sponsorship", () -> {
            out.code("Sponsored entry", EntryText.of(revocation.key()));
            return "stop sponsoring " + EntryText.of(revocation.key());
        });
    }

    @Override
    public void inflation(OperationBody.Inflation inflation) {
        add("Inflation", () -> {
            out.willFail("Stellar no longer has inflation");
            return "run inflation";
        });
    }

    @Override
    public void manageData(OperationBody.ManageData data) {
        add(data.value() == null ? "Remove data" : "Set data", () -> {
            out.written("Name", data.name());
            if (data.value() != null) {
                out.written("Value", data.value());
            }
            return (data.value() == null ? "remove" : "set") + " the data entry "
                    + data.name().quoted();
        });
    }

    @Override
    public void bumpSequence(OperationBody.BumpSequence bump) {
        add("Bump sequence", () -> {
            out.text("New sequence number", bump.target());
            if (bump.target() > NEAR_THE_END) {
                out.danger(
                        "sequence-exhausted",
                        "This takes " + account.base()
                                + " to the end of its sequence numbers. Once they run out, it can never be a transaction's source again.");
            }
            return "raise the sequence number to " + bump.target();
        });
    }

    @Override
    public void invokeHostFunction(OperationBody.InvokeHostFunction invocation) {
        add("Smart contract", () -> new ContractRows(out).operation(invocation, account));
    }

    @Override
    public void extendFootprintTtl(OperationBody.ExtendFootprintTtl extension) {
        add("Extend contract storage", () -> {
            out.text("Keep for at least", Text.count(extension.ledgers(), "ledger"))
                    .deviceNote("The Ledger does not show for how long storage is extended.");
            return "keep contract entries alive for " + Text.count(extension.ledgers(), "ledger");
        });
    }

    @Override
    public void restoreFootprint(OperationBody.RestoreFootprint restoration) {
        add("Restore contract storage", () -> {
            return "restore archived contract entries";
        });
    }

    private static String explainLimit(ReviewWriter out, long limit) {
        if (limit == 0 || limit == Long.MAX_VALUE) {
            out.text("Limit", limit == 0 ? "0, which removes the trustline" : "Unlimited");
        } else {
            out.quantity("Limit", limit);
        }
        return limit == 0 ? "remove the trustline to " : "trust ";
    }

    private static ReviewWriter explainPool(ReviewWriter out, Address pool) {
        return out.code("Pool", pool)
                .code("Pool id in hex", pool.body().hex())
                .note(
                        "pool-assets",
                        "A pool's id does not tell which two assets it holds. Look it up before you sign.");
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
