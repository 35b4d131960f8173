package org.countersign.chains.stellar.screens;

import java.util.List;
import java.util.stream.Collectors;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.Flags;
import org.countersign.chains.stellar.codec.Invocation;
import org.countersign.chains.stellar.codec.LedgerKey;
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
import org.jspecify.annotations.Nullable;

/**
 * The rows of app 5.6.0 for one operation.
 *
 * @param source the operation's own source, as the app spells it
 */
record Version5Operations(ScreenRows screens, @Nullable String source) implements OperationBody.Visitor {
    private static final int ID_END = 12;
    private static final int ID_BYTES = 32;

    static void show(ScreenRows screens, OperationBody body, @Nullable String source) {
        body.accept(new Version5Operations(screens, source));
        if (!(body instanceof InvokeHostFunction)) {
            screens.addIfPresent("Op Source", source);
        }
    }

    @Override
    public void createAccount(CreateAccount creation) {
        screens.type("Create Account")
                .add("Destination", creation.destination())
                .amount("Starting Balance", creation.amount(), Asset.NATIVE);
    }

    @Override
    public void payment(Payment payment) {
        screens.amount("Send", payment.amount(), payment.asset()).add("Destination", payment.destination());
    }

    @Override
    public void pathPayment(PathPayment payment) {
        screens.amount(payment.strictSend() ? "Send" : "Send Max", payment.sentAmount(), payment.sent())
                .add("Destination", payment.destination())
                .amount(payment.strictSend() ? "Receive Min" : "Receive", payment.receivedAmount(), payment.received());
    }

    @Override
    public void accountMerge(AccountMerge merge) {
        screens.type("Account Merge").add("Send", "All Funds").add("Destination", merge.destination());
    }

    @Override
    public void offer(Offer offer) {
        String id = Long.toUnsignedString(offer.id());
        if (offer.side() == Offer.Side.PASSIVE) {
            screens.type("Create Passive Sell Offer");
        } else if (offer.amount() == 0) {
            screens.add("Remove Offer", id);
            return;
        } else {
            screens.add(offer.id() == 0 ? "Create Offer" : "Change Offer", offer.id() == 0 ? "New Offer" : id);
        }
        boolean buys = offer.side() == Offer.Side.BUY;
        screens.add(buys ? "Sell" : "Buy", screens.asset(offer.quoted()))
                .amount(buys ? "Buy" : "Sell", offer.amount(), offer.counted())
                .add(
                        "Price",
                        AppFormat.price(offer.price()) + " " + screens.code(offer.quoted()) + "/"
                                + screens.code(offer.counted()));
    }

    @Override
    public void poolDeposit(PoolDeposit deposit) {
        screens.type("Liquidity Pool Deposit").add("Liquidity Pool ID", id(deposit.pool()));
        OperationScreens.showLimits(screens, deposit);
    }

    @Override
    public void poolWithdrawal(PoolWithdrawal withdrawal) {
        screens.type("Liquidity Pool Withdraw").add("Liquidity Pool ID", id(withdrawal.pool()));
        OperationScreens.showAmounts(screens, withdrawal);
    }

    @Override
    public void setOptions(SetOptions options) {
        screens.type("Set Options");
        if (options.equals(new SetOptions(null, null, null, null, null, null, null, null, null))) {
            screens.add("SET OPTIONS", "[BODY IS EMPTY]");
        }
        screens.addIfPresent("Inflation Dest", options.inflation())
                .addIfPresent("Clear Flags", accountFlags(options.clearedFlags()))
                .addIfPresent("Set Flags", accountFlags(options.setFlags()));
        OperationScreens.showWeights(screens, options);
        Bytes domain = options.homeDomain();
        if (domain != null) {
            screens.add(
                    "Home Domain", domain.length() == 0 ? "[remove home domain from account]" : Version5.raw(domain));
        }
        SetOptions.Signer signer = options.signer();
        if (signer != null) {
            screens.add(signer.weight() == 0 ? "Remove Signer" : "Add Signer", "Type " + signerType(signer.key()))
                    .add("Signer Key", signerKey(signer.key()))
                    .addIfPresent("Weight", signer.weight() == 0 ? null : signer.weight());
        }
    }

    @Override
    public void changeTrust(ChangeTrust trust) {
        screens.add(trust.limit() == 0 ? "Remove Trust" : "Change Trust", screens.asset(trust.asset()));
        showLimit(trust.limit());
    }

    @Override
    public void changePoolTrust(ChangePoolTrust trust) {
        screens.add(trust.limit() == 0 ? "Remove Trust" : "Change Trust", "Liquidity Pool Asset")
                .add("Asset A", screens.asset(trust.first()))
                .add("Asset B", screens.asset(trust.second()))
                .add("Pool Fee Rate", trust.percent());
        showLimit(trust.limit());
    }

    @Override
    public void allowTrust(AllowTrust trust) {
        // It names only the lowest of the two flags.
        long flag = Long.lowestOneBit(trust.flags() & 3);
        screens.type("Allow Trust")
                .add("Trustor", trust.holder())
                .add("Asset Code", Version5.raw(trust.code()))
                .add("Authorize Flag", AppFormat.flags(Flags.ALLOW_TRUST, flag));
    }

