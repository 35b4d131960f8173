package org.countersign.app.window.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SearchableComboBox;
import org.countersign.app.online.Choice;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** A field that a node has a list for: a searchable choice while there is a list, and else the plain input. */
final class ListedChoice {
    private final SearchableComboBox<Choice> box = new SearchableComboBox<>();
    private final BooleanProperty byHand = new SimpleBooleanProperty();
    private final Entry entry;
    private final Assistance assistance;
    private final Texts texts;
    private boolean following;

    ListedChoice(Entry entry, Assistance assistance, Texts texts) {
        this.entry = entry;
        this.assistance = assistance;
        this.texts = texts;
    }

    HBox around(Region plain, String id, String spoken) {
        box.setId(id);
        box.setAccessibleText(spoken);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setPrefWidth(FormView.NARROW_COLUMN);
        box.promptTextProperty().bind(entry.unit.map(unit -> unit.isEmpty() ? texts.get("form.choose") : unit));
        Views.nameItems(box, this::name);
        box.setCellFactory(list -> new ChoiceCell());
        box.valueProperty().subscribe((before, choice) -> {
            if (choice != null && !following) {
                entry.value.set(choice.value());
            }
        });
        // A search that is given up leaves the box empty, though the field keeps its value.
        box.showingProperty().subscribe((before, showing) -> {
            if (!showing) {
                Platform.runLater(this::follow);
            }
        });
        entry.value.subscribe(this::follow);
        assistance.choices.subscribe(this::follow);
        follow();
        Button swap = FormView.quiet("", "fth-edit-2", () -> byHand.set(!byHand.get()));
        swap.setId("type-" + id);
        swap.getStyleClass().add("button-icon");
        swap.setAccessibleText(texts.get("form.typeOrChoose"));
        swap.setTooltip(new Tooltip(texts.get("form.typeOrChoose")));
        BooleanBinding hasList = Bindings.createBooleanBinding(() -> !listed().isEmpty(), assistance.choices);
        // A list that arrives late must not take the field from under the user's hands.
        hasList.subscribe((before, now) ->
                byHand.set(now && plain.isFocusWithin() && !entry.value.get().isEmpty()));
        BooleanBinding choosing = hasList.and(byHand.not());
        Views.showWhen(hasList, swap);
        Views.showWhen(choosing, box);
        Views.showWhen(choosing.not(), plain);
        Stream.of(box, plain).forEach(control -> HBox.setHgrow(control, Priority.ALWAYS));
        return new HBox(4, box, plain, swap);
    }

    private List<Choice> listed() {
        return assistance.choices.getOrDefault(entry.field.id(), List.of());
    }

    /** A value that the node does not list is shown as it is, never as an empty box. */
    private void follow() {
        String value = entry.value.get();
        List<Choice> items = new ArrayList<>(listed());
        if (!value.isEmpty()
                && items.stream().noneMatch(choice -> choice.value().equals(value))) {
            items.add(new Choice(value, value, "", false));
        }
        following = true;
        if (!items.equals(box.getItems())) {
            box.setItems(FXCollections.observableArrayList(items));
        }
        box.setValue(items.stream()
                .filter(choice -> choice.value().equals(value))
                .findFirst()
                .orElse(null));
        following = false;
    }

    private String name(Choice choice) {
        String label = Visible.line(choice.label());
        return choice.refused() ? texts.get("form.refusedChoice", label) : label;
    }

    private final class ChoiceCell extends ListCell<Choice> {
        private static final double WIDTH = 480;
        private static final double NOTE_HEIGHT = 34;

        ChoiceCell() {
            getStyleClass().add("listed-choice");
        }

        @Override
        protected void updateItem(@Nullable Choice choice, boolean empty) {
            super.updateItem(choice, empty);
            if (choice == null || empty) {
                setGraphic(null);
                setAccessibleText(null);
                return;
            }
            Label note = new Label(Visible.line(choice.note()));
            note.getStyleClass().add(choice.refused() ? "error" : "help");
            note.setMaxWidth(WIDTH);
            note.setWrapText(true);
            note.setMinHeight(NOTE_HEIGHT);
            note.setAlignment(Pos.TOP_LEFT);
            setGraphic(new VBox(new Label(name(choice)), note));
            setAccessibleText(name(choice) + ". " + note.getText());
        }
    }
}
