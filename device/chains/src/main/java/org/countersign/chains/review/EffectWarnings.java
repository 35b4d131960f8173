package org.countersign.chains.review;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.countersign.chains.review.Warning.Severity;

/** The warnings about meaning: each effect's own, and those that hold on every chain. */
final class EffectWarnings {
    private record Route(Party from, Party to, Denomination asset) {}

    private final Effects effects;
    private final List<Warning> warnings = new ArrayList<>();
    private final Set<Route> paid = new HashSet<>();

    private EffectWarnings(Effects effects) {
        this.effects = effects;
    }

    static List<Warning> of(Effects effects) {
        EffectWarnings found = new EffectWarnings(effects);
        for (Effect effect : effects.all()) {
            found.warnings.addAll(effect.warnings());
            if (effect.kind() == Effect.Kind.UNKNOWN) {
                found.notUnderstood(effect);
            } else if (effect.kind() == Effect.Kind.PAY) {
                found.payment(effect);
            }
        }
        return found.warnings;
    }

    private void notUnderstood(Effect effect) {
        boolean namesOthers = effect.counterparties().stream().anyMatch(address -> !effects.isSigner(address));
        warn(
                namesOthers ? Severity.DANGER : Severity.CAUTION,
                "not-understood",
                "Countersign cannot tell what this does: " + effect.text()
                        + (namesOthers
                                ? " It may give funds or power to an account that it names."
                                : " Sign it only if you know."));
    }

    private void payment(Effect effect) {
        Party from = effects.payerOf(effect);
        Party to = effect.to();
        Amount amount = effect.amount();
        if (from.equals(to)) {
            warn(Severity.NOTE, "pays-self", "The sender is among the recipients.");
        }
        if (amount == null || from.kind() == Party.Kind.OTHER) {
            return;
        }
        // A danger of its own, such as closing the account, has said more than this would.
        if (amount.isAll() && !effect.isDangerous()) {
            warn(
                    Severity.CAUTION,
                    "sends-everything",
                    "This sends " + amount.text() + " that the account can spend, however much that is.");
        }
        if (to != null && to.kind() == Party.Kind.ACCOUNT && !paid.add(new Route(from, to, amount.asset()))) {
            warn(Severity.CAUTION, "repeated-recipient", to.name() + " is paid more than once.");
        }
    }

    private void warn(Severity severity, String code, String message) {
        warnings.add(new Warning(severity, code, message));
    }
}
