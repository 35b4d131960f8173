package org.countersign.chains.polkadot.effects;

import java.util.List;
import java.util.Optional;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;

/** Nomination pools, for their members and for those who run one. */
final class PoolCalls {
    private PoolCalls() {}

    static void explain(Invocation call) {
        switch (call.name()) {
            case "join" -> {
                Amount amount = call.coins("amount");
                call.lock("join " + pool(call) + " with " + amount.text(), amount);
            }
            case "bond_extra" -> bondExtra(call, "this account's stake");
            case "bond_extra_other" ->
                bondExtra(call, "the stake of " + call.account("member").text());
            case "claim_payout" -> call.other("claim this account's pool rewards");
            case "claim_payout_other" ->
                call.other("have the pool pay " + call.account("other").text() + " its rewards");
            case "unbond" -> {
                Party member = call.argument("member_account").actor().party();
                Amount points = call.coins("unbonding_points");
                call.add(Effect.of(
                                Kind.UNLOCK,
                                "start unbonding pool points of " + member.text() + " nominally worth " + points.text())
                        .from(member)
                        .amount(points));
            }
            case "withdraw_unbonded" -> {
                call.skip("num_slashing_spans");
                Party member = call.argument("member_account").actor().party();
                call.add(Effect.of(Kind.UNLOCK, "withdraw the unbonded pool funds of " + member.text())
                        .from(member));
            }
            case "set_claim_permission" ->
                call.other(
                        switch (call.argument("permission").variant()) {
                            case "Permissioned" -> "let only this account claim its pool rewards";
                            case "PermissionlessCompound" -> "let anyone add this account's pool rewards to its stake";
                            case "PermissionlessWithdraw" -> "let anyone have this account's pool rewards paid to it";
                            case "PermissionlessAll" ->
                                "let anyone have this account's pool rewards paid to it or added to its stake";
                            default -> throw new Argument.Unexpected();
                        });
            case "apply_slash" ->
                call.other("apply the pool's pending slash to "
                        + call.account("member_account").text());
            case "migrate_delegation" ->
                call.other("move the pool funds of "
                        + call.account("member_account").text() + " back into that account, still locked");
            default -> manage(call);
        }
    }

    private static void manage(Invocation call) {
        switch (call.name()) {
            case "create", "create_with_pool_id" -> {
                String pool = call.name().equals("create") ? "a new pool" : pool(call);
                Amount amount = call.coins("amount");
                call.lock("start " + pool + " with " + amount.text(), amount);
                for (String role : List.of("root", "nominator", "bouncer")) {
                    appoint(call, call.account(role), role, pool);
                }
            }
            case "update_roles" -> {
                String pool = pool(call);
                for (String role : List.of("root", "nominator", "bouncer")) {
                    Argument change = call.argument("new_" + role);
                    switch (change.variant()) {
                        case "Set" -> appoint(call, change.at(0).account(), role, pool);
                        case "Remove" -> call.add(Kind.REVOKE, "leave " + pool + " with no " + role);
                        case "Noop" -> call.aside("keep the " + role + " of " + pool);
                        default -> throw new Argument.Unexpected();
                    }
                }
            }
            case "set_commission" -> commission(call);
            case "nominate" -> StakingCalls.nominate(call, call.accounts("validators"), " for " + pool(call));
            case "chill" -> call.other("stop " + pool(call) + " from nominating");
            case "set_state" ->
                call.other("put " + pool(call) + " in the state "
                        + call.argument("state").variant());
            case "set_metadata" ->
                call.other(
                        "name " + pool(call) + " " + call.argument("metadata").text());
            case "set_commission_max" ->
                call.other("cap the commission of " + pool(call) + " at "
                        + call.argument("max_commission").percent() + " for good");
            case "claim_commission" -> call.other("pay out the commission of " + pool(call));
            case "pool_withdraw_unbonded" -> {
                call.skip("num_slashing_spans");
                call.other("have " + pool(call) + " withdraw what has finished unbonding");
            }
            default -> throw new Argument.Unexpected();
        }
    }

    private static void bondExtra(Invocation call, String stake) {
        Argument extra = call.argument("extra");
        switch (extra.variant()) {
            case "FreeBalance" -> {
                Amount amount =
                        Amount.exactly(extra.at(0).amount(), call.units().coin());
                call.lock("add " + amount.text() + " to " + stake + " in its pool", amount);
            }
            case "Rewards" -> call.add(Kind.LOCK, "add the pending rewards to " + stake + " in its pool");
            default -> throw new Argument.Unexpected();
        }
    }

    private static void commission(Invocation call) {
        String pool = pool(call);
        Optional<Argument> commission = call.argument("new_commission").optional();
        if (commission.isEmpty()) {
            call.other("take no commission in " + pool);
            return;
        }
        Party to = commission.get().at(1).account();
        String clause = "pay " + to.text() + " a commission of "
                + commission.get().at(0).percent() + " in " + pool;
        call.add(
                to.equals(call.self())
                        ? Effect.of(Kind.OTHER, clause)
                        : Effect.of(Kind.GRANT, clause)
                                .to(to)
                                .warn(
                                        Severity.CAUTION,
                                        "rewards-elsewhere",
                                        "The pool's commission will go to " + to.text() + "."));
    }

    private static void appoint(Invocation call, Party party, String role, String pool) {
        String power =
                switch (role) {
                    case "root" -> "set the roles and the commission of ";
                    case "nominator" -> "choose the validators of ";
                    default -> "block, empty or close ";
                };
        call.handOver(
                party,
                "make " + party.text() + " the " + role + " of " + pool,
                role.equals("root") ? Severity.DANGER : Severity.CAUTION,
                power + pool);
    }

    private static String pool(Invocation call) {
        return "pool " + call.number("pool_id");
    }
}
