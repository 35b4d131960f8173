package org.countersign.app.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.countersign.chains.text.Secrets;
import org.jspecify.annotations.Nullable;

/** The address book. An exchange's one address may stand in it several times, with different memos. */
public final class Contacts {
    private static final String SELECT =
            "SELECT chain, name, address, memo, memo_type, origin, name_imported FROM contacts ";
    private static final String ONE = " WHERE chain = ? AND address = ? AND memo = ?";
    private static final String BY_NAME = "ORDER BY name COLLATE NOCASE, id";

    private final Database database;

    Contacts(Database database) {
        this.database = database;
    }

    public List<Contact> all() {
        return database.query(SELECT + BY_NAME, Contacts::read);
    }

    public List<Contact> of(String chain) {
        return database.query(SELECT + "WHERE chain = ? " + BY_NAME, Contacts::read, chain);
    }

    /** Adds those that are new, leaves the others as they are, and returns how many were new. */
    public int add(List<Contact> contacts) {
        AtomicInteger added = new AtomicInteger();
        database.atomically(() -> contacts.forEach(contact -> added.addAndGet(insert("IGNORE", contact))));
        return added.get();
    }

    public void save(@Nullable Contact old, Contact contact) {
        database.atomically(() -> {
            if (old != null) {
                remove(old);
            }
            insert("REPLACE", contact);
        });
    }

    public void confirmName(Contact contact) {
        database.update(
                "UPDATE contacts SET name_imported = 0" + ONE, contact.chain(), contact.address(), contact.memo());
    }

    public void remove(Contact contact) {
        database.update("DELETE FROM contacts" + ONE, contact.chain(), contact.address(), contact.memo());
    }

    private int insert(String onConflict, Contact contact) {
        return database.update(
                "INSERT OR " + onConflict
                        + " INTO contacts (chain, name, address, memo, memo_type, origin, name_imported) VALUES (?, ?, ?, ?, ?, ?, ?)",
                contact.chain(),
                Secrets.refuse(contact.name()),
                contact.address(),
                Secrets.refuse(contact.memo()),
                contact.memoType(),
                contact.origin().id(),
                contact.nameImported());
    }

    private static Contact read(ResultSet row) throws SQLException {
        return new Contact(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getString(5),
                Origin.of(row.getString(6)),
                row.getBoolean(7));
    }
}
