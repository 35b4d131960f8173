package org.countersign.app.files;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.countersign.app.store.Contact;
import org.countersign.chains.InputException;
import org.countersign.chains.registry.Chains;

/** The address book as CSV. */
public final class ContactsCsv {
    private static final String NAME = "name";
    private static final String ADDRESS = "address";
    private static final String CHAIN = "chain";
    private static final String MEMO = "memo";
    private static final String MEMO_TYPE = "memo type";
    private static final String FORMAT = "format";
    private static final String VERSION = "countersign-contacts/1";
    private static final Map<String, String> TITLES = Map.of(
            NAME, "(contact|full)?name|label|contact",
            ADDRESS, "(wallet|account)?address|wallet",
            CHAIN, "(block)?chain",
            MEMO, "(default)?memo",
            MEMO_TYPE, "memotype",
            FORMAT, FORMAT);

    private ContactsCsv() {}

    public static byte[] write(List<Contact> contacts) {
        return CsvTable.write(
                List.of(NAME, CHAIN, ADDRESS, MEMO, MEMO_TYPE, FORMAT),
                contacts.stream()
                        .map(contact -> List.of(
                                contact.name(),
                                contact.chain(),
                                contact.address(),
                                contact.memo(),
                                contact.memoType(),
                                VERSION)));
    }

    /** Whether the content is a table with the header of an address book. */
    public static boolean isOne(byte[] content) {
        try {
            return CsvTable.read(content, TITLES, Set.of(NAME, ADDRESS)).hasHeader();
        } catch (InputException e) {
            return false;
        }
    }

    /** All of the rows, or a refusal that names the first bad one. */
    public static List<Contact> read(byte[] content, Chains chains) {
        CsvTable table = CsvTable.read(content, TITLES, Set.of(NAME, ADDRESS));
        if (!table.hasHeader()) {
            throw new InputException(
                    "malformed",
                    "The table has no header row.",
                    "Add one with the titles name and address, and if you like chain, memo and memo type.");
        }
        ContactCheck check = new ContactCheck(chains);
        return table.lines().stream()
                .map(line -> line.read(() -> {
                    UnaryOperator<String> cell = column -> CsvTable.unguarded(line.cell(table.column(column)));
                    if (cell.apply(FORMAT).startsWith("countersign-contacts/")
                            && !cell.apply(FORMAT).equals(VERSION)) {
                        throw new InputException(
                                "newer-format",
                                "This file was written by a newer Countersign.",
                                "Update Countersign to open it.");
                    }
                    return check.of(
                            cell.apply(CHAIN),
                            cell.apply(NAME),
                            cell.apply(ADDRESS),
                            cell.apply(MEMO),
                            cell.apply(MEMO_TYPE));
                }))
                .toList();
    }
}
