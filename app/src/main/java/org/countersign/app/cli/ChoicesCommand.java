package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.zxing.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.online.Choice;
import org.countersign.app.online.Nodes;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Form;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Visible;
import picocli.CommandLine.Model.CommandSpec;

/** {@code choices}. */
final class ChoicesCommand implements Subcommand {
    @Override
    public String name() {
        return "choices";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Ask a node what a form's field can be set to. Goes online.",
                "Example: countersign choices ADDRESS --form vote --field producer");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        Flags.parameter(spec, "ADDRESS", "1", "The sender: an address, or the name of a saved account.");
        Flags.value(spec, "--form", "FORM", "As for 'prepare'. Default: a payment.");
        Flags.value(spec, "--field", "FIELD", "A field, or a column of a table. Optional where the form has one list.");
        Flags.online(spec);
    }

    @Override
    public Result run(Invocation call) {
        SavedAccount sender = call.account(call.parameters().get(0));
        Chain chain = call.workspace().chains().byId(sender.chain());
        Account from = sender.account(chain);
        Form form = FormArguments.form(call, chain, from);
        String field =
                field(call, form, Nodes.of(chain).listed(form).stream().sorted().toList());

        ObjectNode json = Json.object()
                .put("chain", chain.id())
                .put("network", from.network().id())
                .put("form", form.id())
                .put("field", field);
        ArrayNode list = json.putArray("choices");
        List<String> lines = new ArrayList<>();
        for (Choice choice : call.online().choices(chain, form, field, from)) {
            list.addObject()
                    .put("value", choice.value())
                    .put("label", choice.label())
                    .put("note", choice.note())
                    .put("refused", choice.refused());
            lines.add(Visible.line(
                    Stream.of(choice.value(), choice.label(), choice.refused() ? "REFUSED" : "", choice.note())
                            .filter(part -> !part.isEmpty())
                            .distinct()
                            .collect(Collectors.joining("  "))));
        }
        return new Result(json, lines.isEmpty() ? "The node lists nothing to choose from." : String.join("\n", lines));
    }

    private static String field(Invocation call, Form form, List<String> listed) {
        if (listed.isEmpty()) {
            throw new InputException(
                    "usage", "No field of the form " + form.id() + " has a list.", "Name another with --form.");
        }
        // A column may be given as --set spells it.
        String field = call.option("--field")
                .orElse(listed.size() == 1 ? listed.get(0) : "")
                .replaceFirst(".*\\.", "");
        if (!listed.contains(field)) {
            throw new InputException(
                    "usage", "--field must name a field that has a list.", "Use " + String.join(" or ", listed) + ".");
        }
        return field;
    }
}
