package org.countersign.app.window.contacts;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import org.countersign.app.files.ContactCheck;
import org.countersign.app.files.ContactsCsv;
import org.countersign.app.files.ImportedRecords;
import org.countersign.app.files.UserFiles;
import org.countersign.app.store.Contact;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.Exchange;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.Records;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** The list of contacts, and the one being edited. */
final class ContactsViewModel {
    final StringProperty search = new SimpleStringProperty("");
    final FilteredList<Contact> shown;

    final BooleanProperty editing = new SimpleBooleanProperty();
    final ObjectProperty<Contact> edited = new SimpleObjectProperty<>();
    final StringProperty name = new SimpleStringProperty("");
    final StringProperty address = new SimpleStringProperty("");
    final StringProperty memo = new SimpleStringProperty("");
    final ObjectProperty<String> memoType = new SimpleObjectProperty<>();
    final ObservableList<String> memoTypes = FXCollections.observableArrayList();
    final ObjectProperty<Chain> chain = new SimpleObjectProperty<>();
    final StringProperty nameError = new SimpleStringProperty("");
    final StringProperty addressError = new SimpleStringProperty("");
    final StringProperty memoError = new SimpleStringProperty("");

    private final Chains chains;
    private final Records records;
    private final Exchange exchange;
    private final Navigator navigator;
    private final Background background;
    private final Notices notices;
    private final Texts texts;

    private final ContactCheck check;

    ContactsViewModel(
            Chains chains,
            Records records,
            Exchange exchange,
            Navigator navigator,
            Background background,
            Notices notices,
            Texts texts) {
        this.chains = chains;
        this.records = records;
        this.exchange = exchange;
        this.navigator = navigator;
        this.background = background;
        this.notices = notices;
        this.texts = texts;
        check = new ContactCheck(chains);
        shown = new FilteredList<>(records.contacts());
        search.subscribe(text -> {
            String wanted = Text.strip(text).toLowerCase(Locale.ROOT);
            shown.setPredicate(contact -> Stream.of(contact.name(), contact.address(), contact.chain(), contact.memo())
                    .anyMatch(part -> part.toLowerCase(Locale.ROOT).contains(wanted)));
        });
        address.subscribe((before, typed) -> {
            chain.set(check.chainOf(Text.withoutSpace(typed), chains.all()).orElse(null));
            memoTypes.setAll(chain.get() == null ? List.of() : ContactCheck.memoTypes(chain.get()));
        });
    }

    String describe(Contact contact) {
        String chainName = chains.byId(contact.chain()).name();
        return contact.memo().isEmpty()
                ? chainName
                : texts.get("contacts.withMemo", chainName, Visible.line(contact.memo()));
    }

    void edit(@Nullable Contact contact, String startAddress) {
        edited.set(contact);
        name.set(contact == null ? "" : contact.name());
        address.set(contact == null ? startAddress : contact.address());
        memo.set(contact == null ? "" : contact.memo());
        memoType.set(contact == null || contact.memoType().isEmpty() ? null : contact.memoType());
        clearErrors();
        editing.set(true);
    }

    void save() {
        clearErrors();
        try {
            Contact old = edited.get();
            Contact typed = check.of("", name.get(), address.get(), memo.get(), requireNonNullElse(memoType.get(), ""));
            // What the user left as it was keeps its origin.
            Contact contact = old == null || !old.address().equals(typed.address())
                    ? typed
                    : typed.from(old.origin(), old.nameImported() && old.name().equals(typed.name()));
            records.change(store -> store.contacts().save(old, contact), () -> editing.set(false));
        } catch (InputException e) {
            StringProperty beside =
                    switch (e.field().orElse("")) {
                        case ContactCheck.NAME -> nameError;
                        case ContactCheck.ADDRESS -> addressError;
                        default -> memoError;
                    };
            beside.set(texts.failure(e));
        }
    }

    void remove() {
        Contact contact = edited.get();
        records.change(store -> store.contacts().remove(contact), () -> {
            editing.set(false);
            notices.tell("contacts.removed", Visible.line(contact.name()));
        });
    }

    /** The user vouches for the contact as it was imported. What has been typed over it stays in the editor. */
    void confirmName() {
        Contact contact = edited.get();
        records.change(store -> store.contacts().confirmName(contact), () -> {
            if (contact.equals(edited.get())) {
                edited.set(contact.from(contact.origin(), false));
            }
            notices.tell("origin.confirmed");
        });
    }

    void chooseImport() {
        exchange.chooseContent()
                .ifPresent(content -> background.run(
                        () -> {
                            byte[] file = content.get();
                            ImportedRecords.Kind kind =
                                    ImportedRecords.read(file, null, chains).kind();
                            return (Runnable) () -> navigator.offerImport(kind, file);
                        },
                        Runnable::run,
                        notices::failure));
    }

    void exportAll() {
        List<Contact> contacts = List.copyOf(records.contacts());
        exchange.save(UserFiles.safeName("contacts", "csv"), () -> ContactsCsv.write(contacts));
    }

    private void clearErrors() {
        Stream.of(nameError, addressError, memoError).forEach(error -> error.set(""));
    }
}
