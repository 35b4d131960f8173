package org.countersign.app.cli;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.zxing.Result;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.countersign.app.files.AccountsFile;
import org.countersign.app.files.ImportedRecords;
import org.countersign.app.store.Accounts;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;
import picocli.CommandLine.Model.CommandSpec;

/** {@code accounts}. */
final class AccountsCommand extends RecordsCommand {
    @Override
    public String name() {
        return "accounts";
    }

    @Override
    public List<String> description() {
        return List.of(
                "List, export or import your accounts.",
                "An imported name is shown as imported until you confirm it.",
                "Example: countersign accounts import accounts.json --dry-run");
    }

    @Override
    List<String> actions() {
        return List.of("list", "export", "import FILE", "confirm ADDRESS", "remove ADDRESS");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        super.declare(spec, chains);
        RecordsImport.declare(spec);
    }

    @Override
    Result run(Invocation call, String action, String argument) {
        return switch (action) {
            case "list" -> list(call, chosen(call));
            case "export" -> {
                String file = AccountsFile.write(chosen(call));
                yield new Result((ObjectNode) Json.parse(file), file, file, Exit.DONE);
            }
            case "import" -> RecordsImport.run(call, ImportedRecords.Kind.ACCOUNTS, argument);
            default -> change(call, action.equals("confirm"), argument);
        };
    }

    private static List<SavedAccount> chosen(Invocation call) {
        Predicate<String> onChain = chainFilter(call);
        return call.workspace().store().accounts().all().stream()
                .filter(account -> onChain.test(account.chain()) && isOnNetwork(call, account.network()))
                .toList();
    }

    private Result change(Invocation call, boolean confirm, String address) {
        SavedAccount account = theOne(
                chosen(call).stream()
                        .filter(each -> each.address().equals(Text.withoutSpace(address)))
                        .toList(),
                address,
                "Choose one with --network.");
        Accounts accounts = call.workspace().store().accounts();
        if (confirm) {
            accounts.confirmName(account);
        } else {
            accounts.remove(account);
        }
        call.console().note(confirm ? "The name is confirmed." : "The account is removed. Its funds are not affected.");
        return list(call, List.of(confirm ? account.from(account.origin(), false) : account));
    }

    private Result list(Invocation call, List<SavedAccount> accounts) {
        ObjectNode json = Json.object();
        ArrayNode list = json.putArray(name());
        accounts.forEach(account -> put(list.addObject(), account));
        return new Result(json, listing(accounts.stream().map(account -> lines(call, account)), "No accounts."));
    }

    static void put(ObjectNode json, SavedAccount account) {
        AccountsFile.entry(json, account)
                .put("origin", account.origin().id())
                .put("nameImported", account.nameImported())
                .put("verifiedAt", Objects.toString(account.verifiedAt(), null));
    }

    private static List<String> lines(Invocation call, SavedAccount account) {
        String network = call.workspace()
                .chains()
                .byId(account.chain())
                .network(account.network())
                .label();
        return List.of(
                account.shownName().label(),
                account.address(),
                String.join(
                                ", ",
                                network,
                                requireNonNullElse(account.path(), "address only"),
                                originInWords(account.origin()))
                        + (account.verifiedAt() == null ? "" : ", verified"));
    }
}
