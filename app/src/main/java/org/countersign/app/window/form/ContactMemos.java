package org.countersign.app.window.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.countersign.app.store.Contact;
import org.countersign.chains.form.Field;
import org.countersign.chains.text.Text;

/**
 * Keeps a contact's default memo with the contact: in the form's memo for a single recipient, and in the contact's own
 * row among several. A memo that the user typed is never replaced.
 */
final class ContactMemos {
    /** The form's fields, or a row's cells. */
    private record Place(List<Entry> entries) {
        String memo() {
            return Entry.among(entries, Field.MEMO)
                    .map(memo -> memo.value.get())
                    .orElse("");
        }

        void put(String memo, String type) {
            Entry.among(entries, Field.MEMO).ifPresent(entry -> entry.value.set(memo));
            Entry.among(entries, Field.MEMO_TYPE).ifPresent(entry -> {
                entry.reset();
                if (!type.isEmpty()) {
                    entry.value.set(type);
                }
            });
        }
    }

    private final Place form;
    private final Supplier<List<Contact>> addressBook;

    ContactMemos(List<Entry> fields, Supplier<List<Contact>> addressBook) {
        form = new Place(fields);
        this.addressBook = addressBook;
    }

    List<Contact> contactsAt(String typed) {
        String address = Text.withoutSpace(typed);
        return addressBook.get().stream()
                .filter(contact -> contact.address().equals(address))
                .toList();
    }

    /** A contact's memo must not stay behind for somebody else. */
    void release(Entry recipient, String address) {
        Place place = placeOf(recipient);
        if (isMemoOf(address, place)) {
            place.put("", "");
        }
    }

    /** Of several contacts with one address, the user has to pick. */
    void fill(Entry recipient) {
        List<Contact> matches = contactsAt(recipient.value.get());
        if (matches.size() == 1) {
            fill(recipient, matches.get(0));
        }
    }

    void fill(Entry recipient, Contact contact) {
        Place place = placeOf(recipient);
        if (place.memo().isEmpty() && !contact.memo().isEmpty()) {
            place.put(contact.memo(), contact.memoType());
        }
    }

    /** The same for the rows of a long list, which have no cells. */
    List<Map<String, String>> filled(List<Map<String, String>> rows, Field table) {
        Set<String> columns = table.columns().stream().map(Field::id).collect(Collectors.toSet());
        Map<String, List<Contact>> byAddress =
                addressBook.get().stream().collect(Collectors.groupingBy(Contact::address));
        return rows.stream()
                .map(row -> {
                    List<Contact> matches = byAddress.getOrDefault(row.getOrDefault(Field.TO, ""), List.of());
                    if (matches.size() != 1 || matches.get(0).memo().isEmpty() || row.containsKey(Field.MEMO)) {
                        return row;
                    }
                    Map<String, String> more = new HashMap<>(row);
                    more.put(Field.MEMO, matches.get(0).memo());
                    more.put(Field.MEMO_TYPE, matches.get(0).memoType());
                    more.keySet().retainAll(columns);
                    return more;
                })
                .toList();
    }

    /** Before a single recipient gets company, so that the others are not paid with that one's memo. */
    void moveIntoRow(List<Entry> row) {
        boolean isContacts = Entry.among(row, Field.TO)
                .filter(to -> isMemoOf(to.value.get(), form))
                .isPresent();
        Place own = new Place(row);
        if (isContacts && Entry.among(row, Field.MEMO).isPresent() && own.memo().isEmpty()) {
            own.put(
                    form.memo(),
                    Entry.among(form.entries(), Field.MEMO_TYPE)
                            .map(type -> type.value.get())
                            .orElse(""));
            form.put("", "");
        }
    }

    private boolean isMemoOf(String address, Place place) {
        return !place.memo().isEmpty()
                && contactsAt(address).stream()
                        .anyMatch(contact -> contact.memo().equals(place.memo()));
    }

    private Place placeOf(Entry recipient) {
        List<List<Entry>> rows = Entry.among(form.entries(), Field.PAYMENTS)
                .<List<List<Entry>>>map(table -> table.rows)
                .orElse(List.of());
        return rows.stream()
                .filter(row -> row.contains(recipient))
                .map(Place::new)
                .filter(row -> rows.size() > 1 || !row.memo().isEmpty())
                .findFirst()
                .orElse(form);
    }
}
