package org.countersign.app.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import org.countersign.app.store.Contact;
import org.countersign.app.store.Origin;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.InputException;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/** The accounts, or the contacts, that a file holds. Each is marked as imported, and none is saved yet. */
public record ImportedRecords(Kind kind, List<SavedAccount> accounts, List<Contact> contacts, ReadingNotes notes) {
    public enum Kind {
        ACCOUNTS,
        CONTACTS
    }

    /** Whether it is JSON that holds accounts or contacts, whatever else may be wrong with it. */
    public static boolean isJson(String input) {
        String text = withoutComments(input);
        if (!looksLikeJson(text) || !(text.contains("address") || text.contains("accounts"))) {
            return false;
        }
        try {
            JsonNode json = Json.parse(text);
            return AccountsFile.isOne(json) || WalletExports.isOne(json);
        } catch (InputException damaged) {
            return false;
        }
    }

    /** Those on lines of their own in front. */
    private static String withoutComments(String text) {
        return text.replaceFirst("^(?:(?://|#).*+\\s*+){1,9}+", "");
    }

    private static boolean looksLikeJson(String text) {
        return Pattern.compile("\\{|\\[\\s*+[{\\]]").matcher(text).lookingAt();
    }

    /**
     * Reads an accounts file, a table of contacts, or an export of polkadot-js or Solar Desktop.
     *
     * @param encoding null to detect it
     */
    public static ImportedRecords read(byte[] content, @Nullable Charset encoding, Chains chains) {
        Encodings.Decoded decoded = CsvTable.decode(content, encoding);
        String text = withoutComments(Input.of(decoded.text()).text());
        if (!looksLikeJson(text)) {
            return contacts(ContactsCsv.table(content, encoding), chains);
        }
        JsonNode json = Json.parse(text);
        if (AccountsFile.isOne(json)) {
            return new ImportedRecords(
                    Kind.ACCOUNTS,
                    AccountsFile.read(json, chains),
                    List.of(),
                    new ReadingNotes(List.of(), List.of(), decoded.codePage()));
        }
        if (!WalletExports.isOne(json)) {
            throw new InputException(
                    "malformed",
                    "This JSON holds no list of accounts or contacts.",
                    "Choose an export of Countersign, the address book of polkadot-js, or Solar Desktop's list of wallets.");
        }
        return contacts(WalletExports.table(json, decoded.codePage()), chains);
    }

    private static ImportedRecords contacts(CsvTable table, Chains chains) {
        List<Contact> contacts = ContactsCsv.read(table, chains).stream()
                .map(contact -> contact.from(Origin.IMPORTED, true))
                .toList();
        return new ImportedRecords(Kind.CONTACTS, List.of(), contacts, ContactsCsv.notes(table));
    }
}
