package org.countersign.app.window.kit;

import java.util.function.Supplier;
import javafx.scene.Parent;
import javafx.util.Subscription;

/**
 * A page of the window.
 *
 * @param enter runs each time it is shown; what it returns is ended when the page is left
 */
public record Page(Parent root, Supplier<Subscription> enter) {
    /** For a page that has nothing to end. */
    public static Page of(Parent root, Runnable enter) {
        return new Page(root, () -> {
            enter.run();
            return Subscription.EMPTY;
        });
    }
}
