package org.countersign.chains.polkadot.effects;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.text.Text;

/** Votes and delegations with the lock that they bring, in OpenGov and in the older democracy pallet. */
final class VoteCalls {
    private static final int AYE_BIT = 7;
    private static final List<String> CONVICTIONS =
            List.of("None", "Locked1x", "Locked2x", "Locked3x", "Locked4x", "Locked5x", "Locked6x");

    /** On Polkadot and Kusama. Elsewhere the period is a constant of the runtime, which no proof holds. */
    private static final int LOCK_PERIOD_DAYS = 7;

    private VoteCalls() {}

    static void voting(Invocation call) {
        switch (call.name()) {
            case "vote" -> vote(call, "referendum " + call.number(call.has("ref_index") ? "ref_index" : "poll_index"));
            case "delegate" -> delegate(call);
            case "undelegate" -> call.add(Kind.REVOKE, "stop delegating votes" + track(call));
            case "unlock" ->
                call.add(
                        Kind.UNLOCK,
                        "release the expired voting locks of "
                                + call.account("target").text() + track(call));
            case "remove_vote" -> call.other("remove the vote on referendum " + call.number("index") + track(call));
            case "remove_other_vote" ->
                call.other("remove the expired vote of "
                        + call.account("target").text() + " on referendum " + call.number("index") + track(call));
            default -> throw new Argument.Unexpected();
        }
    }

    static void referenda(Invocation call) {
        String referendum = " deposit of referendum " + call.number("index");
        switch (call.name()) {
            case "place_decision_deposit" ->
                call.add(
                        Effect.of(Kind.LOCK, "place the decision" + referendum)
                                .warn(
                                        Severity.CAUTION,
                                        "unstated-deposit",
                                        "The referendum's track sets the deposit, which can be very large. It is lost if the referendum is killed."));
            case "refund_decision_deposit" ->
                call.add(Kind.UNLOCK, "return the decision" + referendum + " to whoever placed it");
            case "refund_submission_deposit" ->
                call.add(Kind.UNLOCK, "return the submission" + referendum + " to whoever placed it");
            default -> throw new Argument.Unexpected();
        }
    }

    private static void vote(Invocation call, String referendum) {
        Argument vote = call.argument("vote");
        switch (vote.variant()) {
            case "Standard" -> {
                BigInteger bits = vote.field("vote").number();
                BigInteger conviction = bits.clearBit(AYE_BIT);
                Argument.expect(conviction.compareTo(BigInteger.valueOf(CONVICTIONS.size())) < 0);
                Amount amount = Amount.exactly(
                        vote.field("balance").amount(), call.units().coin());
                String longer = conviction.signum() == 0
                        ? ""
                        : " and, if that side wins, for " + lock(call, conviction.intValue()) + " more";
                call.lock(
                        "vote " + (bits.testBit(AYE_BIT) ? "aye" : "nay") + " on " + referendum + " with "
                                + amount.text() + ", locked until it ends" + longer,
                        amount);
            }
            case "Split" -> split(call, referendum, vote, List.of("aye", "nay"));
            case "SplitAbstain" -> split(call, referendum, vote, List.of("aye", "nay", "abstain"));
            default -> throw new Argument.Unexpected();
        }
    }

    private static void split(Invocation call, String referendum, Argument vote, List<String> sides) {
        BigInteger total = BigInteger.ZERO;
        List<String> parts = new ArrayList<>();
        for (String side : sides) {
            BigInteger units = vote.field(side).amount();
            total = total.add(units);
            parts.add(call.network().coin().format(units) + " " + side);
        }
        Amount amount = Amount.exactly(total, call.units().coin());
        call.lock(
                "vote " + Phrases.list(parts) + " on " + referendum + ", with " + amount.text()
                        + " locked until it ends",
                amount);
    }

    private static void delegate(Invocation call) {
        int conviction = CONVICTIONS.indexOf(call.argument("conviction").variant());
        Argument.expect(conviction >= 0);
        Party to = call.account("to");
        Amount amount = call.coins("balance");
        call.add(Effect.of(Kind.GRANT, "delegate the votes of " + amount.text() + track(call) + " to " + to.text())
                .to(to));
        call.lock(
                "lock " + amount.text() + " until the delegation ends"
                        + (conviction == 0 ? "" : " and for " + lock(call, conviction) + " more"),
                amount);
    }

    /** Each step of conviction doubles the lock. */
    private static String lock(Invocation call, int conviction) {
        int periods = 1 << (conviction - 1);
        NetworkProfile network = call.network();
        boolean isKnown = network.role() != NetworkProfile.Role.OTHER
                && !network.network().test()
                && call.source().equals("pallet_conviction_voting");
        return isKnown ? Text.count((long) periods * LOCK_PERIOD_DAYS, "day") : Text.count(periods, "lock period");
    }

    private static String track(Invocation call) {
        if (!call.has("class")) {
            return "";
        }
        Argument track = call.argument("class");
        return (track.peek().typeName().equals("Option") ? track.optional() : Optional.of(track))
                .map(id -> " on track " + id.number())
                .orElse("");
    }
}
