package org.countersign.chains.polkadot.effects;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.countersign.chains.Sharing;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Warning.Severity;

/** Approvals in a multisig. The account that pays is in none of the bytes: it is derived from the signers. */
final class MultisigCalls {
    private static final int LONGEST_NAME = 200;
    private static final int MARK_BYTES = 8;

    private MultisigCalls() {}

    /** @param rule as in "which needs 2 of A, B and C" */
    private record Multisig(Actor actor, String name, String rule) {}

    static void explain(Invocation call) {
        switch (call.name()) {
            case "as_multi_threshold_1" -> run(call, multisig(call, BigInteger.ONE));
            case "as_multi" -> {
                boolean proposes = call.argument("maybe_timepoint").optional().isEmpty();
                call.skip("maybe_timepoint", "max_weight");
                approve(call, call.number("threshold"), proposes);
            }
            case "approve_as_multi" -> {
                call.skip("maybe_timepoint", "max_weight");
                call.add(byHashAlone(byHash(call, "approve")));
            }
            case "cancel_as_multi" -> {
                call.skip("timepoint");
                call.add(byHash(call, "cancel"));
            }
            case "poke_deposit" -> call.add(byHash(call, "adjust the deposit for"));
            default -> throw new Argument.Unexpected();
        }
    }

    static Effect byHashAlone(Effect effect) {
        return effect.warn(
                Severity.DANGER,
                "approves-hash",
                "This approves a call by its hash alone, so nothing here shows what it does. Get the call and check its hash first.");
    }

    private static void run(Invocation call, Multisig multisig) {
        Call inner = call.argument("call").call();
        call.add(about(multisig, "approve", inner.hash()).outsideHeadline());
        call.run(inner, multisig.actor(), "for " + multisig.name() + ",");
    }

    /** With no timepoint the pallet only records the call. With one, the bytes do not tell whether it will run. */
    private static void approve(Invocation call, BigInteger threshold, boolean proposes) {
        Multisig multisig = multisig(call, threshold);
        Call inner = call.argument("call").call();
        Effect effect =
                about(multisig, proposes ? "propose" : "approve", inner.hash()).outsideHeadline();
        call.add(
                proposes
                        ? effect.warn(
                                Severity.NOTE,
                                Sharing.PROPOSAL,
                                "This only proposes the multisig's call, which runs once " + threshold
                                        + " signers have approved it, counting this one. The network holds a deposit of the proposer's until then.")
                        : effect.warn(
                                Severity.NOTE,
                                Sharing.APPROVAL,
                                "The multisig's call runs as soon as " + threshold
                                        + " signers have approved it, which may be now. An approval cannot be taken back."));
        call.run(
                inner,
                multisig.actor(),
                (proposes ? "as a proposal for " : "as an approval for ") + multisig.name() + ",");
    }

    private static Effect byHash(Invocation call, String verb) {
        return about(
                multisig(call, call.number("threshold")),
                verb,
                call.argument("call_hash").hash());
    }

    private static Effect about(Multisig multisig, String verb, String hash) {
        String clause = verb + " the multisig call whose hash is " + hash;
        return Effect.of(Kind.OTHER, clause)
                .inFull(Phrases.sentence(clause + ", for " + multisig.name() + multisig.rule()))
                .naming(multisig.actor().party().address().stream().toList());
    }

    private static Multisig multisig(Invocation call, BigInteger threshold) {
        List<Actor> signers = Stream.concat(
                        Stream.of(call.actor()),
                        call.argument("other_signatories").list().stream().map(Argument::actor))
                .toList();
        String members = threshold + " of "
                + Phrases.parties(signers.stream().map(Actor::party).toList());
        List<byte[]> accounts = signers.stream()
                .map(Actor::account)
                .filter(Objects::nonNull)
                .sorted(Arrays::compareUnsigned)
                .toList();
        if (accounts.size() < signers.size()) {
            return withoutAddress(members);
        }
        ScaleWriter sorted = new ScaleWriter().index(accounts.size());
        accounts.forEach(sorted::bytes);
        Actor actor = Actor.derived(call.network(), sorted.toBytes(), threshold);
        return new Multisig(actor, "the multisig " + actor.party().text(), ", which needs " + members);
    }

    /** The name must tell two multisigs apart, and yet stay short, since every sentence inside repeats it. */
    private static Multisig withoutAddress(String members) {
        boolean isShort = members.length() <= LONGEST_NAME;
        String name = isShort
                ? "the multisig that needs " + members
                : "the multisig here called "
                        + HexFormat.of().formatHex(Digests.blake2(members.getBytes(UTF_8)), 0, MARK_BYTES);
        return new Multisig(Actor.described(name), name, isShort ? "" : ", which needs " + members);
    }
}
