package org.countersign.app.window.send;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.countersign.app.core.ChainWords;
import org.countersign.app.online.Nodes;
import org.countersign.app.window.form.FormViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.PaidAsset;
import org.countersign.chains.form.Values;

/** What is in one account's form so far. */
record Draft(KnownAccount from, Form form, FormViewModel fields, ChainWords words) {
    /** Also names the setting that holds what was typed last time, so its form must stay as it is. */
    static String keyOf(KnownAccount from, Form form) {
        return String.join(
                "/",
                "send",
                from.chain().id(),
                from.account().network().id(),
                from.account().address(),
                form.id());
    }

    /** Runs the action at each edit of the present draft, and whenever another draft takes its place. */
    static void onEdit(ObservableValue<Draft> present, Runnable action) {
        AtomicReference<Subscription> edits = new AtomicReference<>(Subscription.EMPTY);
        present.subscribe(draft -> {
            if (draft != null) {
                requireNonNull(edits.get()).unsubscribe();
                edits.set(draft.fields().edits().subscribe(count -> action.run()));
            }
        });
    }

    /** The same draft, with what is now known of its account. */
    Draft forAccount(KnownAccount known, Form itsForm) {
        return known.equals(from) ? this : new Draft(known, itsForm, fields, words);
    }

    String key() {
        return keyOf(from, form);
    }

    /** The ids of the fields that a node fills in. */
    Set<String> filledByNode() {
        return Nodes.of(from.chain()).fills(form);
    }

    Set<String> listedByNode() {
        return Nodes.of(from.chain()).listed(form);
    }

    boolean hasPayments() {
        return form.fields().stream().anyMatch(field -> field.id().equals(Field.PAYMENTS));
    }

    /** The rows of payments that have anything in them, which may be none. */
    List<Values> payments(Values values) {
        try {
            return values.rows(Field.PAYMENTS);
        } catch (InputException none) {
            return List.of();
        }
    }

    PaidAsset asset(Values values, Values row) {
        return form.asset(values, row, from.account().network());
    }

    /** The ticker of the amount with this key; empty while it cannot be told. */
    String unit(String key, Values values) {
        try {
            if (!key.startsWith(Field.PAYMENTS + ".")) {
                return form.unit(key, values, from.account().network())
                        .map(Coin::ticker)
                        .orElse("");
            }
            Values row = payments(values).stream()
                    .filter(each -> key.startsWith(each.key("")))
                    .findFirst()
                    .orElse(Values.NONE);
            return asset(values, row).coin().ticker();
        } catch (InputException unknown) {
            return "";
        }
    }

    /** What the payments come to, in words; empty while an amount is missing or wrong, and for a form that has none. */
    String total(Values values, Texts texts) {
        try {
            List<Values> rows = values.rows(Field.PAYMENTS);
            Map<PaidAsset, BigInteger> sums = new LinkedHashMap<>();
            for (Values row : rows) {
                PaidAsset asset = form.asset(values, row, from.account().network());
                sums.merge(asset, row.read(Field.AMOUNT, asset.coin()::parse), BigInteger::add);
            }
            String amounts = sums.entrySet().stream()
                    .map(sum -> sum.getKey().coin().format(sum.getValue()))
                    .collect(Collectors.joining(" + "));
            return texts.count("send.total", rows.size(), amounts);
        } catch (InputException incomplete) {
            return "";
        }
    }
}
