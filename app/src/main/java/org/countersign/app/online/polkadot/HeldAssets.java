package org.countersign.app.online.polkadot;

import java.util.List;
import java.util.Set;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Choice;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;

/** The assets that a payment can be made in. */
final class HeldAssets {
    private HeldAssets() {}

    /** A form with an asset field of its own has its choices already. */
    static Set<String> listed(Form form) {
        boolean inRows = form.fields().stream()
                .filter(field -> field.id().equals(Field.PAYMENTS))
                .flatMap(field -> field.columns().stream())
                .anyMatch(column -> column.id().equals(Field.ASSET));
        return inRows && form.fields().stream().noneMatch(field -> field.id().equals(Field.ASSET))
                ? Set.of(Field.ASSET)
                : Set.of();
    }

    static List<Choice> choices(List<Balance> held) {
        return held.stream()
                .map(balance -> new Choice(
                        balance.coin().ticker(),
                        balance.coin().ticker(),
                        balance.coin().format(balance.spendable()) + " can be spent",
                        false))
                .toList();
    }
}
