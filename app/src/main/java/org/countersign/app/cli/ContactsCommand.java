package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.zxing.Result;
import java.util.List;
import java.util.function.Predicate;
import org.countersign.app.files.ContactsCsv;
import org.countersign.app.files.ImportedRecords;
import org.countersign.app.store.Contact;
import org.countersign.app.store.Contacts;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;
import picocli.CommandLine.Model.CommandSpec;

/** {@code contacts}. */
final class ContactsCommand extends RecordsCommand {
    @Override
    public String name() {
        return "contacts";
    }

    @Override
    public List<String> description() {
        return List.of(
                "List, export or import your contacts.",
                "It imports CSV, the address book of polkadot-js, and Solar Desktop's list of wallets."
                        + " An imported name is shown as imported until you confirm it.",
                "Example: countersign contacts import friends.csv --dry-run");
    }

    @Override
    List<String> actions() {
        return List.of("list", "export", "import FILE", "confirm ADDRESS", "remove ADDRESS");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        super.declare(spec, chains);
        RecordsImport.declare(spec);
        Flags.value(spec, "--memo", "TEXT", "Which contact to confirm or remove, of several with one address.");
    }

    @Override
    Result run(Invocation call, String action, String argument) {
        return switch (action) {
            case "list" -> list(call, chosen(call));
            case "export" -> {
                List<Contact> contacts = chosen(call);
                yield csv(list(call, contacts).json(), ContactsCsv.write(contacts));
            }
            case "import" -> RecordsImport.run(call, ImportedRecords.Kind.CONTACTS, argument);
            default -> change(call, action.equals("confirm"), argument);
        };
    }

    private static List<Contact> chosen(Invocation call) {
        Predicate<String> onChain = chainFilter(call);
        return call.workspace().store().contacts().all().stream()
                .filter(contact -> onChain.test(contact.chain()))
                .toList();
    }

    private Result change(Invocation call, boolean confirm, String address) {
        Contact contact = theOne(
                chosen(call).stream()
                        .filter(each -> each.address().equals(Text.withoutSpace(address)))
                        .filter(each ->
                                call.option("--memo").orElse(each.memo()).equals(each.memo()))
                        .toList(),
                address,
                "Choose one with --memo.");
        Contacts contacts = call.workspace().store().contacts();
        if (confirm) {
            contacts.confirmName(contact);
        } else {
            contacts.remove(contact);
        }
        call.console().note(confirm ? "The name is confirmed." : "The contact is removed.");
        return list(call, List.of(confirm ? contact.from(contact.origin(), false) : contact));
    }

    private Result list(Invocation call, List<Contact> contacts) {
        ObjectNode json = Json.object();
        ArrayNode list = json.putArray(name());
        contacts.forEach(contact -> put(list.addObject(), contact));
        return new Result(json, listing(contacts.stream().map(contact -> lines(call, contact)), "No contacts."));
    }

    static void put(ObjectNode json, Contact contact) {
        json.put("name", contact.name())
                .put("chain", contact.chain())
                .put("address", contact.address())
                .put("memo", contact.memo())
                .put("memoType", contact.memoType())
                .put("origin", contact.origin().id())
                .put("nameImported", contact.nameImported());
    }

    private static List<String> lines(Invocation call, Contact contact) {
        String memo =
                (contact.memoType().isEmpty() ? ", memo " : ", " + contact.memoType() + " memo ") + contact.memo();
        return List.of(
                contact.shownName().label(),
                contact.address(),
                call.workspace().chains().byId(contact.chain()).name() + ", " + originInWords(contact.origin())
                        + (contact.memo().isEmpty() ? "" : memo));
    }
}
