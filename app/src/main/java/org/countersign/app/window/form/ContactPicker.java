package org.countersign.app.window.form;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.textfield.AutoCompletionBinding;
import org.countersign.app.store.Contact;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.text.Visible;
import org.kordamp.ikonli.javafx.FontIcon;

/** Completes an address field from contacts and own accounts, by the part of a name that was typed into it. */
final class ContactPicker extends AutoCompletionBinding<Contact> {
    private final Entry entry;
    private final FormViewModel model;

    /** ControlsFX asks on a thread of its own, so it is handed what was found on the window's. */
    private ContactPicker(TextField field, Entry entry, FormViewModel model, AtomicReference<List<Contact>> found) {
        super(
                field,
                request -> found.get(),
                Views.converter(contact -> Visible.line(contact.shownName().label()) + "   " + contact.address()));
        this.entry = entry;
        this.model = model;
        // It is styled once before it has the window's stylesheets, and would log the colours that it lacks.
        getAutoCompletionPopup().setStyle("-fx-color: transparent; -fx-control-inner-background: transparent;");
    }

    static HBox around(TextField field, Entry entry, FormViewModel model, Texts texts) {
        AtomicReference<List<Contact>> found = new AtomicReference<>(List.of());
        ContactPicker picker = new ContactPicker(field, entry, model, found);
        picker.setDelay(0);
        picker.prefWidthProperty().bind(field.widthProperty());
        Consumer<List<Contact>> offer = contacts -> {
            boolean offering =
                    !contacts.isEmpty() || !requireNonNull(found.get()).isEmpty();
            found.set(contacts);
            if (offering) {
                picker.setUserInput(field.getText());
            }
        };
        Button open = new Button("", new FontIcon("fth-users"));
        open.getStyleClass().add("button-icon");
        open.setAccessibleText(texts.get("form.pickContact"));
        open.setTooltip(new Tooltip(texts.get("form.pickContact")));
        open.setOnAction(event -> {
            List<Contact> matching = model.suggestions(field.getText());
            List<Contact> contacts = matching.isEmpty() ? model.suggestions("") : matching;
            if (contacts.isEmpty()) {
                PopOver none = new PopOver(new Paragraph(texts.get("form.noContacts"), "popover-content"));
                none.setDetachable(false);
                none.setAnimated(false);
                none.setArrowLocation(PopOver.ArrowLocation.TOP_RIGHT);
                none.show(open);
            } else {
                field.requestFocus();
                offer.accept(contacts);
            }
        });
        field.textProperty()
                .subscribe((before, text) ->
                        offer.accept(field.isFocused() && !text.isBlank() ? model.suggestions(text) : List.of()));
        field.focusedProperty().subscribe((before, focused) -> {
            if (!focused) {
                found.set(List.of());
                picker.hidePopup();
            }
        });
        field.getStyleClass().add("mono");
        HBox.setHgrow(field, Priority.ALWAYS);
        return new HBox(4, field, open);
    }

    @Override
    protected void completeUserInput(Contact contact) {
        model.pick(entry, contact);
    }

    @Override
    public void dispose() {
        hidePopup();
    }
}
