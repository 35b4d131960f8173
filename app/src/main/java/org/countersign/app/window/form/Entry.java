package org.countersign.app.window.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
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

    /** The ticker beside an amount. */
    final StringProperty unit = new SimpleStringProperty("");
    /** Whether the error came while the user was typing, and so must leave the focus where it is. */
    boolean errorWhileTyping;

    final ObservableList<Path> files = FXCollections.observableArrayList();
    final ObservableList<List<Entry>> rows = FXCollections.observableArrayList();
    /** Rows too many to edit one by one, by column. */
    final ObservableList<Map<String, String>> imported = FXCollections.observableArrayList();

    /** Whether a table shows the columns that a row may leave empty. */
    final BooleanProperty detailed = new SimpleBooleanProperty();

    Entry(Field field, String label, String help) {
        this.field = field;
        this.label = label;
        this.help = help;
        reset();
    }

    void reset() {
        value.set(initial());
    }

    String initial() {
        return field.type() == Field.Type.CHOICE && !field.required()
                ? field.choices().get(0)
                : "";
    }

    static Optional<Entry> among(List<Entry> entries, String id) {
        return entries.stream().filter(entry -> entry.field.id().equals(id)).findFirst();
    }

    /** Whether this is one of the columns of payments that a row may leave empty. */
    boolean isDetail() {
        return Set.of(Field.ASSET, Field.MEMO_TYPE, Field.MEMO).contains(field.id());
    }
}
