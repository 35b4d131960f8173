package org.countersign.chains.polkadot.effects;

import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;

/** Every instance of the assets pallet. */
final class AssetCalls {
    private AssetCalls() {}

    static void explain(Invocation call) {
        Denomination asset = call.asset("id");
        switch (call.name()) {
            case "transfer", "transfer_keep_alive" ->
                call.add(Effect.payment(call.self(), call.account("target"), call.amount("amount", asset)));
            case "transfer_all" -> {
                call.argument("keep_alive").flag();
                call.add(Effect.payment(call.self(), call.account("dest"), Amount.all(asset)));
            }
            case "force_transfer" -> call.add(BalanceCalls.forced(call, call.amount("amount", asset)));
            case "transfer_approved" -> {
                Party owner = call.argument("owner").actor().party();
                call.add(Effect.payment(owner, call.account("destination"), call.amount("amount", asset))
                        .after("out of an allowance from " + owner.text() + ","));
            }
            case "approve_transfer" -> {
                Party delegate = call.account("delegate");
                Amount amount = call.amount("amount", asset);
                call.add(Effect.of(Kind.GRANT, "let " + delegate.text() + " take " + amount.text())
                        .to(delegate)
                        .amount(amount)
                        .warn(
                                Severity.DANGER,
                                "allowance",
                                delegate.text() + " will be able to take " + amount.text()
                                        + " at any time, without the Ledger."));
            }
            case "cancel_approval" -> {
                Party delegate = call.account("delegate");
                call.add(Effect.of(Kind.REVOKE, "stop " + delegate.text() + " from taking " + asset.name())
                        .to(delegate));
            }
            case "touch" -> call.add(Kind.LOCK, "open a balance of " + asset.name() + ", against a deposit");
            case "refund" -> {
                if (call.argument("allow_burn").flag()) {
                    call.add(Phrases.burn(
                            "close the balance of " + asset.name() + " and burn all that is in it", Amount.all(asset)));
                } else {
                    call.add(Kind.UNLOCK, "close the empty balance of " + asset.name() + " and take its deposit back");
                }
            }
            default -> manage(call, asset);
        }
    }

    /** What an asset's owner and team can do. */
    private static void manage(Invocation call, Denomination asset) {
        String name = asset.name();
        switch (call.name()) {
            case "create" -> {
                call.add(
                        Kind.LOCK,
                        "create " + name + " against a deposit, with a least balance of "
                                + call.amount("min_balance", asset).text());
                Party admin = call.account("admin");
                call.handOver(
                        admin,
                        "make " + admin.text() + " the admin of " + name,
                        Severity.CAUTION,
                        "mint, move, freeze and burn " + name);
            }
            case "mint" -> {
                Party to = call.account("beneficiary");
                Amount amount = call.amount("amount", asset);
                call.add(Effect.of(Kind.PAY, "mint " + amount.text() + " for " + to.text())
                        .from(Party.other("new supply"))
                        .to(to)
                        .amount(amount));
            }
            case "burn" -> {
                Party holder = call.argument("who").actor().party();
                Amount amount = Amount.atMost(call.argument("amount").amount(), asset);
                call.add(Phrases.burn("burn " + amount.text() + " of " + holder.text(), amount)
                        .from(holder));
            }
            case "transfer_ownership" -> {
                Party owner = call.account("owner");
                call.handOver(
                        owner,
                        "make " + owner.text() + " the owner of " + name,
                        Severity.DANGER,
                        "choose who mints, moves and burns " + name + ", and only they can give it back");
            }
            case "set_team" -> {
                appoint(call, call.account("issuer"), "issuer", name, "mint any amount of " + name);
                appoint(call, call.account("admin"), "admin", name, "move or burn anyone's " + name);
                appoint(call, call.account("freezer"), "freezer", name, "freeze anyone's " + name);
            }
            case "freeze", "block", "thaw" ->
                call.other(call.name() + " what " + call.account("who").text() + " holds of " + name);
            case "freeze_asset" -> call.other("stop all transfers of " + name);
            case "thaw_asset" -> call.other("allow transfers of " + name + " again");
            case "touch_other" ->
                call.add(
                        Kind.LOCK,
                        "open a balance of " + name + " for "
                                + call.account("who").text() + ", against a deposit");
            case "refund_other" ->
                call.add(
                        Kind.UNLOCK,
                        "take back the deposit for the empty balance of " + name + " of "
                                + call.account("who").text());
            case "set_metadata" ->
                call.other("give " + name + " the name " + call.argument("name").text() + ", the symbol "
                        + call.argument("symbol").text() + " and " + Phrases.count(call.number("decimals"), "decimal"));
            case "clear_metadata" -> call.other("remove the name and symbol of " + name);
            case "set_min_balance" ->
                call.other("set the least balance to "
                        + call.amount("min_balance", asset).text());
            case "start_destroy", "destroy_accounts", "destroy_approvals", "finish_destroy" ->
                call.add(Effect.of(Kind.OTHER, "take a step in destroying " + name)
                        .warn(
                                Severity.DANGER,
                                "burn",
                                "This destroys " + name + " and every balance of it, which cannot be undone."));
            default -> throw new Argument.Unexpected();
        }
    }

    static void appoint(Invocation call, Party party, String role, String thing, String power) {
        call.handOver(party, "make " + party.text() + " the " + role + " of " + thing, Severity.DANGER, power);
    }
}
