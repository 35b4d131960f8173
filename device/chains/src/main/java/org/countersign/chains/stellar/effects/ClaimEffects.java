package org.countersign.chains.stellar.effects;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Amount.Bound;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.OperationBody.CreateClaimableBalance;

/**
 * Who can really get a claimable balance, and when.
 *
 * @param created the earliest time at which it can be created, in Unix seconds
 */
record ClaimEffects(EffectList effects, Actor actor, long created) {
    private record Claim(Address claimant, ClaimWindows when) {}

    void create(CreateClaimableBalance balance) {
        Amount amount = effects.amount(balance.amount(), balance.asset(), Bound.EXACT);
        List<String> everyone =
                EffectList.texts(balance.claimants().stream().map(CreateClaimableBalance.Claimant::destination));
        if (everyone.isEmpty()
                || !balance.claimants().stream().allMatch(claimant -> ClaimWindows.isValid(claimant.predicate()))) {
            String whom = everyone.isEmpty() ? "nobody" : String.join(" or ", everyone);
            actor.does(
                    Effect.of(Kind.PAY, "set aside " + amount.text() + " for " + whom)
                            .to(Party.other("a claimable balance"))
                            .amount(amount)
                            .naming(everyone)
                            .warn(
                                    Severity.CAUTION,
                                    "will-fail",
                                    "The network will refuse this, because the conditions for claiming a balance are not valid."));
            return;
        }
        List<Claim> claims = balance.claimants().stream()
                .map(claimant -> new Claim(claimant.destination(), ClaimWindows.of(claimant.predicate(), created)))
                .toList();
        String terms = claims.stream()
                .map(claim -> claim.claimant() + " " + claim.when().words())
                .collect(Collectors.joining("; "));
        actor.does(warned(outcome(amount, claims), amount, claims)
                .inFull("Set aside " + amount.text() + " as a claimable balance: " + terms + ".")
                .amount(amount)
                .naming(everyone));
    }

    /** It leaves as soon as anyone else could take it, or nobody can. */
    private Effect outcome(Amount amount, List<Claim> claims) {
        List<Claim> others = claims.stream()
                .filter(claim -> !isOwn(claim) && claim.when().isPossible())
                .toList();
        Optional<Claim> own = claims.stream()
                .filter(claim -> isOwn(claim) && claim.when().isUsable())
                .findFirst();
        String start = "set aside " + amount.text();
        if (others.isEmpty()) {
            return own.map(claim -> Effect.of(
                            Kind.LOCK,
                            start + " so that only the account itself "
                                    + claim.when().words()))
                    .orElseGet(() -> Effect.of(Kind.PAY, start + " that nobody can claim")
                            .to(Party.other("a balance that nobody can claim")));
        }
        if (others.size() == 1) {
            Claim other = others.get(0);
            return Effect.of(
                            Kind.PAY,
                            start + " for " + other.claimant() + ", who "
                                    + other.when().words())
                    .to(actor.recipient(other.claimant()));
        }
        String whom = "whichever of " + others.size() + " other accounts claims it first";
        return Effect.of(Kind.PAY, start + " for " + whom).to(Party.other(whom));
    }

    private Effect warned(Effect effect, Amount amount, List<Claim> claims) {
        if (claims.stream().noneMatch(claim -> claim.when().isUsable())) {
            return effect.warn(
                    Severity.DANGER,
                    "unclaimable-balance",
                    "By this computer's clock, no claimant has a real chance to claim the " + amount.text()
                            + ", so it would be lost for good.");
        }
        Effect warned = effect;
        for (Claim claim : claims) {
            if (!claim.when().isUsable()) {
                warned = warned.warn(
                        isOwn(claim) || effects.isSigner(claim.claimant()) ? Severity.DANGER : Severity.CAUTION,
                        "claimant-shut-out",
                        claim.claimant() + " is listed as a claimant of the " + amount.text()
                                + ", but by this computer's clock has no real chance to claim it.");
            }
        }
        return claims.stream().anyMatch(claim -> claim.when().staysOpen())
                ? warned
                : warned.warn(
                        Severity.CAUTION,
                        "claim-expires",
                        "If nobody claims the " + amount.text() + " in time, it is lost for good.");
    }

    private boolean isOwn(Claim claim) {
        return claim.claimant().equals(actor.account().base());
    }
}
