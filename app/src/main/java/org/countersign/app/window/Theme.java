package org.countersign.app.window;

import static java.util.Objects.requireNonNull;

import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import javafx.util.Subscription;
import org.countersign.app.window.kit.Views;

/** The light and dark themes: AtlantaFX's Primer under our own stylesheet. */
final class Theme {
    static final String SETTING = "theme";

    private static final PseudoClass DARK = PseudoClass.getPseudoClass("dark");

    private Theme() {}

    static void apply(Scene scene, boolean dark) {
        // The compiled form of the stylesheet loads several times faster than its text.
        Application.setUserAgentStylesheet("/atlantafx/base/theme/primer-" + (dark ? "dark" : "light") + ".bss");
        scene.getRoot().pseudoClassStateChanged(DARK, dark);
        if (scene.getStylesheets().isEmpty()) {
            scene.getStylesheets().addAll(resource("countersign.css"), resource("controlsfx.css"));
        }
    }

    /** A menu or pop-over has a root of its own, which must be told of the theme as it opens. */
    static Subscription followInPopups(ObservableValue<Boolean> dark) {
        return Window.getWindows()
                .subscribe(() -> Window.getWindows().stream()
                        .filter(PopupWindow.class::isInstance)
                        .forEach(popup -> popup.getScene().getRoot().pseudoClassStateChanged(DARK, dark.getValue())));
    }

    static String resource(String name) {
        return requireNonNull(Theme.class.getResource(Views.FOLDER + name), name)
                .toExternalForm();
    }
}
