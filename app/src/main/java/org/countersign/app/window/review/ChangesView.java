package org.countersign.app.window.review;

import java.util.List;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.core.Changes;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.review.Total;
import org.countersign.chains.text.Visible;
import org.kordamp.ikonli.javafx.FontIcon;

/** "What changes for you". A long group shows its totals and its first lines, and the rest on request. */
final class ChangesView {
    private static final int FIRST_LINES = 3;
    private static final int MORE_LINES = 50;
    private static final int MOST_GROUPS = 12;
    private static final int LONGEST_LINE = 1500;

    private final Texts texts;

    ChangesView(Texts texts) {
        this.texts = texts;
    }

    void draw(Pane slot, List<Changes.Group> groups) {
        slot.getChildren().clear();
        reveal(slot, groups, MOST_GROUPS, this::group);
    }

    private Region group(Changes.Group group) {
        VBox body = new VBox(3, line(texts.get("changes." + group.topic(), group.account()), "change-title"));
        reveal(body, group.totals(), FIRST_LINES + 1, total -> line(total, "change-total"));
        for (Total net : group.net()) {
            String key = net.direction() == Total.Direction.OUT ? "changes.netLess" : "changes.netMore";
            body.getChildren().add(line(texts.get(key, Visible.line(net.amount().text())), "help"));
        }
        reveal(body, group.sentences(), FIRST_LINES, sentence -> line(sentence, "change-line"));
        body.setPrefWidth(0);
        HBox.setHgrow(body, Priority.ALWAYS);
        HBox row = new HBox(new FontIcon(icon(group.topic())), body);
        row.getStyleClass().add("change");
        Views.styleAs(row, group.topic());
        return row;
    }

    /** Draws the first items, and a button for the next ones. One more item takes no more room than that button. */
    private <T> void reveal(Pane slot, List<T> items, int count, Function<T, Region> draw) {
        int shown = items.size() <= count + 1 ? items.size() : count;
        items.stream().limit(shown).map(draw).forEach(slot.getChildren()::add);
        if (shown < items.size()) {
            VBox rest = new VBox(3);
            Button more = new Button(texts.get("changes.more", items.size() - shown));
            more.getStyleClass().addAll("flat", "accent", "small", "more-changes");
            more.setOnAction(event -> {
                rest.getChildren().clear();
                reveal(rest, items.subList(shown, items.size()), MORE_LINES, draw);
                rest.getChildren().get(0).requestFocus();
            });
            rest.getChildren().add(more);
            slot.getChildren().add(rest);
        }
    }

    private Paragraph line(String text, String style) {
        Paragraph line = new Paragraph(
                text.length() > LONGEST_LINE ? texts.get("changes.cut", text.substring(0, LONGEST_LINE)) : text, style);
        line.setFocusTraversable(true);
        return line;
    }

    private static String icon(Changes.Topic topic) {
        return switch (topic) {
            case LEAVES, LEAVES_ANOTHER -> "fth-arrow-up-right";
            case POWER_GIVEN -> "fth-key";
            case NOT_UNDERSTOOD -> "fth-help-circle";
            case ARRIVES -> "fth-arrow-down-left";
            case LOCKED -> "fth-lock";
            case UNLOCKED -> "fth-unlock";
            case POWER_REMOVED -> "fth-user-x";
            case SIGN_IN -> "fth-log-in";
            case OTHER -> "fth-edit-2";
            case FEE -> "fth-percent";
        };
    }
}
