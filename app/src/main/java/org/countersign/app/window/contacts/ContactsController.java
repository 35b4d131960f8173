package org.countersign.app.window.contacts;

import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.store.Contact;
import org.countersign.app.store.Origin;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** The contacts page. */
public final class ContactsController {
    private final Services services;
    private final ContactsViewModel model;
    private final Page page;

    @FXML
    private HBox actions;

    @FXML
    private Button add;

    @FXML
    private Button importContacts;

    @FXML
    private Button exportContacts;

    @FXML
    private TextField search;

    @FXML
    private ListView<Contact> contacts;

    @FXML
    private Paragraph placeholder;

    @FXML
    private VBox editor;

    public ContactsController(Services services) {
        this.services = services;
        model = new ContactsViewModel(
                services.chains(),
                services.records(),
                services.exchange(),
                services.navigator(),
                services.background(),
                services.notices(),
                services.texts());
        page = Page.of(Views.load("contacts", this, services.texts()), services.device()::needAny);
    }

    public Page page() {
        return page;
    }

    public void add(String startAddress) {
        edit(null, startAddress);
    }

    private void edit(@Nullable Contact contact, String startAddress) {
        model.edit(contact, startAddress);
        if (editor.getChildren().isEmpty()) {
            editor.getChildren().add(Views.load("contact", new ContactEditor(model), services.texts()));
        }
        editor.applyCss();
        Platform.runLater(editor.lookup("#name")::requestFocus);
    }

    @FXML
    void initialize() {
        Texts texts = services.texts();
        Views.showWhen(model.editing.not(), actions, search, contacts);
        Views.showWhen(model.editing, editor);

        search.textProperty().bindBidirectional(model.search);
        placeholder
                .textProperty()
                .bind(model.search.map(text -> texts.get(text.isEmpty() ? "contacts.empty" : "search.nothing")));
        Views.fill(contacts, model.shown, this::card, this::spoken, contact -> edit(contact, ""));
        add.setOnAction(event -> add(""));
        importContacts.setOnAction(event -> model.chooseImport());
        exportContacts
                .disableProperty()
                .bind(Bindings.isEmpty(services.records().contacts()));
        exportContacts.setOnAction(event -> model.exportAll());
    }

    private Region card(Contact contact) {
        HBox top = new HBox(8, new Paragraph(Visible.line(contact.name()), "item-title"), Views.spring());
        top.setAlignment(Pos.CENTER_LEFT);
        if (contact.origin() == Origin.DEMO && !services.workspace().isPractice()) {
            top.getChildren().add(Views.badge(services.texts().get("origin.demo"), "is-danger"));
        }
        if (contact.nameImported()) {
            top.getChildren().add(Views.badge(services.texts().get("origin.importedName"), "is-caution"));
        }
        return new VBox(4, top, Paragraph.address(contact.address()), new Paragraph(model.describe(contact), "help"));
    }

    private String spoken(Contact contact) {
        return Visible.line(contact.shownName().label()) + ", " + model.describe(contact);
    }
}
