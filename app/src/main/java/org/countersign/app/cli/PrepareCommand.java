package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.zxing.Result;
import java.util.ArrayList;
import java.util.List;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.ChainWords;
import org.countersign.app.core.Intake;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Journal;
import org.countersign.app.files.RequestFile;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.review.Row;
import org.countersign.chains.text.Json;
import picocli.CommandLine.Model.CommandSpec;

/** {@code prepare}. */
final class PrepareCommand implements Subcommand {
    @Override
    public String name() {
        return "prepare";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Make a request file for the offline computer. Goes online.",
                "The node supplies the nonce, the fee and whatever else the chain needs, and funds are checked.",
                "Example: countersign prepare --from ADDRESS --to ADDRESS --amount 12.5 --out rent.countersign");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        Flags.value(
                spec,
                "--from",
                "ADDRESS",
                "The sender: an address, or the name of a saved account. Default: the Ledger's key at --path.");
        Flags.value(spec, "--to", "ADDRESS", "The recipient.");
        Flags.value(spec, "--amount", "AMOUNT", "In whole coins, as in 12.5.");
        Flags.value(spec, "--memo", "TEXT", "On a chain that has memos.");
        Flags.value(
                spec,
                "--recipients",
                "FILE",
                "A CSV of addresses and amounts, and of assets and memos if you like, in place of --to and --amount.");
        TableOptions.declare(spec);
        Flags.flag(spec, "--offline", "Ask no node. Give the nonce and the like with --set; funds are not checked.");
        Flags.value(spec, "--form", "FORM", "What to make. Default: a payment.");
        Flags.repeated(spec, "--set", "FIELD=VALUE", "Any other field of the form.");
        Flags.flag(spec, "--list-forms", "List the chain's forms and their fields, and do nothing else.");
        Flags.online(spec);
    }

    @Override
    public Result run(Invocation call) {
        if (call.flag("--list-forms")) {
            return listForms(call.chain(), call.network(call.chain()));
        }
        SavedAccount sender = call.option("--from").map(call::account).orElseGet(() -> fromDevice(call));
        Chain chain = call.workspace().chains().byId(sender.chain());
        Account saved = sender.account(chain);
        boolean pathGiven = call.option("--path").isPresent();
        Account from =
                pathGiven ? new Account(call.key(chain, saved.network()), saved.publicKey(), saved.address()) : saved;
        Form form = FormArguments.form(call, chain, from.network());

        ObjectNode report = Json.object();
        boolean pathKnown = pathGiven || sender.path() != null;
        RequestFile file;
        try {
            Values values = FormArguments.read(call, chain, form, from, report);
            file = call.flag("--offline")
                    ? offline(call, chain, form.compose(withFiles(call, chain, values), from, null), from, pathKnown)
                    : call.online().prepare(chain, form, values, from, pathKnown, null);
        } catch (InputException e) {
            throw FormArguments.naming(e);
        }
        String text = Json.pretty(file.json());
        List<Intake.Unsigned> requests =
                new Intake(call.workspace().chains(), text.getBytes(UTF_8), null, null).unsigned(Values.NONE);
        List<Briefing> briefings = requests.stream()
                .map(unsigned -> call.workspace().brief(unsigned, new Viewpoint(from, null)))
                .toList();
        new Journal(call.workspace())
                .keepUnsigned(Batch.toSign(requests, call.workspace().isPractice()), from);
        call.console().note("\n" + ReviewPrinter.text(briefings) + "\n");
        return new Result(file.json().setAll(report), text, text, Exit.DONE);
    }

    /** With no node to ask, what a chain needs as a file has to be given as one. */
    private static Values withFiles(Invocation call, Chain chain, Values typed) {
        Values given = call.values(chain.readOptions());
        Values values = typed;
        for (Field option : chain.readOptions()) {
            values = values.withFiles(option.id(), given.files(option.id()));
        }
        return values;
    }

    private static RequestFile offline(
            Invocation call, Chain chain, List<Request> requests, Account from, boolean pathKnown) {
        return new RequestFile(
                chain.id(),
                from.network().id(),
                requests.stream().map(Request::unsigned).toList(),
                from.address(),
                pathKnown ? from.key().path().toString() : null,
                pathKnown ? from.key().scheme() : null,
                call.workspace().clock().instant(),
                null,
                List.of());
    }

    private static SavedAccount fromDevice(Invocation call) {
        Chain chain = call.chain();
        return SavedAccount.of(
                chain,
                call.device()
                        .read(chain, List.of(call.key(chain, call.network(chain))))
                        .get(0),
                "",
                null);
    }

    private static Result listForms(Chain chain, Network network) {
        ObjectNode json = Json.object();
        ArrayNode forms = json.putArray("forms");
        List<String> lines = new ArrayList<>();
        for (Form form : chain.forms(network)) {
            ChainWords words = ChainWords.of(chain).in(form);
            List<Row> rows = FormArguments.describe(form, words);
            ArrayNode fields = forms.addObject()
                    .put("id", form.id())
                    .put("title", words.title())
                    .putArray("fields");
            rows.forEach(row -> fields.addObject().put("id", row.label()).put("description", row.value()));
            lines.add(form.id() + ": " + words.title() + ". " + words.help());
            lines.addAll(ReviewPrinter.table(rows, row -> ""));
        }
        return new Result(json, String.join("\n", lines));
    }
}
