package org.countersign.chains.polkadot.effects;

import java.math.BigInteger;
import java.util.Map;
import java.util.Set;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;

/** Proxies, judged by what their type lets them spend. */
final class ProxyCalls {
    /** Types whose calls cannot take funds out of the account, with the worst that each can do. */
    private static final Map<String, String> HARMS = Map.ofEntries(
            Map.entry("Staking", "lock its funds and redirect its staking rewards"),
            Map.entry("DappStaking", "lock its funds for staking"),
            Map.entry("NominationPools", "lock its funds in a pool"),
            Map.entry("Governance", "lock its funds in votes and deposits"),
            Map.entry("Collator", "lock its funds as a collator's bond"),
            Map.entry("StakingOperator", "run its validator"),
            Map.entry("StakerRewardClaim", "claim its rewards for it"),
            Map.entry("AuthorMapping", "change its collator keys"),
            Map.entry("IdentityJudgement", "judge identities in its name"),
            Map.entry("Spokesperson", "publish remarks in its name"),
            Map.entry("CancelProxy", "reject what its other proxies announce"));

    private static final Set<String> SPENDING = Set.of(
            "Assets",
            "AssetManager",
            "AssetOwner",
            "Balances",
            "Liquidity",
            "NonCritical",
            "RestrictProxyManagement",
            "SmallTransfer",
            "Transfer");

    private ProxyCalls() {}

    static void proxy(Invocation call) {
        switch (call.name()) {
            case "proxy" -> {
                call.skip("force_proxy_type");
                actFor(call, "real");
            }
            case "proxy_announced" -> {
                call.skip("force_proxy_type");
                call.aside(
                        "carry out what the proxy " + call.account("delegate").text() + " announced");
                actFor(call, "real");
            }
            case "add_proxy" -> add(call, delay(call));
            case "remove_proxy" -> {
                call.skip("delay");
                Party delegate = call.account("delegate");
                remove(
                        call,
                        Effect.of(Kind.REVOKE, "remove " + delegate.text() + " as a proxy of type " + type(call))
                                .to(delegate));
            }
            case "remove_proxies" -> remove(call, Effect.of(Kind.REVOKE, "remove every proxy of the account"));
            case "create_pure" -> {
                call.skip("index");
                call.add(
                        Effect.of(
                                        Kind.OTHER,
                                        "create a keyless account, with this one as its proxy of type " + type(call)
                                                + delay(call))
                                .warn(
                                        Severity.CAUTION,
                                        "pure-proxy",
                                        "The new account has no key. Its funds can be reached only through its proxies, and only on this network."));
            }
            case "kill_pure" -> {
                call.skip("proxy_type", "index", "height", "ext_index");
                call.add(Effect.of(
                                Kind.REVOKE,
                                "destroy the keyless account that "
                                        + call.account("spawner").text() + " created")
                        .warn(
                                Severity.DANGER,
                                "kills-account",
                                "This makes the keyless account, and all that it holds, unreachable for ever."));
            }
            case "announce" ->
                call.add(MultisigCalls.byHashAlone(Effect.of(
                        Kind.OTHER,
                        "announce " + announced(call) + " as a proxy for "
                                + call.account("real").text())));
            case "remove_announcement" ->
                call.other("withdraw " + announced(call) + ", announced for "
                        + call.account("real").text());
            case "reject_announcement" ->
                call.other("reject " + announced(call) + ", announced by "
                        + call.account("delegate").text());
            case "poke_deposit" -> call.other("adjust the deposit for this account's proxies to today's rate");
            default -> throw new Argument.Unexpected();
        }
    }

    /** Mythos has proxies whose deposit another account can pay. */
    static void mythos(Invocation call) {
        switch (call.name()) {
            case "proxy" -> actFor(call, "address");
            case "add_proxy" -> {
                add(call, "");
                call.argument("sponsor")
                        .optional()
                        .ifPresent(sponsor ->
                                call.aside("have " + sponsor.account().text() + " pay the proxy's deposit"));
            }
            case "remove_proxy" -> {
                Party delegate = call.account("delegate");
                remove(
                        call,
                        Effect.of(Kind.REVOKE, "remove " + delegate.text() + " as a proxy")
                                .to(delegate));
            }
            default -> throw new Argument.Unexpected();
        }
    }

    /** A proxy that is registered on the relay chain, and proven here. */
    static void remote(Invocation call) {
        switch (call.name()) {
            case "remote_proxy" -> {
                call.skip("force_proxy_type", "proof");
                actFor(call, "real");
            }
            case "remote_proxy_with_registered_proof" -> {
                call.skip("force_proxy_type");
                actFor(call, "real");
            }
            case "register_remote_proxy_proof" -> {
                call.skip("proof");
                call.aside("give proof of a proxy on the relay chain");
            }
            default -> throw new Argument.Unexpected();
        }
    }

    private static void actFor(Invocation call, String argument) {
        Actor real = call.argument(argument).actor().throughProxy();
        String words = "as a proxy for " + real.party().text();
        call.aside("act " + words);
        call.run(call.argument("call").call(), real, words + ",");
    }

    private static void add(Invocation call, String delay) {
        Party delegate = call.account("delegate");
        String type = type(call);
        String who = delegate.text();
        Effect effect = Effect.of(Kind.GRANT, "make " + who + " a proxy of type " + type + " for this account" + delay)
                .to(delegate);
        // Each runtime has its own list for NonTransfer, and some only bar the balances pallet.
        String harm = type.equals("NonTransfer") && call.network().role() != NetworkProfile.Role.OTHER
                ? "do most things but transfer: lock its funds, redirect its rewards and add more proxies"
                : HARMS.get(type);
        if (type.equals("Any")) {
            call.add(effect.warn(
                    Severity.DANGER,
                    "proxy-any",
                    "A proxy of type Any gives " + who
                            + " full control of the account, without the Ledger. It can take everything."));
        } else if (harm != null) {
            call.add(effect.warn(
                    Severity.CAUTION,
                    "proxy",
                    who + " will be able to make " + type
                            + " calls for the account without the Ledger, until it is removed. It can " + harm + "."));
        } else if (SPENDING.contains(type)) {
            call.add(effect.warn(
                    Severity.DANGER,
                    "proxy",
                    "A proxy of type " + type + " lets " + who
                            + " take the account's funds or assets, without the Ledger."));
        } else {
            call.add(effect.warn(
                    Severity.DANGER,
                    "proxy",
                    "Countersign cannot tell what a proxy of type " + type + " may do on this network. It may let "
                            + who + " take the account's funds, without the Ledger."));
        }
    }

    private static void remove(Invocation call, Effect effect) {
        call.add(
                call.actor().proxied()
                        ? effect.warn(
                                Severity.CAUTION,
                                "removes-proxy",
                                "If " + call.self().text()
                                        + " has no key, removing its last proxy locks its funds for ever.")
                        : effect);
    }

    private static String type(Invocation call) {
        return call.argument("proxy_type").variant();
    }

    private static String delay(Invocation call) {
        BigInteger blocks = call.number("delay");
        return blocks.signum() == 0 ? "" : ", with a delay of " + Phrases.count(blocks, "block");
    }

    private static String announced(Invocation call) {
        return "the call whose hash is " + call.argument("call_hash").hash();
    }
}
