package org.countersign.app.window.kit;

import java.util.List;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.window.session.Texts;

/** Draws a list a few items at a time, so that a long one neither stalls the window nor buries what follows it. */
public final class LongLists {
    private static final int NEXT = 50;

    private LongLists() {}

    /** Adds the first items, and a button for the next ones. One more item takes no more room than that button. */
    public static <T> void reveal(Pane slot, List<T> items, int count, Texts texts, Function<T, Region> draw) {
        int shown = items.size() <= count + 1 ? items.size() : count;
        items.stream().limit(shown).map(draw).forEach(slot.getChildren()::add);
        if (shown < items.size()) {
            VBox rest = new VBox(3);
            Button more = new Button(texts.get("action.showMore", items.size() - shown));
            more.getStyleClass().addAll("flat", "accent", "small", "show-more");
            more.setOnAction(event -> {
                rest.getChildren().clear();
                reveal(rest, items.subList(shown, items.size()), NEXT, texts, draw);
                rest.getChildren().get(0).requestFocus();
            });
            rest.getChildren().add(more);
            slot.getChildren().add(rest);
        }
    }
}
