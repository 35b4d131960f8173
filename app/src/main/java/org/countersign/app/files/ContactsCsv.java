package org.countersign.app.files;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.countersign.app.store.Contact;
import org.countersign.chains.InputException;
import org.countersign.chains.registry.Chains;
import org.jspecify.annotations.Nullable;

/** The address book as CSV. */
public final class ContactsCsv {
    private static final String NAME = "name";
    private static final String ADDRESS = "address";
    private static final String CHAIN = "chain";
    private static final String MEMO = "memo";
    private static final String MEMO_TYPE = "memo type";
    private static final String FORMAT = "format";
    private static final String VERSION = "countersign-contacts/1";
    private static final Set<Column.Role> NEEDED = Set.of(Column.Role.NAME, Column.Role.ADDRESS);
    private static final Set<Column.Role> USED = Set.of(
            Column.Role.NAME,
            Column.Role.ADDRESS,
            Column.Role.CHAIN,
            Column.Role.MEMO,
            Column.Role.MEMO_TYPE,
            Column.Role.FORMAT);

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
            return CsvTable.read(content, null, NEEDED).hasHeader();
        } catch (InputException e) {
            return false;
        }
    }

    /** All of the rows as they stand, or a refusal that names the first bad one. {@link ImportedRecords} marks their origin. */
    public static List<Contact> read(byte[] content, Chains chains) {
        return read(table(content, null), chains);
    }

    static CsvTable table(byte[] content, @Nullable Charset encoding) {
        CsvTable table = CsvTable.read(content, encoding, NEEDED);
        if (!table.hasHeader()) {
            throw new InputException(
                    "malformed",
                    "The table has no header row.",
                    "Add one with the titles name and address, and if you like chain, memo and memo type.");
        }
        return table;
    }

    static ReadingNotes notes(CsvTable table) {
        return table.notes(table.besides(USED), table.above());
    }

    static List<Contact> read(CsvTable table, Chains chains) {
        for (Column column : table.besides(USED)) {
            if (column.role() == Column.Role.LIKE_A_MEMO) {
                throw MemoColumns.unclear(column);
            }
        }
        ContactCheck check = new ContactCheck(chains);
        MemoColumns memos = new MemoColumns(table);
        Optional<Column> name = table.column(Column.Role.NAME);
        Optional<Column> address = table.column(Column.Role.ADDRESS);
        Optional<Column> chain = table.column(Column.Role.CHAIN);
        Optional<Column> format = table.column(Column.Role.FORMAT);
        return table.lines().stream()
                .map(line -> line.read(() -> {
                    checkVersion(line.cell(format));
                    MemoColumns.Memo memo = memos.in(line);
                    return check.of(
                            line.cell(chain),
                            CsvTable.unguarded(line.cell(name)),
                            line.cell(address),
                            memo.text(),
                            memo.type());
                }))
                .toList();
    }

    private static void checkVersion(String format) {
        if (format.startsWith("countersign-contacts/") && !format.equals(VERSION)) {
            throw new InputException(
                    "newer-format", "This file was written by a newer Countersign.", "Update Countersign to open it.");
        }
    }
}