    @Override
    public void setTrustlineFlags(SetTrustlineFlags flags) {
        asInSix(flags, flags.holder());
    }

    @Override
    public void clawback(Clawback clawback) {
        screens.type("Clawback")
                .amount("Clawback Balance", clawback.amount(), clawback.asset())
                .add("From", clawback.holder());
    }

    @Override
    public void createClaimableBalance(CreateClaimableBalance balance) {
        screens.type("Create Claimable Balance")
                .amount("Balance", balance.amount(), balance.asset())
                .add("WARNING", "Currently does not support displaying claimant details")
                .hides("that "
                        + balance.claimants().stream()
                                .map(claimant -> claimant.destination().toString())
                                .collect(Collectors.joining(" or "))
                        + " can claim the " + AppFormat.amount(balance.amount()) + " "
                        + balance.asset().code() + ", and when");
    }

    @Override
    public void takeClaimableBalance(TakeClaimableBalance taking) {
        String id = balanceId(taking.balance());
        screens.type((taking.clawback() ? "Clawback" : "Claim") + " Claimable Balance")
                .add("Balance ID", taking.clawback() ? id : Version5.ends(id, ID_END));
    }

    @Override
    public void beginSponsoring(BeginSponsoring sponsoring) {
        asInSix(sponsoring, sponsoring.sponsored());
    }

    @Override
    public void endSponsoring(EndSponsoring sponsoring) {
        screens.type("End Sponsoring Future Reserves");
    }

    @Override
    public void revokeSponsorship(RevokeSponsorship revocation) {
        RevocationScreens asInSix = new RevocationScreens(screens);
        LedgerKey key = revocation.key();
        if (key instanceof LedgerKey.PoolTrustline line) {
            asInSix.revoke("TRUSTLINE").add("Account ID", line.holder()).add("Liquidity Pool ID", id(line.pool()));
        } else if (key instanceof LedgerKey.ClaimableBalance balance) {
            asInSix.revoke("CLAIMABLE_BALANCE").add("Balance ID", balanceId(balance.id()));
        } else if (key instanceof LedgerKey.Pool pool) {
            asInSix.revoke("LIQUIDITY_POOL").add("Liquidity Pool ID", id(pool.id()));
        } else if (key instanceof LedgerKey.Data data) {
            asInSix.revoke("DATA").add("Account ID", data.account()).add("Data Name", Version5.raw(data.name()));
        } else if (key instanceof LedgerKey.Signer signer) {
            asInSix.revoke("SIGNER_KEY")
                    .add("Account ID", signer.account())
                    .add("Signer Key Type", signerType(signer.signer()))
                    .add("Signer Key", signerKey(signer.signer()));
        } else {
            key.accept(asInSix);
        }
    }

    @Override
    public void inflation(Inflation inflation) {
        screens.type("Inflation");
    }

    @Override
    public void manageData(ManageData data) {
        Bytes value = data.value();
        if (value == null || value.length() == 0) {
            screens.add("Remove Data", Version5.raw(data.name()));
        } else {
            screens.add("Set Data", Version5.raw(data.name())).add("Data Value", Version5.textOrBase64(value));
        }
    }

    @Override
    public void bumpSequence(BumpSequence bump) {
        screens.type("Bump Sequence").add("Bump To", bump.target());
    }

    @Override
    public void invokeHostFunction(InvokeHostFunction invocation) {
        List<Invocation> nested = invocation.entries().stream()
                .filter(entry -> entry.credentials() == null)
                .flatMap(entry -> entry.root().nested().stream())
                .toList();
        new Version5Contracts(screens).show(invocation.function(), source, nested);
    }

    @Override
    public void extendFootprintTtl(ExtendFootprintTtl extension) {
        screens.type("Extend Footprint TTL");
    }

    @Override
    public void restoreFootprint(RestoreFootprint restoration) {
        screens.type("Restore Footprint");
    }

    private void asInSix(OperationBody body, Address anyAccount) {
        body.accept(new OperationScreens(screens, anyAccount));
    }

    private void showLimit(long limit) {
        screens.addIfPresent("Trust Limit", limit == 0 || limit == Long.MAX_VALUE ? null : AppFormat.amount(limit));
    }

    private static @Nullable String accountFlags(@Nullable Long flags) {
        return flags == null ? null : String.join(", ", Flags.ACCOUNT.named(flags));
    }

    private static String id(Address address) {
        Bytes body = address.body();
        return Version5.hex(body.slice(body.length() - ID_BYTES, body.length()));
    }

    private static String balanceId(Address balance) {
        return "00000000" + id(balance);
    }

    private static String signerType(Address key) {
        return switch (key.kind()) {
            case HASH -> "Hash(x)";
            case PRE_AUTHORIZED -> "Pre-Auth";
            case SIGNED_PAYLOAD -> "Ed25519 Signed Payload";
            default -> "Public Key";
        };
    }

    private static String signerKey(Address key) {
        return key.kind() == Address.Kind.SIGNED_PAYLOAD ? Version5.ends(key.toString(), ID_END) : key.toString();
    }
}
