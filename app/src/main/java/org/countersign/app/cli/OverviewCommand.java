package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.zxing.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.countersign.app.online.Overview;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Visible;
import picocli.CommandLine.Model.CommandSpec;

/** {@code overview}. */
final class OverviewCommand implements Subcommand {
    @Override
    public String name() {
        return "overview";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Ask a node about an account's signers, stake, votes and claims. Goes online.",
                "Each thing that can be done now comes with the 'prepare' command that does it. Add what it leaves open with --set.");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        Flags.parameter(spec, "ADDRESS", "1", "An address, or the name of a saved account.");
        Flags.online(spec);
    }

    @Override
    public Result run(Invocation call) {
        SavedAccount account = call.account(call.parameters().get(0));
        Chain chain = call.workspace().chains().byId(account.chain());
        Network network = chain.network(account.network());
        Overview overview = call.online().overview(chain, network, account.address(), call.values(chain.readOptions()));

        ObjectNode json = Json.object()
                .put("chain", chain.id())
                .put("network", network.id())
                .put("address", account.address());
        ArrayNode sections = json.putArray("sections");
        List<String> text = new ArrayList<>(List.of(account.address() + " on " + network.label()));
        for (Overview.Section section : overview.sections()) {
            ArrayNode lines = sections.addObject()
                    .put("id", section.id())
                    .put("title", section.title())
                    .putArray("lines");
            text.addAll(List.of("", section.title()));
            for (Overview.Line line : section.lines()) {
                ArrayNode actions = lines.addObject()
                        .put("label", line.label())
                        .put("value", line.value())
                        .putArray("actions");
                List<String> parts = List.of(line.value().split("\n", -1));
                text.add("  " + line.label() + ": " + parts.get(0));
                parts.stream().skip(1).forEach(part -> text.add("      " + part));
                for (Overview.Action action : line.actions()) {
                    List<String> arguments = arguments(account, action);
                    ObjectNode entry =
                            actions.addObject().put("label", action.label()).put("form", action.form());
                    new TreeMap<>(action.values()).forEach(entry.putObject("values")::put);
                    arguments.forEach(entry.putArray("arguments")::add);
                    text.add("    " + action.label() + ": countersign "
                            + arguments.stream().map(OverviewCommand::quoted).collect(Collectors.joining(" ")));
                }
            }
        }
        if (overview.sections().isEmpty()) {
            text.add("  The node has nothing to tell of it besides its balances.");
        }
        return new Result(json, text.stream().map(Visible::line).collect(Collectors.joining("\n")));
    }

    private static List<String> arguments(SavedAccount account, Overview.Action action) {
        List<String> arguments = new ArrayList<>(List.of(
                "prepare",
                "--chain",
                account.chain(),
                "--network",
                account.network(),
                "--from",
                account.address(),
                "--form",
                action.form()));
        new TreeMap<>(action.values())
                .forEach((field, value) -> arguments.addAll(List.of("--set", field + "=" + value)));
        return arguments;
    }

    /** For a POSIX shell, since the values come from a node and the line is meant to be pasted. */
    private static String quoted(String argument) {
        return argument.matches("[A-Za-z0-9_.,:=/-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }
}
