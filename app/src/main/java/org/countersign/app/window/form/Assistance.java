package org.countersign.app.window.form;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.countersign.app.online.Choice;

/** What a page adds to a form's bare fields. */
public final class Assistance {
    /** Whether the folded fields are shown. */
    public final BooleanProperty unfolded = new SimpleBooleanProperty();
    /** What a node lists, by the id of a field or column. One with no list is typed. */
    public final ObservableMap<String, List<Choice>> choices = FXCollections.observableHashMap();
    /** What the account can spend, in words. */
    public final StringProperty spendable = new SimpleStringProperty("");
    /** Fills in the most that a lone payment can be; holds null while that cannot be known. */
    public final ObjectProperty<Runnable> max = new SimpleObjectProperty<>();
    /** The first error beside any field, with that field's name. */
    public final StringProperty firstError = new SimpleStringProperty("");

    final Set<String> folded = new HashSet<>();
    final Set<String> listed = new HashSet<>();
}
