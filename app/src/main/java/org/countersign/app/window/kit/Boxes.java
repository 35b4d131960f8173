package org.countersign.app.window.kit;

import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.collections.ObservableList;
import javafx.scene.control.ComboBox;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Texts;

/** Ties combo boxes to view-models. */
public final class Boxes {
    private Boxes() {}

    public static void accounts(
            ComboBox<KnownAccount> box,
            ObservableList<KnownAccount> accounts,
            ObjectProperty<KnownAccount> chosen,
            Texts texts) {
        Views.nameItems(
                box,
                known -> texts.get(
                        "account.withNetwork",
                        known.name(),
                        known.account().network().label()));
        box.setItems(accounts);
        follow(box, chosen);
    }

    /** Two-way, except that the box's passing emptiness while its items are replaced does not reach the model. */
    public static <T> void follow(ComboBox<T> box, Property<T> chosen) {
        chosen.subscribe(value -> box.setValue(value));
        box.valueProperty().subscribe((before, value) -> {
            if (value != null) {
                chosen.setValue(value);
            } else if (chosen.getValue() != null) {
                Platform.runLater(() -> box.setValue(chosen.getValue()));
            }
        });
    }
}
