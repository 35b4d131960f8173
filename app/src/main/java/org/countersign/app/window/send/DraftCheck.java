package org.countersign.app.window.send;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Values;

/** What is wrong with a draft, as far as can be told with no node. */
final class DraftCheck {
    private DraftCheck() {}

    static List<InputException> refusals(Draft draft, Values values) {
        List<InputException> found = new ArrayList<>();
        Consumer<Runnable> attempt = check -> {
            try {
                check.run();
            } catch (InputException refusal) {
                found.add(refusal);
            }
        };
        Account from = draft.from().account();
        // Composing stops at the first gap, so each payment's cells are also read by themselves.
        for (Values row : draft.payments(values)) {
            attempt.accept(() ->
                    row.read(Field.TO, to -> draft.from().chain().keys().canonical(from.network(), to)));
            attempt.accept(() -> row.read(Field.AMOUNT, draft.asset(values, row).coin()::parse));
        }
        for (Field field : draft.form().fields()) {
            if (field.type() == Field.Type.AMOUNT && values.has(field.id())) {
                attempt.accept(() -> draft.form()
                        .unit(field.id(), values, from.network())
                        .ifPresent(coin -> values.read(field.id(), coin::parse)));
            }
        }
        attempt.accept(() -> draft.form().compose(values, from, null));
        return found;
    }
}
