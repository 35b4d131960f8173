package org.countersign.app.window;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.PopupControl;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.stage.Window;
import javafx.util.Subscription;
import org.countersign.app.window.session.Services;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Secrets;
import org.jspecify.annotations.Nullable;

/** What holds everywhere in the window: dropping and pasting, the guard against secrets, and keyboard manners. */
final class SceneHabits {
    private static final KeyCombination PASTE = KeyCombination.valueOf("Shortcut+V");
    private static final KeyCombination SUBMIT = KeyCombination.valueOf("Shortcut+Enter");
    private static final KeyCombination FIND = KeyCombination.valueOf("Shortcut+F");
    private static final int LONGEST_TYPED = 200_000;
    private static final double MARGIN = 16;

    private final Scene scene;
    private final Services services;
    private boolean popupOpen;

    private SceneHabits(Scene scene, Services services) {
        this.scene = scene;
        this.services = services;
    }

    static Subscription install(Scene scene, Services services, Runnable paste) {
        SceneHabits habits = new SceneHabits(scene, services);
        scene.focusOwnerProperty().subscribe((before, owner) -> {
            if (owner instanceof TextInputControl input && input.getTextFormatter() == null && input.isEditable()) {
                input.setTextFormatter(new TextFormatter<>(habits::guard));
            }
            if (owner != null) {
                Platform.runLater(() -> habits.reveal(owner));
            }
        });
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> habits.onKey(event, paste));
        scene.setOnDragOver(event -> event.acceptTransferModes(TransferMode.COPY));
        scene.setOnDragDropped(event -> {
            FxDesktop.contentOf(event.getDragboard())
                    .ifPresent(content -> services.navigator().open(content, null, null));
            event.setDropCompleted(true);
        });
        return Window.getWindows().subscribe(habits::notePopups);
    }

    /** Drops a secret before it is drawn, and with it whatever part of it was typed already. */
    private TextFormatter.@Nullable Change guard(TextFormatter.Change change) {
        if (!change.isAdded()) {
            return change;
        }
        if (change.getControlNewText().length() > LONGEST_TYPED) {
            services.notices().problem(services.texts().get("notice.tooLongToType"));
            return null;
        }
        try {
            Secrets.refuse(change.getControlNewText());
            return change;
        } catch (InputException secret) {
            services.notices().failure(secret);
            // Setting the text also empties the undo history.
            Platform.runLater(() -> ((TextInputControl) change.getControl()).setText(""));
            return null;
        }
    }

    private void onKey(KeyEvent event, Runnable paste) {
        Node owner = scene.getFocusOwner();
        if (PASTE.match(event) && !(owner instanceof TextInputControl)) {
            paste.run();
        } else if (SUBMIT.match(event)) {
            shown(".primary").ifPresent(button -> ((Button) button).fire());
        } else if (FIND.match(event)) {
            shown("#search").ifPresent(Node::requestFocus);
        } else if (event.getCode() == KeyCode.ESCAPE) {
            if (!popupOpen) {
                shown("#cancel").or(() -> shown("#back")).ifPresent(button -> ((Button) button).fire());
            }
            return;
        } else if (event.getCode() == KeyCode.TAB
                && owner instanceof TextArea
                && !event.isControlDown()
                && !event.isShiftDown()) {
            // A text area would keep Tab for itself and trap the keyboard; it lets Ctrl+Tab move on.
            owner.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
        } else {
            return;
        }
        event.consume();
    }

    /** A menu gets Escape before the scene does and closes at once, so its closing counts only after that key's event. */
    private void notePopups() {
        popupOpen |= isAnyPopupOpen();
        Platform.runLater(() -> popupOpen = isAnyPopupOpen());
    }

    private static boolean isAnyPopupOpen() {
        return Window.getWindows().stream()
                .anyMatch(window -> window instanceof PopupControl && !(window instanceof Tooltip));
    }

    private Optional<Node> shown(String selector) {
        return scene.getRoot().lookupAll(selector).stream()
                .filter(node -> Stream.<Node>iterate(node, Objects::nonNull, Node::getParent)
                        .allMatch(Node::isVisible))
                .findFirst();
    }

    /** Scrolls so that the control with the focus can be seen. */
    private void reveal(Node owner) {
        for (Node parent = owner.getParent(); parent != null; parent = parent.getParent()) {
            if (parent instanceof ScrollPane pane && owner.getScene() != null) {
                scene.getRoot().layout();
                Bounds place = pane.getContent().sceneToLocal(owner.localToScene(owner.getLayoutBounds()));
                double view = pane.getViewportBounds().getHeight();
                double hidden = pane.getContent().getLayoutBounds().getHeight() - view;
                double top = Math.min(
                        Math.max(pane.getVvalue() * hidden, place.getMaxY() + MARGIN - view), place.getMinY() - MARGIN);
                if (hidden > 0 && place.getHeight() < view) {
                    pane.setVvalue(Math.max(0, Math.min(1, top / hidden)));
                }
                return;
            }
        }
    }
}
