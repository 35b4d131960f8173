package org.countersign.app.window.receive;

import java.util.function.Consumer;
import javafx.scene.layout.VBox;
import org.countersign.app.online.Overview;
import org.countersign.app.window.kit.Views;

/** Draws an overview that no node gave, for tests of the whole window. */
public final class OverviewProbe {
    private OverviewProbe() {}

    public static boolean show(VBox slot, Overview overview, Consumer<Overview.Action> open) {
        Views.show(true, slot);
        return slot.getChildren().setAll(HoldingsView.sections(overview, open));
    }
}
