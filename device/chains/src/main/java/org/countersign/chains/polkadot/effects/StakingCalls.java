package org.countersign.chains.polkadot.effects;

import java.util.List;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.text.Text;

/** Staking as a nominator or a validator. */
final class StakingCalls {
    private StakingCalls() {}

    static void staking(Invocation call) {
        switch (call.name()) {
            case "bond" -> {
                Amount amount = call.coins("value");
                call.lock("bond " + amount.text() + " for staking", amount);
                call.add(rewards(call).outsideHeadline());
            }
            case "bond_extra" -> {
                Amount amount = call.coins("max_additional");
                call.lock("bond " + amount.text() + " more", amount);
            }
            case "rebond" -> {
                Amount amount = call.coins("value");
                call.lock("bond " + amount.text() + " again", amount);
            }
            case "unbond" -> {
                Amount amount = call.coins("value");
                call.unlock("start unbonding " + amount.text(), amount);
            }
            case "withdraw_unbonded" -> {
                call.skip("num_slashing_spans");
                call.add(Kind.UNLOCK, "withdraw what has finished unbonding");
            }
            case "nominate" -> nominate(call, call.accounts("targets"), "");
            case "validate" -> {
                Argument preferences = call.argument("prefs");
                call.other("validate with a commission of "
                        + preferences.field("commission").percent()
                        + (preferences.field("blocked").flag() ? ", taking no new nominators" : ""));
            }
            case "chill" -> call.other("stop nominating or validating");
            case "chill_other" -> call.other("stop " + call.account("stash").text() + " from nominating or validating");
            case "kick" -> call.other("remove the nominations of " + Phrases.parties(call.accounts("who")));
            case "set_payee" -> call.add(rewards(call));
            case "set_controller" -> call.other("make this account its own staking controller");
            case "payout_stakers" -> call.other(payout(call));
            case "payout_stakers_by_page" -> call.other(payout(call) + ", page " + call.number("page"));
            // Hydration's own staking pallet has the same path.
            default -> ParachainStakingCalls.hydration(call);
        }
    }

    /** The list of nominators by stake, and the queue for leaving early. */
    static void upkeep(Invocation call) {
        switch (call.name()) {
            case "rebag" ->
                call.other("correct the place of " + call.account("dislocated").text() + " in the list of nominators");
            case "put_in_front_of" ->
                call.other("move ahead of " + call.account("lighter").text() + " in the list of nominators");
            case "put_in_front_of_other" ->
                call.other("move " + call.account("heavier").text() + " ahead of "
                        + call.account("lighter").text() + " in the list of nominators");
            case "register_fast_unstake" ->
                call.add(
                        Kind.UNLOCK,
                        "unbond everything early, against a deposit that is lost if the stake was active lately");
            case "deregister" -> call.other("leave the queue for unbonding early");
            default -> throw new Argument.Unexpected();
        }
    }

    static void nominate(Invocation call, List<Party> validators, String forWhom) {
        String count = Text.count(validators.size(), "validator") + forWhom;
        call.add(Effect.of(Kind.OTHER, "nominate " + count)
                .inFull("Nominate " + count + ": " + Phrases.parties(validators) + "."));
    }

    private static String payout(Invocation call) {
        return "pay out the rewards of era " + call.number("era") + " for the validator "
                + call.account("validator_stash").text();
    }

    private static Effect rewards(Invocation call) {
        Argument payee = call.argument("payee");
        return switch (payee.variant()) {
            case "Staked" -> Effect.of(Kind.OTHER, "add staking rewards to the stake");
            case "Stash" -> Effect.of(Kind.OTHER, "have staking rewards paid to this account");
            case "Controller" -> Effect.of(Kind.OTHER, "have staking rewards paid to this account's controller");
            case "None" ->
                Effect.of(Kind.OTHER, "give up all staking rewards")
                        .warn(Severity.CAUTION, "rewards-elsewhere", "Staking rewards will go to nobody.");
            case "Account" -> {
                Party to = payee.at(0).account();
                String clause = "direct staking rewards to " + to.text();
                yield to.equals(call.self())
                        ? Effect.of(Kind.OTHER, clause)
                        : Effect.of(Kind.GRANT, clause)
                                .to(to)
                                .warn(
                                        Severity.CAUTION,
                                        "rewards-elsewhere",
                                        "Staking rewards will go to " + to.text() + ".");
            }
            default -> throw new Argument.Unexpected();
        };
    }
}
