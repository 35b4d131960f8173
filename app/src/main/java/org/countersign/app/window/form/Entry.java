package org.countersign.app.window.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.countersign.chains.form.Field;

/** One input on screen: a field, or one cell of a table. */
public final class Entry {
    final Field field;
    final String label;
    final String help;
    final StringProperty value = new SimpleStringProperty("");
    final StringProperty error = new SimpleStringProperty("");
    /** What an empty field will be taken as. */
    final StringProperty hint = new SimpleStringProperty("");
    /** The name that the user gave the address in it. */
    final StringProperty remark = new SimpleStringProperty("");

    final ObservableList<Path> files = FXCollections.observableArrayList();
    final ObservableList<List<Entry>> rows = FXCollections.observableArrayList();
    /** Rows too many to edit one by one, by column. */
    final ObservableList<Map<String, String>> imported = FXCollections.observableArrayList();

    Entry(Field field, String label, String help) {
        this.field = field;
        this.label = label;
        this.help = help;
        if (field.type() == Field.Type.CHOICE && !field.required()) {
            value.set(field.choices().get(0));
        }
    }
}
