package org.countersign.app.window.form;

import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.countersign.app.store.Contact;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.text.Visible;
import org.kordamp.ikonli.javafx.FontIcon;

/** Offers contacts and own accounts for an address field, by the part of a name that was typed into it. */
final class ContactPicker {
    private final TextField field;
    private final Entry entry;
    private final FormViewModel model;
    private final ContextMenu menu = new ContextMenu();

    private ContactPicker(TextField field, Entry entry, FormViewModel model) {
        this.field = field;
        this.entry = entry;
        this.model = model;
    }

    static HBox around(TextField field, Entry entry, FormViewModel model, Texts texts) {
        ContactPicker picker = new ContactPicker(field, entry, model);
        Button open = new Button("", new FontIcon("fth-users"));
        open.getStyleClass().add("button-icon");
        open.setAccessibleText(texts.get("form.pickContact"));
        open.setTooltip(new Tooltip(texts.get("form.pickContact")));
        open.setOnAction(event -> {
            if (!picker.offer(field.getText()) && !picker.offer("")) {
                MenuItem none = new MenuItem(texts.get("form.noContacts"));
                none.setDisable(true);
                picker.menu.getItems().setAll(none);
                picker.menu.show(field, Side.BOTTOM, 0, 0);
            }
        });
        field.textProperty().subscribe((before, text) -> {
            if (!field.isFocused() || text.isBlank() || !picker.offer(text)) {
                picker.menu.hide();
            }
        });
        field.getStyleClass().add("mono");
        HBox.setHgrow(field, Priority.ALWAYS);
        return new HBox(4, field, open);
    }

    private boolean offer(String typed) {
        menu.getItems().setAll(model.suggestions(typed).stream().map(this::item).toList());
        if (!menu.getItems().isEmpty() && !menu.isShowing()) {
            menu.show(field, Side.BOTTOM, 0, 0);
        }
        return !menu.getItems().isEmpty();
    }

    private MenuItem item(Contact contact) {
        MenuItem item = new MenuItem(Visible.line(contact.shownName().label()) + "   " + contact.address());
        item.setMnemonicParsing(false);
        item.getStyleClass().add("contact-choice");
        item.setOnAction(event -> model.pick(entry, contact));
        return item;
    }
}
