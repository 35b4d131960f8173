package org.countersign.app.window.kit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.countersign.app.window.session.Texts;
import org.jspecify.annotations.Nullable;

/** Loads FXML, and holds the few things that every controller does to its nodes. */
public final class Views {
    public static final String FOLDER = "/org/countersign/ui/";

    /** The list fills its spare room with empty cells, so they must not be tiny. */
    private static final double EMPTY_CELL = 60;

    private Views() {}

    public static <T extends Parent> T load(String name, Object controller, Texts texts, Class<T> type) {
        FXMLLoader loader = new FXMLLoader(Views.class.getResource(FOLDER + "views/" + name + ".fxml"), texts.bundle());
        loader.setController(controller);
        try {
            return type.cast(loader.load());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Parent load(String name, Object controller, Texts texts) {
        return load(name, controller, texts, Parent.class);
    }

    /** Shows the nodes, and gives them room, only while the condition holds. */
    public static void showWhen(ObservableValue<Boolean> condition, javafx.scene.Node... nodes) {
        for (javafx.scene.Node node : nodes) {
            node.visibleProperty().bind(condition);
            node.managedProperty().bind(node.visibleProperty());
        }
    }

    public static void show(boolean shown, javafx.scene.Node... nodes) {
        for (javafx.scene.Node node : nodes) {
            node.setVisible(shown);
            node.setManaged(shown);
        }
    }

    /** Gives a node one style class of a set, named after an enum's constants. */
    public static <E extends Enum<E>> void styleAs(javafx.scene.Node node, E constant) {
        for (E each : constant.getDeclaringClass().getEnumConstants()) {
            node.getStyleClass().remove(styleName(each));
        }
        node.getStyleClass().add(styleName(constant));
    }

    private static String styleName(Enum<?> constant) {
        return "is-" + constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <T> void nameItems(ComboBox<T> box, Function<T, String> name) {
        box.setConverter(converter(name));
    }

    /** For a control that shows items and is never typed into. */
    public static <T> StringConverter<T> converter(Function<T, String> name) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : name.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The box is not editable");
            }
        };
    }

    /** Fills a list with cells that are as wide as the list and wrap. Enter or a click opens one. */
    public static <T> void fill(
            ListView<T> list,
            ObservableList<T> items,
            Function<T, Region> draw,
            Function<T, String> spoken,
            Consumer<T> open) {
        list.setItems(items);
        list.setCellFactory(view -> new ListCell<>() {
            {
                setPrefWidth(0);
                setOnMouseClicked(event -> {
                    if (!isEmpty() && event.getButton() == MouseButton.PRIMARY) {
                        open.accept(getItem());
                    }
                });
            }

            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setGraphic(item == null || empty ? null : draw.apply(item));
                setAccessibleText(item == null || empty ? null : spoken.apply(item));
            }

            @Override
            protected double computePrefHeight(double width) {
                double inner = (width > 0 ? width : view.getWidth()) - snappedLeftInset() - snappedRightInset();
                return getGraphic() == null
                        ? EMPTY_CELL
                        : getGraphic().prefHeight(inner) + snappedTopInset() + snappedBottomInset();
            }

            @Override
            protected void layoutChildren() {
                if (getGraphic() != null) {
                    getGraphic()
                            .resizeRelocate(
                                    snappedLeftInset(),
                                    snappedTopInset(),
                                    getWidth() - snappedLeftInset() - snappedRightInset(),
                                    getHeight() - snappedTopInset() - snappedBottomInset());
                }
            }
        });
        list.setOnKeyPressed(event -> {
            T item = Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                    .orElse(list.getFocusModel().getFocusedItem());
            if (event.getCode() == KeyCode.ENTER && item != null) {
                open.accept(item);
            }
        });
    }

    public static Label badge(String text, String style) {
        Label badge = new Label(text);
        badge.getStyleClass().addAll("badge", style);
        badge.setMinWidth(Region.USE_PREF_SIZE);
        return badge;
    }

    public static Region spring() {
        Region spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }
}
