package org.countersign.app.window.contacts;

import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.countersign.app.core.ChainWords;
import org.countersign.app.store.Contact;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.chains.Chain;
import org.countersign.chains.form.Field;

/** The form for one contact. */
final class ContactEditor {
    private final ContactsViewModel model;

    @FXML
    private TextField name;

    @FXML
    private TextField address;

    @FXML
    private TextField memo;

    @FXML
    private ComboBox<String> memoType;

    @FXML
    private Paragraph chainName;

    @FXML
    private Paragraph nameError;

    @FXML
    private Paragraph addressError;

    @FXML
    private Paragraph memoError;

    @FXML
    private Button save;

    @FXML
    private Button discard;

    @FXML
    private Button remove;

    @FXML
    private HBox importedName;

    @FXML
    private Button confirmName;

    ContactEditor(ContactsViewModel model) {
        this.model = model;
    }

    @FXML
    void initialize() {
        name.textProperty().bindBidirectional(model.name);
        address.textProperty().bindBidirectional(model.address);
        memo.textProperty().bindBidirectional(model.memo);
        chainName.textProperty().bind(model.chain.map(Chain::name).orElse(""));
        memoType.setItems(model.memoTypes);
        memoType.valueProperty().bindBidirectional(model.memoType);
        Views.nameItems(
                memoType,
                type -> model.chain.get() == null
                        ? type
                        : ChainWords.of(model.chain.get())
                                .choice(Field.optional(Field.MEMO_TYPE, Field.Type.CHOICE), type));
        Views.showWhen(Bindings.isNotEmpty(model.memoTypes), memoType);
        Views.showWhen(model.edited.map(Contact::nameImported).orElse(false), importedName);
        confirmName.setOnAction(event -> model.confirmName());
        nameError.announce(model.nameError);
        addressError.announce(model.addressError);
        memoError.announce(model.memoError);
        Stream.of(name, address, memo).forEach(field -> field.setOnAction(event -> model.save()));
        save.setOnAction(event -> model.save());
        discard.setOnAction(event -> model.editing.set(false));
        Views.showWhen(model.edited.isNotNull(), remove);
        remove.setOnAction(event -> model.remove());
    }
}
