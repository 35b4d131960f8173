package org.countersign.app.files;

import static java.util.Objects.requireNonNullElse;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.countersign.app.store.History;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Party;
import org.countersign.chains.text.Visible;

/** The history for an accountant: one row for each effect. */
public final class EffectsCsv {
    private static final List<String> COLUMNS = List.of(
            "signed at",
            "chain",
            "network",
            "id",
            "state",
            "kind",
            "from",
            "to",
            "asset",
            "amount",
            "bound",
            "description",
            "format");

    private EffectsCsv() {}

    /**
     * An entry whose effects are not known gets one row of the kind "unknown", so that none is missing.
     *
     * @param duplicates the ids of entries that another stands for, which get that state so that nothing is counted twice
     */
    public static byte[] write(
            List<History.Entry> entries, Function<History.Entry, Effects> effectsOf, Set<Long> duplicates) {
        return CsvTable.write(COLUMNS, entries.stream().flatMap(entry -> {
            Effects effects = effectsOf.apply(entry);
            List<Effect> all = effects.all().isEmpty()
                    ? List.of(Effect.of(Effect.Kind.UNKNOWN, "unknown").inFull(entry.summary()))
                    : effects.all();
            String saved =
                    entry.standing() == null ? "" : entry.standing().state().id();
            String state = duplicates.contains(entry.id()) ? "duplicate" : saved;
            return all.stream().map(effect -> row(entry, state, effects.payerOf(effect), effect));
        }));
    }

    private static List<String> row(History.Entry entry, String state, Party from, Effect effect) {
        Optional<Amount> amount = Optional.ofNullable(effect.amount());
        return List.of(
                entry.signedAt().truncatedTo(ChronoUnit.SECONDS).toString(),
                entry.chain(),
                entry.network(),
                requireNonNullElse(entry.transactionId(), ""),
                state,
                ReviewJson.lower(effect.kind()),
                from.kind() == Party.Kind.SIGNER ? entry.signer() : Visible.line(from.text()),
                effect.to() == null ? "" : Visible.line(effect.to().text()),
                amount.map(EffectsCsv::asset).orElse(""),
                amount.map(some -> some.units() == null ? "all" : some.asset().plain(some.units()))
                        .orElse(""),
                amount.map(some -> ReviewJson.lower(some.bound())).orElse(""),
                Visible.line(effect.text()),
                "countersign-effects/1");
    }

    private static String asset(Amount amount) {
        return (amount.asset().kind() == Denomination.Kind.BASE_UNITS ? "base units of " : "")
                + Visible.line(amount.asset().name());
    }
}
