package org.countersign.chains.polkadot.effects;

import java.util.List;
import java.util.function.UnaryOperator;
import org.countersign.chains.polkadot.codec.Locations;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;

/** The calls that send assets or programs to other chains: those of the XCM pallet and of ORML's xtokens. */
final class XcmCalls {
    private XcmCalls() {}

    static void xcm(Invocation call) {
        XcmValues home = home(call);
        XcmOutcome outcome = new XcmOutcome(call.actor());
        switch (call.name()) {
            case "teleport_assets", "reserve_transfer_assets" -> transfer(call, outcome);
            case "limited_teleport_assets", "limited_reserve_transfer_assets", "transfer_assets" -> {
                call.skip("weight_limit");
                transfer(call, outcome);
            }
            case "transfer_assets_using_type_and_then" -> {
                call.skip("assets_transfer_type", "fees_transfer_type", "weight_limit");
                home.token(versioned(call, "remote_fees_id"));
                new XcmProgram(home.chainAt(versioned(call, "dest")), outcome, null, assets(call, call.self()))
                        .run(XcmProgram.instructions(versioned(call, "custom_xcm_on_dest")));
            }
            case "execute" -> {
                call.skip("max_weight");
                new XcmProgram(home, outcome, call.self(), List.of())
                        .run(XcmProgram.instructions(versioned(call, "message")));
            }
            case "send" -> {
                XcmValues there = home.chainAt(versioned(call, "dest"));
                outcome.add(Phrases.crossChain(Effect.of(Kind.OTHER, "send an XCM message to " + there.name())
                        .outsideHeadline()));
                new XcmProgram(there, outcome, outcome.accountOf(there, call.self()), List.of())
                        .run(XcmProgram.instructions(versioned(call, "message")));
            }
            case "claim_assets" ->
                outcome.deposit(
                        home,
                        assets(call, outcome.trapOf(home, call.self())),
                        home.beneficiary(versioned(call, "beneficiary")),
                        false);
            case "add_authorized_alias" -> {
                String until = call.argument("expires")
                        .optional()
                        .map(block -> " until block " + block.number())
                        .orElse("");
                call.add(alias(call, Kind.GRANT, who -> "let " + who + " act as this account" + until));
            }
            case "remove_authorized_alias" ->
                call.add(alias(call, Kind.REVOKE, who -> "stop " + who + " from acting as this account"));
            case "remove_all_authorized_aliases" ->
                call.add(Kind.REVOKE, "stop every other location from acting as this account");
            default -> throw new Argument.Unexpected();
        }
        call.addAll(outcome.effects());
    }

    /** A fee that is named apart leaves the account too, and what is left of it goes to the same beneficiary. */
    static void xtokens(Invocation call) {
        XcmValues home = home(call);
        List<Amount> amounts =
                switch (call.name()) {
                    case "transfer" -> List.of(call.amount("amount", call.asset("currency_id")));
                    case "transfer_with_fee" ->
                        List.of(
                                call.amount("amount", call.asset("currency_id")),
                                call.amount("fee", call.asset("currency_id")));
                    case "transfer_multiasset" -> List.of(home.asset(versioned(call, "asset")));
                    case "transfer_multiasset_with_fee" ->
                        List.of(home.asset(versioned(call, "asset")), home.asset(versioned(call, "fee")));
                    case "transfer_multicurrencies" -> {
                        call.skip("fee_item");
                        yield call.argument("currencies").list().stream()
                                .map(pair -> Amount.exactly(pair.at(1).amount(), call.asset(pair.at(0))))
                                .toList();
                    }
                    case "transfer_multiassets" -> {
                        call.skip("fee_item");
                        yield home.assets(versioned(call, "assets"));
                    }
                    default -> throw new Argument.Unexpected();
                };
        call.skip("dest_weight_limit");
        Value destination = versioned(call, "dest").taken();
        XcmValues there = home.chainBefore(destination);
        Holding sent = new Holding();
        sent.add(XcmProgram.lots(call.self(), amounts));
        XcmOutcome outcome = new XcmOutcome(call.actor());
        outcome.deposit(
                there,
                sent.lots(),
                there.account(XcmValues.accountsIn(destination).get(0)),
                false);
        call.addAll(outcome.effects());
    }

    private static void transfer(Invocation call, XcmOutcome outcome) {
        XcmValues home = home(call);
        if (call.has("fee_asset_id")) {
            home.token(versioned(call, "fee_asset_id"));
        } else {
            call.skip("fee_asset_item");
        }
        XcmValues there = home.chainAt(versioned(call, "dest"));
        outcome.deposit(there, assets(call, call.self()), there.beneficiary(versioned(call, "beneficiary")), false);
    }

    private static Effect alias(Invocation call, Kind kind, UnaryOperator<String> clause) {
        Value location = versioned(call, "aliaser").taken();
        Argument.expect(Locations.isOne(location));
        List<byte[]> accounts = XcmValues.accountsIn(location);
        Party who = accounts.isEmpty()
                ? Party.other("the location (" + Locations.describe(location) + ")")
                : home(call).chainBefore(location).account(accounts.get(0)).party();
        Effect effect = Effect.of(kind, clause.apply(who.text())).to(who);
        return kind == Kind.GRANT
                ? effect.warn(
                        Severity.DANGER,
                        "grants-control",
                        "This lets " + who.text() + " act as this account and take everything, without the Ledger.")
                : effect;
    }

    private static List<Holding.Lot> assets(Invocation call, Party payer) {
        return XcmProgram.lots(payer, home(call).assets(versioned(call, "assets")));
    }

    private static Argument versioned(Invocation call, String name) {
        return XcmValues.current(call.argument(name));
    }

    private static XcmValues home(Invocation call) {
        return new XcmValues(call.units(), call.units().map().home());
    }
}
