package org.countersign.chains.stellar.effects;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.Flags;
import org.countersign.chains.stellar.codec.OperationBody.SetOptions;
import org.jspecify.annotations.Nullable;

/** Each change to an account's settings, by name. */
record SettingsEffects(Actor actor) {
    /** What each of an account's flags is for. */
    private static final Map<String, String> PURPOSES = Map.of(
            "AUTH_REQUIRED", "holders of its assets need its approval",
            "AUTH_REVOCABLE", "it can freeze its assets",
            "AUTH_IMMUTABLE", "its flags can never change",
            "AUTH_CLAWBACK_ENABLED", "it can take its assets back");

    void add(SetOptions options) {
        List<Effect> changes = Stream.of(
                        Optional.ofNullable(options.signer()).map(this::signer),
                        Optional.ofNullable(options.masterWeight()).map(this::masterWeight),
                        thresholds(options),
                        Optional.ofNullable(options.setFlags()).map(this::setFlags),
                        Optional.ofNullable(options.clearedFlags()).map(flags -> flags("off", flags)),
                        Optional.ofNullable(options.homeDomain()).map(SettingsEffects::homeDomain),
                        Optional.ofNullable(options.inflation()).map(SettingsEffects::inflation))
                .flatMap(Optional::stream)
                .toList();
        changes.forEach(actor::does);
        if (changes.isEmpty()) {
            actor.does(Effect.of(Kind.OTHER, "set no options"));
        }
    }

    private String account() {
        return actor.party().name();
    }

    private Effect signer(SetOptions.Signer signer) {
        Party key = Party.account(signer.key().toString());
        if (signer.weight() == 0) {
            return EffectList.ending(Effect.of(Kind.REVOKE, "remove the signer " + signer.key()), " from " + account())
                    .to(key)
                    .warn(
                            Severity.DANGER,
                            "signer-change",
                            "This removes the signer " + signer.key() + " from " + account()
                                    + ". If the others cannot reach its thresholds, the account is locked for good.");
        }
        String meaning =
                switch (signer.key().kind()) {
                    case PRE_AUTHORIZED -> ", which approves in advance a transaction that is not shown here";
                    case HASH -> ", which lets whoever knows a secret sign";
                    default -> "";
                };
        return EffectList.ending(
                        Effect.of(Kind.GRANT, "give " + signer.key() + " signing weight " + signer.weight()),
                        " on " + account() + meaning)
                .to(key)
                .warn(
                        Severity.DANGER,
                        "signer-change",
                        "This gives " + signer.key() + " power over " + account()
                                + ". With enough weight it can take everything and lock you out.");
    }

    private Effect masterWeight(long weight) {
        if (weight == 0) {
            return Effect.of(Kind.REVOKE, "switch off the account's own key")
                    .inFull("Switch off the own key of " + account() + ".")
                    .warn(
                            Severity.DANGER,
                            "master-weight-zero",
                            "After this, the own key of " + account()
                                    + " can no longer sign for it. With no other signer, the account is locked for good.");
        }
        return Effect.of(Kind.GRANT, "set the weight of the account's own key to " + weight)
                .inFull("Set the weight of the own key of " + account() + " to " + weight + ".")
                .warn(
                        Severity.DANGER,
                        "master-weight-change",
                        "This changes the weight of the own key of " + account()
                                + ". Below the account's thresholds, that key alone can no longer sign.");
    }

    /** The old thresholds are not in the bytes, so any new one may be what lets another signer act alone. */
    private Optional<Effect> thresholds(SetOptions options) {
        List<String> changed = Stream.of(
                        threshold("low", options.low()),
                        threshold("medium", options.medium()),
                        threshold("high", options.high()))
                .flatMap(Optional::stream)
                .toList();
        if (changed.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(EffectList.ending(
                        Effect.of(Kind.GRANT, "set " + EffectList.listed(changed)),
                        ", which decides who can sign for " + account())
                .warn(
                        Severity.DANGER,
                        "threshold-change",
                        "This changes how much signing weight " + account()
                                + " needs. If its signers cannot reach it, the account is locked for good."));
    }

    private static Optional<String> threshold(String level, @Nullable Long weight) {
        return Optional.ofNullable(weight).map(value -> "the " + level + " threshold to " + value);
    }

    private Effect setFlags(long flags) {
        Effect effect = flags("on", flags);
        return (flags & Flags.IMMUTABLE) == 0
                ? effect
                : effect.warn(
                        Severity.DANGER,
                        "immutable-flags",
                        "AUTH_IMMUTABLE cannot be undone: " + account()
                                + " can never change its flags or be merged again, so its reserve is locked for good.");
    }

    private Effect flags(String state, long flags) {
        List<String> names = Flags.ACCOUNT.named(flags);
        if (names.isEmpty()) {
            return Effect.of(Kind.OTHER, "turn " + state + (flags == 0 ? " no flags" : " flags that do not exist"));
        }
        return Effect.of(Kind.OTHER, "turn " + state + " " + EffectList.listed(names))
                .inFull("Turn " + state + " "
                        + EffectList.listed(names.stream()
                                .map(name -> name + " (" + PURPOSES.get(name) + ")")
                                .toList()) + " for " + account() + ".");
    }

    private static Effect homeDomain(Bytes domain) {
        return Effect.of(
                Kind.OTHER,
                domain.length() == 0
                        ? "remove the home domain"
                        : "set the home domain to " + EffectList.quoted(domain));
    }

    private static Effect inflation(Address destination) {
        return Effect.of(Kind.OTHER, "set the inflation destination to " + destination)
                .naming(List.of(destination.toString()));
    }
}
