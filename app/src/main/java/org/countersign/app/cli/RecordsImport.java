package org.countersign.app.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.countersign.app.core.ImportPreview;
import org.countersign.app.files.ImportedRecords;
import org.countersign.app.store.Contact;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Json;
import picocli.CommandLine.Model.CommandSpec;

/** {@code accounts import} and {@code contacts import}. The command line asks nothing, so the preview is its result. */
final class RecordsImport {
    private RecordsImport() {}

    static void declare(CommandSpec spec) {
        Flags.flag(spec, "--dry-run", "Show what an import would add, and save nothing.");
        Flags.flag(spec, "--skip-marked", "Import only the entries that have no danger or caution.");
        TableOptions.declare(spec);
    }

    static Subcommand.Result run(Invocation call, ImportedRecords.Kind kind, String file) {
        ImportedRecords records = ImportedRecords.read(
                call.read(file), TableOptions.encoding(call), call.workspace().chains());
        String noun = records.kind().name().toLowerCase(Locale.ROOT);
        if (records.kind() != kind) {
            throw new InputException(
                    "usage", "This file holds " + noun + ".", "Use 'countersign " + noun + " import'.");
        }
        checkChain(call, records);
        ImportPreview preview = ImportPreview.of(records, call.workspace());
        Predicate<ImportPreview.Line> chosen = line -> !(call.flag("--skip-marked") && line.isDoubtful());
        boolean dry = call.flag("--dry-run");
        int added = dry ? 0 : preview.save(call.workspace().store(), chosen);

        ObjectNode json = Json.object().put("added", added);
        ArrayNode list = json.putArray(noun);
        preview.lines().forEach(line -> put(list.addObject(), line, !dry && line.isNew() && chosen.test(line)));
        TableOptions.report(call, preview.notes(), json);
        long fresh = preview.lines().stream().filter(ImportPreview.Line::isNew).count();
        String counts = "New: " + fresh + ". Already there: " + (preview.lines().size() - fresh) + ". ";
        String outcome = dry ? "Nothing was saved." : "Added: " + added + ".";
        String advice = added == 0
                ? ""
                : "\nReviews mark a name as imported until you confirm it with 'countersign " + noun
                        + " confirm ADDRESS'.";
        String entries = RecordsCommand.listing(
                preview.lines().stream().map(line -> lines(line, chosen.test(line))), "The file has no entries.");
        return new Subcommand.Result(json, entries + "\n\n" + counts + outcome + advice);
    }

    private static void checkChain(Invocation call, ImportedRecords records) {
        Stream.concat(
                        records.accounts().stream().map(SavedAccount::chain),
                        records.contacts().stream().map(Contact::chain))
                .filter(RecordsCommand.chainFilter(call).negate())
                .findFirst()
                .ifPresent(other -> {
                    throw new InputException(
                            "wrong-chain",
                            "The file has an entry for " + other + ".",
                            "Leave out --chain to import it too.");
                });
    }

    private static void put(ObjectNode json, ImportPreview.Line line, boolean added) {
        if (line.account() != null) {
            AccountsCommand.put(json, line.account());
        } else {
            ContactsCommand.put(json, requireNonNull(line.contact()));
        }
        ArrayNode warnings = json.put("new", line.isNew()).put("added", added).putArray("warnings");
        line.marks()
                .forEach(mark -> warnings.addObject()
                        .put("code", mark.code())
                        .put("severity", mark.severity().name().toLowerCase(Locale.ROOT))
                        .put("message", mark.message()));
    }

    private static List<String> lines(ImportPreview.Line line, boolean chosen) {
        String standing = line.isNew() ? (chosen ? "new" : "skipped") : "already there";
        List<String> lines = new ArrayList<>(List.of(
                line.name(),
                line.address(),
                line.place() + ", " + standing + (line.memo().isEmpty() ? "" : ", memo " + line.memo())));
        line.marks().forEach(mark -> lines.add(mark.severity() + ": " + mark.message()));
        return lines;
    }
}
