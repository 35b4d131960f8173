package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.zxing.Result;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.core.HistoryNames;
import org.countersign.app.core.workflow.Advice;
import org.countersign.app.core.workflow.Journal;
import org.countersign.app.files.HistoryCsv;
import org.countersign.app.files.RequestFile;
import org.countersign.app.files.SignedFile;
import org.countersign.app.store.History;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.store.Standing;
import org.countersign.app.store.Store;
import org.countersign.chains.InputException;
import org.countersign.chains.Signed;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;
import picocli.CommandLine.Model.CommandSpec;

/** {@code history}. */
final class HistoryCommand extends RecordsCommand {
    @Override
    public String name() {
        return "history";
    }

    @Override
    public List<String> description() {
        return List.of(
                "List or export what was prepared, signed and sent, or get an entry's file back.",
                "The states are the saved ones: no node is asked.",
                "Example: countersign history get 12 | countersign broadcast - --status");
    }

    @Override
    List<String> actions() {
        return List.of("list", "export", "get ENTRY");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        super.declare(spec, chains);
        Flags.flag(spec, "--unfinished", "Only what is still to be signed, sent or confirmed.");
        Flags.flag(
                spec, "--effects", "With export: one row for each payment, fee and other effect, for an accountant.");
        Flags.value(spec, "--search", "TEXT", "Only entries that hold this text, or an address with this name.");
        Flags.flag(
                spec,
                "--batch",
                "With get: all of the entry's batch that is signed, or else all that is not, as the entry is.");
    }

    @Override
    Result run(Invocation call, String action, String argument) {
        if (action.equals("get")) {
            return get(call, argument);
        }
        Store store = call.workspace().store();
        HistoryNames names =
                new HistoryNames(store.accounts().all(), store.contacts().all());
        String wanted = Text.strip(call.option("--search").orElse(""));
        Predicate<String> onChain = chainFilter(call);
        boolean export = action.equals("export");
        List<History.Entry> entries = store.history().searchAll(wanted, names.addressesOf(wanted)).stream()
                .filter(entry -> onChain.test(entry.chain()) && isOnNetwork(call, entry.network()))
                .filter(entry -> entry.isUnfinished() || !call.flag("--unfinished"))
                .filter(entry -> !(export && entry.isPrepared()))
                .toList();
        ObjectNode json = Json.object();
        ArrayNode list = json.putArray(name());
        entries.forEach(entry -> put(list.addObject(), entry, names));
        return export
                ? csv(
                        json,
                        call.flag("--effects")
                                ? new Journal(call.workspace()).effectsTable(entries)
                                : HistoryCsv.write(entries))
                : new Result(json, listing(entries.stream().map(entry -> lines(entry, names)), "No entries."));
    }

    private static void put(ObjectNode json, History.Entry entry, HistoryNames names) {
        Standing standing = entry.standing();
        json.put("entry", entry.id())
                .put("time", time(entry.signedAt()))
                .put("chain", entry.chain())
                .put("network", entry.network())
                .put("signer", entry.signer())
                .put("summary", entry.summary())
                .put("headline", names.in(entry.summary()))
                .put("id", entry.transactionId())
                .put("batch", entry.batch().isEmpty() ? null : entry.batch())
                .put("unfinished", entry.isUnfinished())
                .put("state", standing == null ? null : standing.state().id());
        if (standing != null) {
            json.put("since", time(standing.since()))
                    .put("detail", standing.detail())
                    .put("advice", Advice.after(standing.state()));
        }
    }

    private static List<String> lines(History.Entry entry, HistoryNames names) {
        Standing standing = entry.standing();
        List<String> lines = new ArrayList<>(List.of(
                entry.id() + ". " + names.in(entry.summary()),
                time(entry.signedAt()) + ", " + entry.chain() + " " + entry.network() + ", "
                        + names.in(entry.signer())));
        if (entry.transactionId() != null) {
            lines.add("Id: " + entry.transactionId());
        }
        if (standing != null) {
            lines.add(Stream.of(
                            "State: " + standing.state().id() + ".", standing.detail(), Advice.after(standing.state()))
                    .filter(sentence -> !sentence.isEmpty())
                    .collect(Collectors.joining(" ")));
        }
        return lines;
    }

    private static String time(Instant when) {
        return when.truncatedTo(ChronoUnit.SECONDS).toString();
    }

    /** By its number in the list, or by its transaction's id. Of several with one id, the newest has the most signatures. */
    private static Result get(Invocation call, String wanted) {
        Store store = call.workspace().store();
        History.Entry entry = store.history().searchAll("", List.of()).stream()
                .filter(each ->
                        wanted.equals(Long.toString(each.id())) || wanted.equalsIgnoreCase(each.transactionId()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "not-found",
                        "The history has no entry " + Visible.quote(wanted) + ".",
                        "Take its number or id from 'countersign history list'."));
        List<History.Entry> batch = call.flag("--batch")
                ? store.transactions().batch(entry.batch()).stream()
                        .filter(each -> each.isPrepared() == entry.isPrepared())
                        .toList()
                : List.of();
        List<History.Entry> entries = batch.isEmpty() ? List.of(entry) : batch;
        ObjectNode json = entry.isPrepared() ? requestFile(store, entries) : signedFile(store, entries);
        String text = Json.pretty(json);
        return new Result(json, text, text, Exit.DONE);
    }

    private static ObjectNode requestFile(Store store, List<History.Entry> entries) {
        History.Entry first = entries.get(0);
        Optional<SavedAccount> signer = store.accounts().of(first.chain()).stream()
                .filter(account -> account.network().equals(first.network())
                        && account.address().equals(first.signer()))
                .findFirst();
        return new RequestFile(
                        first.chain(),
                        first.network(),
                        entries.stream()
                                .map(entry ->
                                        store.transactions().request(entry).orElseThrow())
                                .toList(),
                        first.signer(),
                        signer.map(SavedAccount::path).orElse(null),
                        signer.map(SavedAccount::scheme).orElse(null),
                        first.signedAt(),
                        null,
                        List.of())
                .json();
    }

    /** A signed message is a file of its own kind. */
    private static ObjectNode signedFile(Store store, List<History.Entry> entries) {
        History.Entry first = entries.get(0);
        List<Signed> signed = entries.stream()
                .map(entry -> store.history().open(entry).signed())
                .toList();
        String text = signed.get(0).text();
        return first.transactionId() == null && text.startsWith("{")
                ? (ObjectNode) Json.parse(text)
                : SignedFile.of(first.chain(), first.network(), store.isPractice(), signed)
                        .json();
    }
}
