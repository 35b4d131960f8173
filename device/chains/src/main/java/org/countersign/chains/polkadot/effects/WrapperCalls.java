package org.countersign.chains.polkadot.effects;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.polkadot.codec.Locations;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;

/** Calls that run other calls: together, later, or in another's name. */
final class WrapperCalls {
    private WrapperCalls() {}

    static void utility(Invocation call) {
        switch (call.name()) {
            case "batch", "batch_all", "force_batch" -> {
                List<Call> calls = call.argument("calls").list().stream()
                        .map(Argument::call)
                        .toList();
                if (calls.isEmpty()) {
                    call.aside("run an empty batch");
                }
                calls.forEach(inner -> call.run(inner, call.actor(), ""));
            }
            case "if_else" -> {
                Call main = call.argument("main").call();
                Call fallback = call.argument("fallback").call();
                call.run(main, call.actor(), "");
                call.run(fallback, call.actor(), "only if the call before it fails,");
            }
            case "with_weight" -> {
                call.skip("weight");
                runAs(call, "call", Actor.ROOT);
            }
            case "as_derivative" -> {
                BigInteger index = call.number("index");
                byte[] parent = call.actor().account();
                Actor derived = parent == null
                        ? Actor.described(
                                "sub-account " + index + " of " + call.self().text())
                        : Actor.derived(call.network(), parent, index);
                call.run(
                        call.argument("call").call(),
                        derived,
                        (parent == null ? "for " : "for sub-account " + index + ", ")
                                + derived.party().text() + ",");
            }
            case "dispatch_as", "dispatch_as_fallible" -> runAs(call, "call", origin(call.argument("as_origin")));
            default -> throw new Argument.Unexpected();
        }
    }

    /** A scheduled call runs for whoever scheduled it. */
    static void scheduler(Invocation call) {
        String when =
                switch (call.name()) {
                    case "schedule", "schedule_named" -> "at block " + call.number("when");
                    case "schedule_after", "schedule_named_after" ->
                        "after " + Phrases.count(call.number("after"), "block");
                    default -> throw new Argument.Unexpected();
                };
        if (call.name().contains("named")) {
            call.skip("id");
        }
        call.skip("priority");
        Optional<Argument> periodic = call.argument("maybe_periodic").optional();
        BigInteger period = periodic.map(pair -> pair.at(0).number()).orElse(BigInteger.ZERO);
        BigInteger count = periodic.map(pair -> pair.at(1).number()).orElse(BigInteger.ONE);
        Call inner = call.argument("call").call();
        // The pallet runs it once unless both numbers make sense.
        if (period.signum() == 0 || count.compareTo(BigInteger.ONE) <= 0) {
            call.run(inner, call.actor(), when + ",");
            return;
        }
        String words = when + " and every " + Phrases.count(period, "block") + ", " + count + " times in all,";
        call.addAll(call.effectsOf(inner, call.actor()).stream()
                .map(effect -> repeated(effect, count).after(words))
                .toList());
    }

    /** Sudo, the whitelist and collectives. */
    static void privileged(Invocation call) {
        switch (call.source() + "." + call.name()) {
            case "pallet_sudo.sudo", "pallet_whitelist.dispatch_whitelisted_call_with_preimage" ->
                runAs(call, "call", Actor.ROOT);
            case "pallet_sudo.sudo_unchecked_weight" -> {
                call.skip("weight");
                runAs(call, "call", Actor.ROOT);
            }
            case "pallet_sudo.sudo_as" ->
                runAs(call, "call", call.argument("who").actor());
            case "pallet_sudo.set_key" -> {
                Party key = call.account("new");
                call.handOver(
                        key,
                        "give the network's sudo key to " + key.text(),
                        Severity.DANGER,
                        "do anything on this network");
            }
            case "pallet_collective.execute" -> {
                call.skip("length_bound");
                runAs(call, "proposal", Actor.described("a member of " + call.pallet()));
            }
            case "pallet_collective.propose" -> {
                call.skip("length_bound");
                Call proposal = call.argument("proposal").call();
                String words = "once " + call.pallet() + " agrees with "
                        + Phrases.count(call.number("threshold"), "vote") + ",";
                call.aside("propose the call whose hash is " + proposal.hash());
                call.run(proposal, Actor.described(call.pallet()), words);
            }
            default -> throw new Argument.Unexpected();
        }
    }

    private static void runAs(Invocation call, String argument, Actor actor) {
        String words = "as " + actor.party().text();
        call.aside("act " + words);
        call.run(call.argument(argument).call(), actor, words + ",");
    }

    private static Actor origin(Argument origin) {
        String pallet = origin.variant();
        Argument inner = origin.at(0);
        if (inner.peek().typeName().equals("RawOrigin")
                && inner.peek().variant().equals("Signed")) {
            return inner.at(0).actor();
        }
        inner.skip();
        return Actor.described("the origin " + pallet + " " + Locations.inline(inner.peek()));
    }

    private static Effect repeated(Effect effect, BigInteger count) {
        Amount amount = effect.amount();
        BigInteger units = amount == null ? null : amount.units();
        return amount == null || units == null || amount.asset().kind() == Denomination.Kind.ITEM
                ? effect
                : effect.amount(new Amount(amount.asset(), units.multiply(count), amount.bound()));
    }
}
