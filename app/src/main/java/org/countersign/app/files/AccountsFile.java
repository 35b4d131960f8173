package org.countersign.app.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.countersign.app.store.Origin;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.Account;
import org.countersign.chains.AccountControl;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Network;
import org.countersign.chains.Sharing;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.Explanation;

/** Accounts to be watched on another computer: addresses, paths and public keys, and nothing secret. */
public final class AccountsFile {
    private static final String FORMAT = "countersign-accounts";
    private static final int VERSION = 1;
    private static final String DEMO = "demo";

    private AccountsFile() {}

    public static boolean isOne(JsonNode json) {
        return json.path("format").asText().equals(FORMAT);
    }

    /** A file with any of the demo's accounts says so, and then says of each whether it is one. */
    public static String write(List<SavedAccount> accounts) {
        boolean demo = accounts.stream().anyMatch(account -> account.origin() == Origin.DEMO);
        ObjectNode json =
                Json.object().put("format", FORMAT).put("version", VERSION).put(DEMO, demo);
        ArrayNode list = json.putArray("accounts");
        for (SavedAccount account : accounts) {
            ObjectNode entry = entry(list.addObject(), account);
            if (demo) {
                entry.put(DEMO, account.origin() == Origin.DEMO);
            }
        }
        return Json.pretty(json);
    }

    /** Adds what the file says of one account. */
    public static ObjectNode entry(ObjectNode json, SavedAccount account) {
        json.put("name", account.name())
                .put("chain", account.chain())
                .put("network", account.network())
                .put("address", account.address())
                .put("path", account.path())
                .put("scheme", account.scheme())
                .put("publicKey", account.publicKey());
        return ControlJson.put(json, account.control());
    }

    /** A file can claim no wallet and no verification: those come only from a Ledger on this computer. */
    public static List<SavedAccount> read(JsonNode json, Chains chains) {
        Json.checkVersion(json, VERSION);
        JsonNode entries = Json.required(json, "accounts");
        if (!entries.isArray()) {
            throw InputException.malformed("\"accounts\" must be a list.");
        }
        boolean demo = json.path(DEMO).asBoolean();
        return entries.valueStream()
                .map(entry -> account(entry, chains)
                        .from(entry.path(DEMO).asBoolean(demo) ? Origin.DEMO : Origin.IMPORTED, true))
                .toList();
    }

    private static SavedAccount account(JsonNode entry, Chains chains) {
        Chain chain = chains.byId(Json.text(entry, "chain"));
        Network network = chain.network(Json.text(entry, "network"));
        String address = chain.keys().canonical(network, Json.text(entry, "address"));
        String name = name(entry);
        AccountControl control = ControlJson.in(entry)
                .map(given -> Sharing.of(chain).checked(network, address, given))
                .orElse(null);
        if (!entry.hasNonNull("publicKey")) {
            return SavedAccount.watched(chain, network, address, name).controlledBy(control);
        }
        byte[] publicKey = Json.hex(entry, "publicKey");
        String derived = chain.keys().address(network, publicKey);
        if (!chain.keys().canonical(network, derived).equals(address)) {
            throw InputException.malformed(
                    "The public key of " + Visible.quote(name) + " does not belong to its address.");
        }
        KeySpec key = chain.keys().key(network, Bip32Path.parse(Json.text(entry, "path")), Json.text(entry, "scheme"));
        return SavedAccount.of(chain, new Account(key, publicKey, derived), name, null)
                .controlledBy(control);
    }

    /** The refusal belongs to the file, and not to a field of a form. */
    private static String name(JsonNode entry) {
        String name = Json.text(entry, "name");
        try {
            return ContactCheck.name(name);
        } catch (InputException e) {
            Explanation words = e.explanation();
            throw new InputException(
                    words.code(),
                    "An account is called " + Visible.quote(name) + ". " + words.cause(),
                    words.nextStep());
        }
    }
}
