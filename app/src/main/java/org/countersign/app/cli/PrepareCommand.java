package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.zxing.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.ChainWords;
import org.countersign.app.core.Intake;
import org.countersign.app.core.SharedAccounts;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Journal;
import org.countersign.app.core.workflow.Proposals;
import org.countersign.app.files.RequestFile;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Request;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.Sharing;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.FilledForm;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.review.Row;
import org.countersign.chains.text.Json;
import picocli.CommandLine.Model.CommandSpec;

/** {@code prepare}. */
final class PrepareCommand implements Subcommand {
    /** @param values what is filled in before the arguments are read */
    private record Start(SavedAccount sender, Form form, Map<String, String> values) {}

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
        Flags.value(
                spec,
                "--signer",
                "ADDRESS",
                "For a multisig or a proxied account: who signs. Default: your first account that can.");
        Flags.value(spec, "--approve", "FILE", "Approve the multisig call in another signer's request or signed file.");
        Flags.value(spec, "--item", "N", "Which transaction to approve, from 1, where that file holds several.");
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
            return listForms(call);
        }
        Start start =
                call.option("--approve").map(file -> approving(call, file)).orElseGet(() -> sending(call));
        Chain chain = call.workspace().chains().byId(start.sender().chain());
        Account from = start.sender().account(chain);
        ObjectNode report = Json.object();
        Account signer;
        RequestFile file;
        try {
            Values values = FormArguments.read(call, chain, start.form(), from, start.values(), report);
            Account usual = start.form().signer(values, from);
            boolean pathGiven = call.option("--path").isPresent();
            signer = pathGiven
                    ? new Account(call.key(chain, from.network()), usual.publicKey(), usual.address())
                    : usual;
            file = call.flag("--offline")
                    ? offline(call, chain, start.form().compose(withFiles(call, chain, values), from, null), signer)
                    : call.online().prepare(chain, start.form(), values, from, false, null);
            if (pathGiven || !signer.publicKey().isEmpty()) {
                file = file.withKey(signer.key());
            }
        } catch (InputException e) {
            throw FormArguments.naming(e);
        }
        String text = Json.pretty(file.json());
        List<Intake.Unsigned> requests =
                new Intake(call.workspace().chains(), text.getBytes(UTF_8), null, null).unsigned(Values.NONE);
        List<Briefing> briefings = requests.stream()
                .map(unsigned -> call.workspace().brief(unsigned, new Viewpoint(signer, null)))
                .toList();
        new Journal(call.workspace())
                .keepUnsigned(Batch.toSign(requests, call.workspace().isPractice()), signer);
        call.console().note("\n" + ReviewPrinter.text(briefings) + "\n");
        return new Result(file.json().setAll(report), text, text, Exit.DONE);
    }

    private static Start sending(Invocation call) {
        SavedAccount sender = call.option("--from").map(call::account).orElseGet(() -> fromDevice(call));
        Chain chain = call.workspace().chains().byId(sender.chain());
        return new Start(sender, FormArguments.form(call, chain, sender.account(chain)), Map.of());
    }

    /** The file's own bytes describe the multisig, so that need not be saved. */
    private static Start approving(Invocation call, String file) {
        if (call.option("--form").isPresent()) {
            throw new InputException("usage", "--approve was given together with --form.", "Use one or the other.");
        }
        Intake intake = call.intake(file);
        Chain chain = intake.chain();
        List<? extends Intake.Opened> opened = intake.open(call.values(chain.readOptions()));
        int item = opened.size() == 1 && call.option("--item").isEmpty() ? 1 : item(call, opened.size());
        Proposals.Found found = Proposals.in(opened.get(item - 1))
                .orElseThrow(
                        () -> new InputException(
                                "no-proposal",
                                "This holds no multisig's call with its signers, or its signature is not valid.",
                                "Ask the proposer for the request or signed file, or use --form multisig-approve with the call data."));
        FilledForm approval = found.proposal().approval();
        if (call.option("--from")
                .map(call::account)
                .filter(named -> !chain.keys()
                        .canonical(found.network(), named.address())
                        .equals(approval.from()))
                .isPresent()) {
            throw new InputException(
                    "wrong-multisig",
                    "This call is for another multisig, " + approval.from() + ".",
                    "Check the file with its proposer.");
        }
        SharedAccount account = SharedAccounts.in(call.workspace().store(), chain, found.network())
                .of(approval.from(), found.proposal().multisig());
        Form form = Sharing.of(chain).forms(found.network(), account).stream()
                .filter(each -> each.id().equals(approval.form()))
                .findFirst()
                .orElseThrow();
        return new Start(
                SavedAccount.watched(chain, found.network(), approval.from(), ""), form, found.approvalBy(account));
    }

    private static int item(Invocation call, int count) {
        String number = call.option("--item")
                .orElseThrow(() -> new InputException(
                        "usage",
                        "This file holds " + count + " transactions, and each is approved by itself.",
                        "Choose one with --item."));
        return (int) Values.NONE.with("item", number).number("item", 1, count);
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

    private static RequestFile offline(Invocation call, Chain chain, List<Request> requests, Account from) {
        return new RequestFile(
                chain.id(),
                from.network().id(),
                requests.stream().map(Request::unsigned).toList(),
                from.address(),
                null,
                null,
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

    private static Result listForms(Invocation call) {
        Optional<SavedAccount> sender = call.option("--from").map(call::account);
        Chain chain = sender.map(account -> call.workspace().chains().byId(account.chain()))
                .orElseGet(call::chain);
        List<Form> offered = sender.map(
                        account -> SharedAccounts.in(call.workspace().store(), chain, chain.network(account.network()))
                                .forms(account.address()))
                .orElseGet(() -> chain.forms(call.network(chain)));
        ObjectNode json = Json.object();
        ArrayNode forms = json.putArray("forms");
        List<String> lines = new ArrayList<>();
        for (Form form : offered) {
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
