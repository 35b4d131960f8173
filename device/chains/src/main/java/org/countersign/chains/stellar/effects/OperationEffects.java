package org.countersign.chains.stellar.effects;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Amount.Bound;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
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
import org.countersign.chains.stellar.codec.Transaction;
import org.countersign.chains.stellar.screens.AppFormat;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/**
 * The effects of one operation. Each gives at least one.
 *
 * @param earliest the first time at which the transaction can run, in Unix seconds
 */
record OperationEffects(EffectList effects, Actor actor, Transaction transaction, long earliest)
        implements OperationBody.Visitor {
    private static final int AUTHORIZED = 1;
    private static final int KEEPS_OFFERS = 2;

    @Override
    public void createAccount(CreateAccount creation) {
        Amount amount = effects.amount(creation.amount(), Asset.NATIVE, Bound.EXACT);
        pay("create the account " + creation.destination() + " with " + amount.text(), creation.destination(), amount);
    }

    @Override
    public void payment(Payment payment) {
        Amount amount = effects.amount(payment.amount(), payment.asset(), Bound.EXACT);
        pay("send " + amount.text() + " to " + payment.destination(), payment.destination(), amount);
    }

    @Override
    public void pathPayment(PathPayment payment) {
        trades().pathPayment(payment);
    }

    @Override
    public void accountMerge(AccountMerge merge) {
        actor.does(Effect.of(Kind.PAY, "close the account and send all of its XLM to " + merge.destination())
                .to(actor.recipient(merge.destination()))
                .amount(Amount.all(effects.denomination(Asset.NATIVE)))
                .warn(
                        Severity.DANGER,
                        "account-merge",
                        "This closes " + actor.account().base() + " and sends all of its XLM to " + merge.destination()
                                + "."));
    }

    @Override
    public void offer(Offer offer) {
        trades().offer(offer);
    }

    @Override
    public void poolDeposit(PoolDeposit deposit) {
        trades().deposit(deposit);
    }

    @Override
    public void poolWithdrawal(PoolWithdrawal withdrawal) {
        trades().withdrawal(withdrawal);
    }

    @Override
    public void setOptions(SetOptions options) {
        new SettingsEffects(actor).add(options);
    }

    @Override
    public void changeTrust(ChangeTrust trust) {
        effects.mention(trust.asset());
        actor.does(trustline(trust.asset().toString(), trust.limit())
                .naming(EffectList.texts(Stream.ofNullable(trust.asset().issuer()))));
    }

    @Override
    public void changePoolTrust(ChangePoolTrust trust) {
        actor.does(trustline(
                "the pool of " + effects.name(trust.first()) + " and " + effects.name(trust.second()), trust.limit()));
    }

    @Override
    public void allowTrust(AllowTrust trust) {
        String asset = effects.name(new Asset(trust.code(), actor.account().base()));
        actor.does(permission(trust.holder(), asset, trust.flags(), ~trust.flags()));
    }

    @Override
    public void setTrustlineFlags(SetTrustlineFlags flags) {
        Effect effect = permission(flags.holder(), effects.name(flags.asset()), flags.set(), flags.cleared());
        actor.does(EffectList.ending(effect, changed("on", flags.set()) + changed("off", flags.cleared())));
    }

    @Override
    public void clawback(Clawback clawback) {
        Amount amount = effects.amount(clawback.amount(), clawback.asset(), Bound.EXACT);
        actor.does(Effect.of(Kind.PAY, "claw back " + amount.text() + " from " + clawback.holder())
                .from(EffectList.holder(clawback.holder()))
                .to(actor.party())
                .amount(amount));
    }

    @Override
    public void createClaimableBalance(CreateClaimableBalance balance) {
        new ClaimEffects(effects, actor, earliest).create(balance);
    }

    @Override
    public void takeClaimableBalance(TakeClaimableBalance taking) {
        Effect effect =
                Effect.of(Kind.PAY, (taking.clawback() ? "claw back" : "claim") + " the balance " + taking.balance());
        actor.does(EffectList.ending(effect, ", whose asset and amount the transaction does not state")
                .from(Party.other("the claimable balance " + taking.balance()))
                .to(actor.party()));
    }

    @Override
    public void beginSponsoring(BeginSponsoring sponsoring) {
        actor.does(Effect.of(Kind.LOCK, "pay the reserves of " + sponsoring.sponsored())
                .naming(List.of(sponsoring.sponsored().toString()))
                .warn(
                        Severity.NOTE,
                        "sponsorship",
                        "XLM of " + actor.account().base() + " stays locked as the reserve for what "
                                + sponsoring.sponsored() + " creates here."));
    }

    @Override
    public void endSponsoring(EndSponsoring sponsoring) {
        actor.does(Effect.of(Kind.OTHER, "accept the sponsorship"));
    }

    @Override
    public void revokeSponsorship(RevokeSponsorship revocation) {
        actor.does(Effect.of(Kind.OTHER, "stop sponsoring " + Visible.line(EntryText.of(revocation.key())))
                .naming(EffectList.texts(revocation.key().addresses().stream())));
    }

    @Override
    public void inflation(Inflation inflation) {
        actor.does(Effect.of(Kind.OTHER, "run inflation"));
    }

    @Override
    public void manageData(ManageData data) {
        Effect effect = Effect.of(
                Kind.OTHER,
                (data.value() == null ? "remove" : "set") + " the data entry " + EffectList.quoted(data.name()));
        actor.does(data.value() == null ? effect : EffectList.ending(effect, " to " + EffectList.quoted(data.value())));
    }

    @Override
    public void bumpSequence(BumpSequence bump) {
        actor.does(SequenceEffects.raise(actor.account(), bump.target()));
    }

    @Override
    public void invokeHostFunction(InvokeHostFunction invocation) {
        ContractEffects.add(actor, invocation);
    }

    @Override
    public void extendFootprintTtl(ExtendFootprintTtl extension) {
        actor.does(
                Effect.of(Kind.OTHER, "keep contract entries alive for " + Text.count(extension.ledgers(), "ledger")));
    }

    @Override
    public void restoreFootprint(RestoreFootprint restoration) {
        actor.does(Effect.of(Kind.OTHER, "restore archived contract entries"));
    }

    private TradeEffects trades() {
        return new TradeEffects(effects, actor, transaction);
    }

    private void pay(String clause, Address destination, Amount amount) {
        actor.does(Effect.of(Kind.PAY, clause).to(actor.recipient(destination)).amount(amount));
    }

    private static Effect trustline(String asset, long limit) {
        if (limit == 0) {
            return Effect.of(Kind.OTHER, "remove the trustline to " + asset);
        }
        return EffectList.ending(
                Effect.of(Kind.OTHER, "trust " + asset),
                ", so that the account can hold "
                        + (limit == Long.MAX_VALUE
                                ? "any amount"
                                : "up to " + Asset.NATIVE.coin().plain(BigInteger.valueOf(limit)))
                        + " of it");
    }

    /** What an issuer lets a holder do, by the flags that are set and cleared. */
    private static Effect permission(Address holder, String asset, long set, long cleared) {
        Party party = Party.account(holder.toString());
        if ((set & AUTHORIZED) != 0) {
            return Effect.of(Kind.GRANT, "let " + holder + " hold and use " + asset)
                    .to(party);
        }
        if ((set & KEEPS_OFFERS) != 0) {
            return Effect.of(Kind.REVOKE, "freeze the " + asset + " that " + holder + " holds, but for its open offers")
                    .to(party);
        }
        return (cleared & (AUTHORIZED | KEEPS_OFFERS)) != 0
                ? Effect.of(Kind.REVOKE, "freeze the " + asset + " that " + holder + " holds")
                        .to(party)
                : Effect.of(Kind.OTHER, "change the flags on the trustline of " + holder + " to " + asset)
                        .to(party);
    }

    private static String changed(String state, long flags) {
        return flags == 0 ? "" : ", turning " + state + " " + AppFormat.flags(Flags.TRUSTLINE, flags);
    }
}
