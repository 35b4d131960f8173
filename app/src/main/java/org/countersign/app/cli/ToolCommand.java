package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.countersign.app.core.ChainWords;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Tool;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Visible;
import picocli.CommandLine.Model.CommandSpec;

/** A chain's tool, as a command. */
record ToolCommand(Chain chain, Tool tool) implements Subcommand {
    @Override
    public String name() {
        return tool.id();
    }

    @Override
    public List<String> description() {
        ChainWords words = ChainWords.of(chain).in(tool);
        return List.of(chain.name() + ": " + words.title() + ".", words.help());
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        Flags.ofFields(spec, "", () -> ChainWords.of(chain).in(tool), tool.fields());
    }

    @Override
    public Result run(Invocation call) {
        // The chain that described this command has no store behind it.
        Chain stored = call.workspace().chains().byId(chain.id());
        Tool same = stored.tools().stream()
                .filter(each -> each.id().equals(tool.id()))
                .findFirst()
                .orElseThrow();
        Tool.Result result;
        try {
            result = same.run(call.options(stored, same.fields()));
        } catch (InputException e) {
            // The files are arguments, so there is no option to name.
            boolean ofFiles = same.fields().stream()
                    .anyMatch(field ->
                            field.type() == Field.Type.FILES && e.field().equals(Optional.of(field.id())));
            throw ofFiles
                    ? new InputException(
                            e.explanation().code(),
                            e.explanation().cause(),
                            e.explanation().nextStep())
                    : e;
        }
        ObjectNode json = Json.object().put("summary", result.summary());
        new TreeMap<>(result.facts()).forEach(json::put);
        if (result.output() == null) {
            return new Result(json, Visible.of(result.summary()));
        }
        call.console().note(result.summary());
        return new Result(json.put("output", result.output()), result.output(), result.output(), Exit.DONE);
    }
}
