package org.countersign.chains.polkadot.effects;

import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;

/** The staking pallets of Astar, Moonbeam, Mythos, Hydration and Bittensor. */
final class ParachainStakingCalls {
    private ParachainStakingCalls() {}

    static void dapps(Invocation call) {
        switch (call.name()) {
            case "lock" -> lock(call, "lock %s for dApp staking", "amount");
            case "unlock" -> unlock(call, "start unlocking %s from dApp staking", "amount");
            case "stake" ->
                call.other("stake " + call.coins("amount").text() + " of the locked funds on "
                        + dapp(call, "smart_contract"));
            case "unstake" ->
                call.other("stop staking " + call.coins("amount").text() + " on " + dapp(call, "smart_contract"));
            case "move_stake" ->
                call.other("move a stake of " + call.coins("amount").text() + " from " + dapp(call, "source_contract")
                        + " to " + dapp(call, "destination_contract"));
            case "claim_unlocked", "withdraw_unbonded" -> call.add(Kind.UNLOCK, "withdraw what has finished unlocking");
            case "relock_unlocking" -> call.add(Kind.LOCK, "lock again all that is unlocking");
            case "claim_staker_rewards" -> call.other("claim this account's staking rewards");
            case "claim_bonus_reward" -> call.other("claim the bonus for staking on " + dapp(call, "smart_contract"));
            default -> throw new Argument.Unexpected();
        }
    }

    static void collators(Invocation call) {
        switch (call.name()) {
            case "delegate_with_auto_compound" -> {
                call.skip(
                        "auto_compound",
                        "candidate_delegation_count",
                        "candidate_auto_compounding_delegation_count",
                        "delegation_count");
                lock(call, "stake %s with " + collator(call, "candidate"), "amount");
            }
            case "delegator_bond_more" -> lock(call, "stake %s more with " + collator(call, "candidate"), "more");
            case "schedule_delegator_bond_less" ->
                unlock(call, "start unstaking %s from " + collator(call, "candidate"), "less");
            case "schedule_revoke_delegation" ->
                call.add(Kind.UNLOCK, "start unstaking everything from " + collator(call, "collator"));
            case "execute_delegation_request" ->
                call.add(
                        Kind.UNLOCK,
                        "finish what " + call.account("delegator").text() + " is unstaking from "
                                + collator(call, "candidate"));
            case "cancel_delegation_request" -> call.other("cancel the unstaking from " + collator(call, "candidate"));
            case "lock" -> lock(call, "lock %s for staking", "amount");
            case "unlock" ->
                call.argument("maybe_amount")
                        .optional()
                        .map(units ->
                                Amount.exactly(units.amount(), call.units().coin()))
                        .ifPresentOrElse(
                                amount -> call.unlock("start unlocking " + amount.text(), amount),
                                () -> call.add(Kind.UNLOCK, "start unlocking all that is not staked"));
            case "stake" ->
                call.argument("targets")
                        .list()
                        .forEach(target -> call.other("stake "
                                + call.network()
                                        .coin()
                                        .format(target.field("stake").amount())
                                + " of the locked funds with the collator "
                                + target.field("candidate").account().text()));
            case "unstake_from" -> call.other("stop staking with " + collator(call, "account"));
            case "unstake_all" -> call.other("stop staking with every collator");
            case "release" -> call.add(Kind.UNLOCK, "withdraw what has finished unlocking");
            case "claim_rewards" -> call.other("claim this account's staking rewards");
            default -> throw new Argument.Unexpected();
        }
    }

    static void hydration(Invocation call) {
        switch (call.name()) {
            case "stake" -> lock(call, "stake %s", "amount");
            case "increase_stake" -> lock(call, "add %s to " + position(call), "amount");
            case "claim" -> call.other("claim the rewards of " + position(call));
            case "unstake" -> call.add(Kind.UNLOCK, "close " + position(call));
            default -> throw new Argument.Unexpected();
        }
    }

    /** A coldkey is the account that owns the funds, and swapping it hands all of them over. */
    static void bittensor(Invocation call) {
        switch (call.name()) {
            case "add_stake" -> lock(call, "stake %s with " + hotkey(call, "netuid"), "amount_staked");
            case "remove_stake" -> {
                Amount amount = call.amount("amount_unstaked", subnetToken(call, "netuid"));
                call.unlock("unstake " + amount.text() + " from " + hotkey(call, "netuid"), amount);
            }
            case "transfer_stake" -> {
                Amount amount = call.amount("alpha_amount", subnetToken(call, "origin_netuid"));
                call.add(Effect.payment(call.self(), call.account("destination_coldkey"), amount));
                call.aside("keep it staked with " + hotkey(call, "destination_netuid"));
            }
            case "announce_coldkey_swap" ->
                swapColdkey(
                        call,
                        Party.other("the account whose hash is "
                                + call.argument("new_coldkey_hash").hash()));
            case "schedule_swap_coldkey", "swap_coldkey_announced" -> swapColdkey(call, call.account("new_coldkey"));
            default -> throw new Argument.Unexpected();
        }
    }

    private static void swapColdkey(Invocation call, Party to) {
        call.add(Effect.of(Kind.GRANT, "hand everything that this account owns over to " + to.text())
                .to(to)
                .warn(
                        Severity.DANGER,
                        "grants-control",
                        "A coldkey swap moves the whole balance, all stake and every subnet to " + to.text() + "."));
    }

    private static void lock(Invocation call, String template, String argument) {
        Amount amount = call.coins(argument);
        call.lock(template.replace("%s", amount.text()), amount);
    }

    private static void unlock(Invocation call, String template, String argument) {
        Amount amount = call.coins(argument);
        call.unlock(template.replace("%s", amount.text()), amount);
    }

    private static String dapp(Invocation call, String name) {
        Argument contract = call.argument(name);
        return "the dApp "
                + (contract.variant().equals("Evm")
                        ? contract.at(0).contract()
                        : contract.at(0).account().text());
    }

    private static String collator(Invocation call, String name) {
        return "the collator " + call.account(name).text();
    }

    private static String position(Invocation call) {
        return "staking position " + call.number("position_id");
    }

    private static String hotkey(Invocation call, String subnet) {
        return "the hotkey " + call.account("hotkey").text() + " on subnet " + call.number(subnet);
    }

    private static Denomination subnetToken(Invocation call, String subnet) {
        return Denomination.baseUnits("the stake on subnet " + call.number(subnet));
    }
}
