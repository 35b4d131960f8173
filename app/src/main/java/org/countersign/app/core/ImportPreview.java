package org.countersign.app.core;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.files.ImportedRecords;
import org.countersign.app.files.ReadingNotes;
import org.countersign.app.store.Contact;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.store.Store;
import org.countersign.chains.review.Warning;
import org.jspecify.annotations.Nullable;

/** What an import would add, with each entry marked where it could pass for something that the user knows. */
public record ImportPreview(ImportedRecords.Kind kind, List<Line> lines, ReadingNotes notes) {
    /**
     * One entry, which is either an account or a contact.
     *
     * @param place its network, or a contact's chain
     * @param isNew false for one that is saved already, or stands earlier in the file; its name is then not taken
     */
    public record Line(
            @Nullable SavedAccount account,
            @Nullable Contact contact,
            String place,
            boolean isNew,
            List<Warning> marks) {
        public String name() {
            return account != null ? account.name() : requireNonNull(contact).name();
        }

        public String address() {
            return account != null ? account.address() : requireNonNull(contact).address();
        }

        public String memo() {
            return contact != null ? contact.memo() : "";
        }

        /** Whether the user should have to ask for it. */
        public boolean isDoubtful() {
            return marks.stream().anyMatch(mark -> mark.severity() != Warning.Severity.NOTE);
        }
    }

    /** Blocks on the store, and changes nothing. */
    public static ImportPreview of(ImportedRecords file, Workspace workspace) {
        return new ImportPreview(file.kind(), new ImportCheck(workspace).lines(file), file.notes());
    }

    /** Saves the chosen ones of the new entries, and returns their count. A watched account that is there gains its key. */
    public int save(Store store, Predicate<Line> chosen) {
        List<Line> added =
                lines.stream().filter(line -> line.isNew() && chosen.test(line)).toList();
        if (kind == ImportedRecords.Kind.CONTACTS) {
            return store.contacts()
                    .add(added.stream()
                            .map(line -> requireNonNull(line.contact()))
                            .toList());
        }
        Set<List<String>> saved =
                store.accounts().all().stream().map(ImportPreview::keyOf).collect(Collectors.toSet());
        Stream<SavedAccount> known = lines.stream()
                .map(line -> requireNonNull(line.account()))
                .filter(account -> saved.contains(keyOf(account)));
        store.accounts()
                .add(Stream.concat(added.stream().map(line -> requireNonNull(line.account())), known)
                        .toList());
        return added.size();
    }

    static List<String> keyOf(SavedAccount account) {
        return List.of(account.chain(), account.network(), account.address());
    }
}
