package org.countersign.app.window;

import java.util.List;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Works the window with real key strokes alone, so a control that Tab cannot reach fails the test. */
record Keyboard(WindowDriver window) {
    private static final int MOST_TABS = 80;

    Keyboard press(String id) {
        tabTo(id);
        window.robot.push(KeyCode.SPACE);
        return this;
    }

    Keyboard type(String id, String text) {
        tabTo(id);
        window.robot.write(text, 0);
        return this;
    }

    /** Steps through a closed list with the arrow keys. */
    Keyboard choose(String id, String name) {
        tabTo(id);
        ComboBox<?> box = (ComboBox<?>) window.control(id);
        for (KeyCode arrow : List.of(KeyCode.DOWN, KeyCode.UP)) {
            for (int step = 0; step < window.onUi(box.getItems()::size); step++) {
                if (window.onUi(() -> chosen(box)).contains(name)) {
                    return this;
                }
                window.robot.push(arrow);
            }
        }
        throw new AssertionError(id + " has no " + name);
    }

    private static <T> String chosen(ComboBox<T> box) {
        return box.getValue() == null ? "" : box.getConverter().toString(box.getValue());
    }

    private void tabTo(String id) {
        window.control(id);
        for (int tabs = 0; tabs < MOST_TABS; tabs++) {
            if (window.onUi(() -> hasFocus(id))) {
                return;
            }
            window.onUi(() -> {
                Node focused = window.stage.getScene().getFocusOwner();
                Event.fireEvent(
                        focused == null ? window.stage.getScene() : focused,
                        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, false, false, false));
                return true;
            });
        }
        throw new AssertionError("Tab never reaches " + id);
    }

    private boolean hasFocus(String id) {
        Node focused = window.stage.getScene().getFocusOwner();
        return focused != null
                && (id.equals(focused.getId()) || focused.getStyleClass().contains(id));
    }
}
