package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.core.ChainWords;
import org.countersign.app.core.SharedAccounts;
import org.countersign.app.files.RecipientList;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Sharing;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Row;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.Explanation;

/** A form's values, as {@code prepare} takes them. */
final class FormArguments {
    private static final Set<String> SHORTCUTS = Set.of(Field.TO, Field.AMOUNT, Field.MEMO);

    private FormArguments() {}

    /** The one that {@code --form} names, or else the chain's first. */
    static Form form(Invocation call, Chain chain, Account from) {
        List<Form> forms = SharedAccounts.in(call.workspace().store(), chain, from.network())
                .forms(from.address());
        List<String> ids = forms.stream().map(Form::id).toList();
        return forms.get(ids.indexOf(Values.NONE
                .with("form", call.option("--form").orElse(ids.get(0)))
                .choice("form", ids)));
    }

    /** What was not used of a list of recipients is told at once, and added to {@code report}. */
    static Values read(
            Invocation call, Chain chain, Form form, Account from, Map<String, String> given, ObjectNode report) {
        Map<String, String> texts = new HashMap<>(given);
        call.option("--signer").ifPresent(signer -> texts.put(Sharing.SIGNER, call.address(chain, signer)));
        boolean table = form.fields().stream().anyMatch(field -> field.id().equals(Field.PAYMENTS));
        for (String id : SHORTCUTS) {
            call.option("--" + id)
                    .ifPresent(value ->
                            texts.put(table && !id.equals(Field.MEMO) ? Field.cell(Field.PAYMENTS, 0, id) : id, value));
        }
        for (Field option : chain.readOptions()) {
            call.option("--" + option.id())
                    .filter(value -> option.type() != Field.Type.FILE)
                    .ifPresent(value -> texts.put(option.id(), value));
        }
        for (String setting : call.repeated("--set")) {
            String[] parts = setting.split("=", 2);
            texts.put(parts[0], parts.length == 2 ? parts[1] : "true");
        }
        Optional<String> list = call.option("--recipients");
        if (list.isPresent()) {
            if (texts.keySet().stream().anyMatch(id -> id.startsWith(Field.PAYMENTS))) {
                throw new InputException(
                        "usage", "--recipients was given together with --to or --amount.", "Use one or the other.");
            }
            RecipientList.Rows read = RecipientList.read(
                    call.read(list.get()), TableOptions.encoding(call), chain, from, form, Values.of(texts));
            TableOptions.report(call, read.notes(), report);
            for (int row = 0; row < read.rows().size(); row++) {
                int number = row;
                read.rows()
                        .get(row)
                        .forEach((column, text) -> texts.put(Field.cell(Field.PAYMENTS, number, column), text));
            }
        }
        refuseUnknown(texts.keySet(), form);
        return Values.of(texts);
    }

    /** A mistyped field, or a memo on a chain that has none, must not be dropped in silence. */
    private static void refuseUnknown(Set<String> given, Form form) {
        Set<String> known = form.fields().stream()
                .flatMap(field -> cells(field).map(Map.Entry::getKey))
                .collect(Collectors.toSet());
        for (String id : given) {
            if (!known.contains(id.replaceFirst("\\.[0-9]{1,6}\\.", ".0."))) {
                throw new InputException(
                        "usage",
                        "The form " + form.id() + " has no field " + Visible.quote(id) + ".",
                        "See 'countersign prepare --list-forms --chain CHAIN', with --from for a shared account.");
            }
        }
    }

    static List<Row> describe(Form form, ChainWords words) {
        return form.fields().stream()
                .flatMap(FormArguments::cells)
                .map(cell -> {
                    Field field = cell.getValue();
                    String choices = field.choices().isEmpty() ? "" : " (" + String.join(", ", field.choices()) + ")";
                    return new Row(cell.getKey(), (words.label(field) + choices + ". " + words.help(field)).strip());
                })
                .toList();
    }

    /** The refusal with its field named as {@code --set} spells it. */
    static InputException naming(InputException refusal) {
        Explanation words = refusal.explanation();
        return refusal.field()
                .map(field -> new InputException(words.code(), place(field) + ": " + words.cause(), words.nextStep()))
                .orElse(refusal);
    }

    /** {@code --set} counts rows from 0, and people from 1. */
    private static String place(String field) {
        Matcher cell = Pattern.compile(Field.PAYMENTS + "\\.([0-9]{1,6})\\..*").matcher(field);
        return "Field " + field + (cell.matches() ? " (recipient " + (Integer.parseInt(cell.group(1)) + 1) + ")" : "");
    }

    private static Stream<Map.Entry<String, Field>> cells(Field field) {
        return field.columns().isEmpty()
                ? Stream.of(Map.entry(field.id(), field))
                : field.columns().stream().map(column -> Map.entry(Field.cell(field.id(), 0, column.id()), column));
    }
}
