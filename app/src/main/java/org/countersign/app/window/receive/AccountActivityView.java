package org.countersign.app.window.receive;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Texts;
import org.kordamp.ikonli.javafx.FontIcon;

/** Draws an account's activity. No address in it can be copied or paid, since strangers can put theirs there. */
final class AccountActivityView {
    private static final int FIRST = 30;

    private AccountActivityView() {}

    static void place(VBox card, AccountActivityViewModel model, Texts texts) {
        Paragraph source = new Paragraph("", "help");
        source.textProperty().bind(model.source);
        Paragraph problem = new Paragraph("", "error");
        problem.textProperty().bind(model.question.problem);
        Paragraph empty = new Paragraph();
        empty.textProperty().bind(model.empty);
        VBox rows = new VBox();
        model.lines.subscribe(() -> fill(rows, model.lines, FIRST, texts));
        card.getChildren().addAll(source, problem, empty, rows);
    }

    /** One transfer can pay hundreds, so the rest wait behind a button. */
    private static void fill(VBox rows, List<ActivityLines.Line> lines, int most, Texts texts) {
        rows.getChildren()
                .setAll(lines.stream().limit(most).map(line -> row(line, texts)).toList());
        if (lines.size() > most) {
            Button more = new Button(texts.get("moves.more"));
            more.setOnAction(event -> {
                fill(rows, lines, most + FIRST, texts);
                rows.getChildren().get(most).requestFocus();
            });
            rows.getChildren().add(more);
        }
    }

    private static VBox row(ActivityLines.Line line, Texts texts) {
        FontIcon icon = new FontIcon(
                switch (line.direction()) {
                    case IN -> "fth-arrow-down-left";
                    case OUT -> "fth-arrow-up-right";
                    case SELF -> "fth-repeat";
                    case OTHER -> "fth-file-text";
                });
        HBox top = new HBox(8, icon, new Paragraph(line.title(), "strong"));
        top.setAlignment(Pos.CENTER_LEFT);
        if (line.dust()) {
            top.getChildren().add(Views.badge(texts.get("moves.dust"), "is-caution"));
        }
        if (!line.lookAlike().isEmpty()) {
            top.getChildren().add(Views.badge(texts.get("moves.lookAlike"), "is-danger"));
        }
        Paragraph time = new Paragraph(line.time(), "help");
        time.setMinWidth(Region.USE_PREF_SIZE);
        top.getChildren().addAll(Views.spring(), time);
        String dust = line.dust() && line.lookAlike().isEmpty() ? texts.get("moves.dust.help") : "";
        VBox row = new VBox(
                3,
                top,
                Paragraph.address(line.address()),
                new Paragraph(line.lookAlike(), "error"),
                new Paragraph(dust, "help"));
        line.notes().forEach(note -> row.getChildren().add(new Paragraph(note, "help")));
        row.getStyleClass().add("account-line");
        row.setFocusTraversable(true);
        row.setAccessibleText(String.join(
                ". ",
                line.title(),
                line.time(),
                line.lookAlike(),
                dust,
                line.address(),
                String.join(". ", line.notes())));
        return row;
    }
}
