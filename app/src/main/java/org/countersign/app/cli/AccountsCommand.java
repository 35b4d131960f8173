package org.countersign.app.cli;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.zxing.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.countersign.app.core.SharedAccounts;
import org.countersign.app.files.AccountsFile;
import org.countersign.app.files.ContactCheck;
import org.countersign.app.files.ImportedRecords;
import org.countersign.app.store.Accounts;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.AccountControl;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Sharing;
import org.countersign.chains.form.Values;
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
                "List, export or import your accounts, or add a shared one.",
                "An imported name is shown as imported until you confirm it.",
                "Example: countersign accounts import accounts.json --dry-run");
    }

    @Override
    List<String> actions() {
        return List.of(
                "list",
                "export",
                "import FILE",
                "add-multisig SIGNER...",
                "add-proxied ADDRESS",
                "confirm ADDRESS",
                "remove ADDRESS");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        super.declare(spec, chains);
        RecordsImport.declare(spec);
        Flags.value(
                spec,
                MultisigAddressCommand.THRESHOLD,
                "N",
                "For add-multisig: how many of the signers must approve a call.");
        Flags.value(
                spec,
                "--signer",
                "ADDRESS",
                "For add-proxied: its proxy, as an address or the name of a saved account.");
        Flags.value(spec, "--name", "NAME", "What to call an added account.");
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
            case "add-multisig" ->
                add(
                        call,
                        MultisigAddressCommand.described(
                                call,
                                call.parameters().subList(1, call.parameters().size()),
                                name(call, "Multisig")));
            case "add-proxied" -> add(call, proxied(call, argument));
            default -> change(call, action.equals("confirm"), argument);
        };
    }

    private static SavedAccount proxied(Invocation call, String address) {
        Chain chain = MultisigAddressCommand.chainOf(call);
        String proxy =
                Values.NONE.with("signer", call.option("--signer").orElse("")).text("signer");
        return SharedAccounts.controlled(
                chain,
                call.network(chain),
                call.address(chain, address),
                new AccountControl.Proxy(call.address(chain, proxy)),
                name(call, "Proxied"));
    }

    private static String name(Invocation call, String kind) {
        Set<String> taken = call.workspace().store().accounts().all().stream()
                .map(SavedAccount::name)
                .collect(Collectors.toSet());
        return call.option("--name")
                .map(ContactCheck::name)
                .orElseGet(() -> IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> kind + " " + number)
                        .filter(name -> !taken.contains(name))
                        .findFirst()
                        .orElseThrow());
    }

    private Result add(Invocation call, SavedAccount account) {
        Accounts accounts = call.workspace().store().accounts();
        accounts.add(List.of(account));
        if (call.option("--name").isPresent()) {
            accounts.rename(account, account.name());
        }
        call.console().note("The account is saved.");
        return list(call, accounts.all().stream().filter(account::isSameAs).toList());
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
        accounts.forEach(account ->
                put(list.addObject(), fault(call, account).isEmpty() ? account : account.controlledBy(null)));
        return new Result(json, listing(accounts.stream().map(account -> lines(call, account)), "No accounts."));
    }

    static void put(ObjectNode json, SavedAccount account) {
        AccountsFile.entry(json, account)
                .put("origin", account.origin().id())
                .put("nameImported", account.nameImported())
                .put("verifiedAt", Objects.toString(account.verifiedAt(), null));
    }

    private static List<String> lines(Invocation call, SavedAccount account) {
        Chain chain = call.workspace().chains().byId(account.chain());
        Network network = chain.network(account.network());
        List<String> lines = new ArrayList<>(List.of(
                account.shownName().label(),
                account.address(),
                String.join(
                                ", ",
                                network.label(),
                                requireNonNullElse(account.path(), "address only"),
                                originInWords(account.origin()))
                        + (account.verifiedAt() == null ? "" : ", verified")));
        Optional<String> fault = fault(call, account);
        if (fault.isPresent()) {
            lines.add("DANGER: " + fault.get());
        } else if (account.control() instanceof AccountControl.Multisig multisig) {
            lines.add("A multisig that needs " + multisig.threshold() + " of:");
            multisig.signers().forEach(signer -> lines.add("  " + signer));
        } else if (account.control() instanceof AccountControl.Proxy proxy) {
            lines.add("Through its proxy " + proxy.address());
        }
        return lines;
    }

    /** Why its saved signers or proxy cannot be this account's. */
    private static Optional<String> fault(Invocation call, SavedAccount account) {
        Chain chain = call.workspace().chains().byId(account.chain());
        try {
            if (account.control() != null) {
                Sharing.of(chain).checked(chain.network(account.network()), account.address(), account.control());
            }
            return Optional.empty();
        } catch (InputException wrong) {
            return Optional.of(wrong.explanation().message());
        }
    }
}
