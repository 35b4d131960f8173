package org.countersign.app.window.contacts;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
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
import org.countersign.app.files.UserFiles;
import org.countersign.app.store.Contact;
import org.countersign.app.window.session.Services;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** The list of contacts, the one being edited, and an import that waits for the user's yes. */
final class ContactsViewModel {
    final StringProperty search = new SimpleStringProperty("");
    final FilteredList<Contact> shown;
    final ObservableList<Contact> offered = FXCollections.observableArrayList();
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

    private final Services services;
    private final ContactCheck check;

    ContactsViewModel(Services services) {
        this.services = services;
        check = new ContactCheck(services.chains());
        shown = new FilteredList<>(services.records().contacts());
        search.subscribe(text -> {
            String wanted = Text.strip(text).toLowerCase(Locale.ROOT);
            shown.setPredicate(contact -> Stream.of(contact.name(), contact.address(), contact.chain(), contact.memo())
                    .anyMatch(part -> part.toLowerCase(Locale.ROOT).contains(wanted)));
        });
        address.subscribe((before, typed) -> {
            chain.set(check.chainOf(Text.withoutSpace(typed), services.chains().all())
                    .orElse(null));
            memoTypes.setAll(chain.get() == null ? List.of() : ContactCheck.memoTypes(chain.get()));
        });
    }

    String describe(Contact contact) {
        String chainName = services.chains().byId(contact.chain()).name();
        return contact.memo().isEmpty()
                ? chainName
                : services.texts().get("contacts.withMemo", chainName, Visible.line(contact.memo()));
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
            Contact contact =
                    check.of("", name.get(), address.get(), memo.get(), requireNonNullElse(memoType.get(), ""));
            services.records().change(store -> store.contacts().save(old, contact), () -> editing.set(false));
        } catch (InputException e) {
            StringProperty beside =
                    switch (e.field().orElse("")) {
                        case ContactCheck.NAME -> nameError;
                        case ContactCheck.ADDRESS -> addressError;
                        default -> memoError;
                    };
            beside.set(services.texts().failure(e));
        }
    }

    void remove() {
        Contact contact = edited.get();
        services.records().change(store -> store.contacts().remove(contact), () -> {
            editing.set(false);
            services.notices().tell("contacts.removed", Visible.line(contact.name()));
        });
    }

    void chooseImport() {
        services.exchange()
                .chooseContent()
                .ifPresent(content -> services.background()
                        .run(
                                () -> ContactsCsv.read(content.get(), services.chains()),
                                this::offer,
                                services.notices()::failure));
    }

    /** A name in the address book makes an address look trusted, so nothing gets there unseen. */
    void offer(List<Contact> contacts) {
        editing.set(false);
        offered.setAll(contacts);
        if (contacts.isEmpty()) {
            services.notices().tell("contacts.imported", 0, 0);
        }
    }

    void acceptImport() {
        List<Contact> contacts = List.copyOf(offered);
        AtomicInteger added = new AtomicInteger();
        services.records().change(store -> added.set(store.contacts().add(contacts)), () -> {
            offered.clear();
            services.notices().tell("contacts.imported", added.get(), contacts.size() - added.get());
        });
    }

    void exportAll() {
        List<Contact> contacts = List.copyOf(services.records().contacts());
        services.exchange().save(UserFiles.safeName("contacts", "csv"), () -> ContactsCsv.write(contacts));
    }

    private void clearErrors() {
        Stream.of(nameError, addressError, memoError).forEach(error -> error.set(""));
    }
}
