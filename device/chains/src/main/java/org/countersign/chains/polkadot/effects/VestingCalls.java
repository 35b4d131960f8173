package org.countersign.chains.polkadot.effects;

import java.math.BigInteger;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;

/** Transfers that the recipient can spend bit by bit, in FRAME's vesting pallet and in ORML's. */
final class VestingCalls {
    private VestingCalls() {}

    static void frame(Invocation call) {
        switch (call.name()) {
            case "vest" -> call.add(Kind.UNLOCK, "unlock what has vested");
            case "vest_other" ->
                call.add(
                        Kind.UNLOCK,
                        "unlock what has vested for " + call.account("target").text());
            case "vested_transfer" -> call.add(perBlock(call, call.self()));
            case "force_vested_transfer" -> {
                Party source = call.argument("source").actor().party();
                call.add(perBlock(call, source).after("by force, from " + source.text() + ","));
            }
            case "merge_schedules" ->
                call.other("merge the vesting schedules " + call.number("schedule1_index") + " and "
                        + call.number("schedule2_index"));
            default -> throw new Argument.Unexpected();
        }
    }

    static void orml(Invocation call) {
        switch (call.name()) {
            case "claim" -> call.add(Kind.UNLOCK, "unlock what has vested");
            case "claim_for" ->
                call.add(
                        Kind.UNLOCK,
                        "unlock what has vested for " + call.account("dest").text());
            case "vested_transfer" -> {
                Argument schedule = call.argument("schedule");
                BigInteger periods = schedule.field("period_count").number();
                call.add(transfer(
                        call,
                        call.self(),
                        call.account("dest"),
                        schedule.field("per_period").amount().multiply(periods),
                        schedule.field("start").number(),
                        periods,
                        schedule.field("period").number()));
            }
            default -> throw new Argument.Unexpected();
        }
    }

    private static Effect perBlock(Invocation call, Party from) {
        Argument schedule = call.argument("schedule");
        BigInteger locked = schedule.field("locked").amount();
        BigInteger step = schedule.field("per_block").amount().max(BigInteger.ONE);
        BigInteger steps = locked.add(step).subtract(BigInteger.ONE).divide(step);
        return transfer(
                call,
                from,
                call.account("target"),
                locked,
                schedule.field("starting_block").number(),
                steps,
                BigInteger.ONE);
    }

    private static Effect transfer(
            Invocation call,
            Party from,
            Party to,
            BigInteger units,
            BigInteger start,
            BigInteger steps,
            BigInteger blocksEach) {
        Amount amount = Amount.exactly(units, call.units().coin());
        BigInteger end = start.add(steps.multiply(blocksEach));
        String when = steps.compareTo(BigInteger.ONE) <= 0
                ? "all of it free to spend from block " + end
                : "vesting from block " + start + " to block " + end;
        String payment = amount.text() + " to " + to.text() + ", " + when;
        return Effect.of(Kind.PAY, "send " + payment)
                .inFull("Send " + payment + "; it is theirs for good, and what is due by now can be spent at once.")
                .from(from)
                .to(to)
                .amount(amount);
    }
}
