package org.countersign.app.window.review;

import java.util.List;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.core.Changes;
import org.countersign.app.window.kit.LongLists;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.review.Total;
import org.countersign.chains.text.Visible;
import org.kordamp.ikonli.javafx.FontIcon;

/** "What changes for you". A long group shows its totals and its first lines, and the rest on request. */
final class ChangesView {
    private static final int FIRST_LINES = 3;
    private static final int MOST_GROUPS = 12;
    private static final int LONGEST_LINE = 1500;

    private final Texts texts;

    ChangesView(Texts texts) {
        this.texts = texts;
    }

    void draw(Pane slot, List<Changes.Group> groups) {
        slot.getChildren().clear();
        LongLists.reveal(slot, groups, MOST_GROUPS, texts, this::group);
    }

    private Region group(Changes.Group group) {
        VBox body = new VBox(3, line(texts.get("changes." + group.topic(), group.account()), "change-title"));
        LongLists.reveal(body, group.totals(), FIRST_LINES + 1, texts, total -> line(total, "change-total"));
        for (Total net : group.net()) {
            String key = net.direction() == Total.Direction.OUT ? "changes.netLess" : "changes.netMore";
            body.getChildren().add(line(texts.get(key, Visible.line(net.amount().text())), "help"));
        }
        LongLists.reveal(body, group.sentences(), FIRST_LINES, texts, sentence -> line(sentence, "change-line"));
        body.setPrefWidth(0);
        HBox.setHgrow(body, Priority.ALWAYS);
        HBox row = new HBox(new FontIcon(icon(group.topic())), body);
        row.getStyleClass().add("change");
        Views.styleAs(row, group.topic());
        return row;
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
