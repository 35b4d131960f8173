package org.countersign.app.window;

import static java.util.Objects.requireNonNull;

import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import org.countersign.app.window.kit.Views;

/** The light and dark themes: AtlantaFX's Primer under our own stylesheet. */
final class Theme {
    static final String SETTING = "theme";

    private Theme() {}

    static void apply(Scene scene, boolean dark) {
        // The compiled form of the stylesheet loads several times faster than its text.
        Application.setUserAgentStylesheet("/atlantafx/base/theme/primer-" + (dark ? "dark" : "light") + ".bss");
        scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), dark);
        if (scene.getStylesheets().isEmpty()) {
            scene.getStylesheets().add(resource("countersign.css"));
        }
    }

    static String resource(String name) {
        return requireNonNull(Theme.class.getResource(Views.FOLDER + name), name)
                .toExternalForm();
    }
}
