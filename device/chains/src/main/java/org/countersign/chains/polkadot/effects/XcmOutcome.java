package org.countersign.chains.polkadot.effects;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;
import org.jspecify.annotations.Nullable;

/** Puts into effects where the assets of one XCM transfer or program end. */
final class XcmOutcome {
    /** An effect that happens only if a step fails on that chain. */
    private record Fallback(XcmValues where, Effect effect) {}

    private final Actor actor;
    private final List<Effect> effects;
    private final List<Fallback> fallbacks;
    private final Set<Party> own;
    private final @Nullable XcmValues failing;

    XcmOutcome(Actor actor) {
        this(actor, new ArrayList<>(), new ArrayList<>(), new HashSet<>(), null);
    }

    private XcmOutcome(
            Actor actor, List<Effect> effects, List<Fallback> fallbacks, Set<Party> own, @Nullable XcmValues failing) {
        this.actor = actor;
        this.effects = effects;
        this.fallbacks = fallbacks;
        this.own = own;
        this.failing = failing;
    }

    /** For what an error handler or an appendix does after a step has failed. */
    XcmOutcome ifFailing(XcmValues where) {
        return new XcmOutcome(actor, effects, fallbacks, own, where);
    }

    /** The account that a message from this one can spend from on another chain. */
    Party accountOf(XcmValues there, Party origin) {
        return Actor.described("the account that " + origin.text() + " controls on " + there.name())
                .party();
    }

    Party trapOf(XcmValues here, Party origin) {
        return Actor.described("the trapped funds of " + origin.text() + " on " + here.name())
                .party();
    }

    void add(Effect effect) {
        Effect acting = effect.from() == null ? effect.from(actor.party()) : effect;
        if (failing == null) {
            effects.add(acting);
        } else {
            fallbacks.add(new Fallback(failing, acting));
        }
    }

    private void add(XcmValues where, Effect effect) {
        add(where.isHome() ? effect : Phrases.crossChain(effect));
    }

    /** @param lostTrack whether an instruction that is not understood may have filled the register */
    void deposit(XcmValues where, List<Holding.Lot> lots, XcmValues.Beneficiary to, boolean lostTrack) {
        Party party = to.party();
        if (to.account() != null && Arrays.equals(to.account(), actor.account())) {
            own.add(party);
        }
        if (lots.isEmpty()) {
            Effect rest = Effect.of(
                            lostTrack ? Kind.PAY : Kind.OTHER,
                            "send whatever else the message holds to " + party.text())
                    .to(party)
                    .naming(to.addresses());
            add(where, lostTrack ? rest : rest.outsideHeadline());
        }
        for (Holding.Lot lot : lots) {
            Effect effect = payment(lot, party).naming(to.addresses());
            if (lot.payer().equals(party)) {
                effect = Effect.of(Kind.OTHER, "return " + lot.amount().text() + " to " + party.text())
                        .from(party)
                        .outsideHeadline();
            } else if (to.account() == null) {
                effect = effect.warn(
                        Severity.CAUTION,
                        "unusual-address",
                        "The beneficiary is not a plain account, so Countersign cannot tell who can spend what it gets.");
            }
            add(where, effect);
        }
    }

    void burn(List<Holding.Lot> lots) {
        Argument.expect(!lots.isEmpty());
        lots.forEach(lot ->
                add(Phrases.burn("burn " + lot.amount().text(), lot.amount()).from(lot.payer())));
    }

    void exchange(XcmValues where, List<Holding.Lot> sold, Party market, List<Holding.Lot> bought) {
        String proceeds =
                Phrases.list(bought.stream().map(lot -> lot.amount().text()).toList());
        for (Holding.Lot lot : sold) {
            Effect effect = Effect.of(
                            Kind.PAY, "swap " + lot.amount().text() + " for " + proceeds + " on " + where.name())
                    .from(lot.payer())
                    .to(market)
                    .amount(lot.amount());
            add(where, SwapCalls.checkLimit(effect, lot.amount(), bought.get(0).amount()));
        }
    }

    /** What execution does not cost stays in the register, so the amount is no total's business. */
    void execution(XcmValues where, Amount most) {
        add(
                where,
                Effect.of(
                                Kind.FEE,
                                "pay for execution on " + where.name() + " out of the " + most.text()
                                        + " set aside in the message")
                        .outsideHeadline());
    }

    /** What no instruction deposits is trapped on that chain. A little of it is only what was set aside for fees. */
    void leftOver(XcmValues where, List<Holding.Lot> lots, boolean mayBeFees, boolean lostTrack) {
        for (Holding.Lot lot : lots) {
            Amount amount = lot.amount();
            boolean isChange =
                    amount.bound() != Amount.Bound.EXACT && lot.payer().kind() == Party.Kind.OTHER;
            if (lot.units().signum() == 0) {
                continue;
            }
            if (mayBeFees && isSmall(lot)) {
                Amount most = Amount.atMost(lot.units(), amount.asset());
                add(
                        where,
                        Effect.fee(lot.payer(), most)
                                .inFull("Pay " + most.text() + " for execution on " + where.name() + "."));
            } else if (lostTrack) {
                add(where, payment(lot, Party.other("a place that Countersign cannot tell")));
            } else {
                add(
                        where,
                        payment(lot, Party.other("no account on " + where.name()))
                                .warn(
                                        isChange ? Severity.CAUTION : Severity.DANGER,
                                        "trapped-assets",
                                        "No instruction deposits " + amount.text()
                                                + ". What fees do not use up is trapped on " + where.name()
                                                + ", and may be lost."));
            }
        }
    }

    /** A fallback is a power, not a payment: it is in no total. It is harmless if it pays the sender or the one recipient. */
    List<Effect> effects() {
        Set<Party> paid = effects.stream()
                .filter(effect -> effect.kind() == Kind.PAY)
                .map(Effect::to)
                .filter(to -> to != null && to.kind() == Party.Kind.ACCOUNT)
                .collect(Collectors.toSet());
        List<Effect> all = new ArrayList<>(effects);
        for (Fallback fallback : new LinkedHashSet<>(fallbacks)) {
            Effect effect = fallback.effect();
            Party to = effect.to();
            String words = "if a step fails on " + fallback.where().name() + ",";
            if (effect.kind() != Kind.PAY || to == null) {
                if (!effects.contains(effect)) {
                    all.add(effect.after(words));
                }
                continue;
            }
            boolean isHarmless = own.contains(to) || paid.equals(Set.of(to));
            Effect power = new Effect(
                            isHarmless ? Kind.OTHER : Kind.GRANT,
                            isHarmless ? "" : effect.clause(),
                            effect.text(),
                            effect.from(),
                            to,
                            effect.amount(),
                            effect.accounts(),
                            effect.warnings())
                    .after(words);
            all.add(
                    isHarmless
                            ? power
                            : power.warn(
                                    actor.account() == null ? Severity.CAUTION : Severity.DANGER,
                                    "xcm-fallback",
                                    "If a step of the message fails, its funds go to " + to.text()
                                            + ". A message can be written so that one does."));
        }
        return all;
    }

    private Effect payment(Holding.Lot lot, Party to) {
        Effect effect = Effect.payment(lot.payer(), to, lot.amount());
        boolean isAnother =
                lot.payer().kind() != Party.Kind.OTHER && !lot.payer().equals(actor.party());
        return isAnother ? effect.after("from " + lot.payer().text() + ",") : effect;
    }

    private static boolean isSmall(Holding.Lot lot) {
        return lot.units().compareTo(BigInteger.TEN.pow(lot.amount().asset().decimals())) < 0;
    }
}
