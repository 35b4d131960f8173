package org.countersign.app.window.review;

import java.util.List;
import javafx.collections.ObservableSet;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.LookAlike;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** A review's warnings, gravest first. Each danger has a box to tick, where something is still to be signed. */
final class WarningsView {
    private static final int MOST_AT_ONCE = 30;
    private static final int LONGEST = 1500;

    private final Briefing briefing;
    private final @Nullable ObservableSet<Warning> acknowledged;
    private final Texts texts;

    WarningsView(Briefing briefing, @Nullable ObservableSet<Warning> acknowledged, Texts texts) {
        this.briefing = briefing;
        this.acknowledged = acknowledged;
        this.texts = texts;
    }

    void draw(Pane slot) {
        slot.getChildren().clear();
        add(slot, briefing.review().leadingWarnings());
    }

    private void add(Pane slot, List<Warning> rest) {
        rest.stream().limit(MOST_AT_ONCE).map(this::callout).forEach(slot.getChildren()::add);
        if (rest.size() > MOST_AT_ONCE) {
            Button more = new Button(texts.get("review.moreWarnings", rest.size() - MOST_AT_ONCE));
            more.setOnAction(event -> {
                slot.getChildren().remove(more);
                add(slot, rest.subList(MOST_AT_ONCE, rest.size()));
            });
            slot.getChildren().add(more);
        }
    }

    private HBox callout(Warning warning) {
        String words = Visible.line(briefing.withNames(warning.message()));
        Paragraph message =
                new Paragraph(words.length() > LONGEST ? texts.get("changes.cut", words.substring(0, LONGEST)) : words);
        message.setFocusTraversable(true);
        message.setAccessibleText(texts.get("review.severity." + warning.severity()) + ": " + message.getText());
        VBox body = new VBox(6, message);
        LookAlike pair = briefing.lookAlikes().get(warning);
        if (pair != null) {
            body.getChildren()
                    .addAll(
                            compared("review.lookAlike.this", pair.address(), pair),
                            compared("review.lookAlike.known", pair.known(), pair));
        }
        if (acknowledged != null && warning.severity() == Warning.Severity.DANGER) {
            body.getChildren().add(acceptance(warning, acknowledged, message.getText()));
        }
        HBox callout = new HBox(
                new FontIcon(
                        switch (warning.severity()) {
                            case DANGER -> "fth-alert-octagon";
                            case CAUTION -> "fth-alert-triangle";
                            case NOTE -> "fth-info";
                        }),
                body);
        callout.getStyleClass().addAll("callout", "warning-callout");
        Views.styleAs(callout, warning.severity());
        return callout;
    }

    /** The address with each run of characters that differ from the other's marked, by a line as well as by colour. */
    private VBox compared(String titleKey, String address, LookAlike pair) {
        TextFlow characters = new TextFlow();
        int start = 0;
        for (int end = 1; end <= address.length(); end++) {
            if (end == address.length() || pair.differsAt(end) != pair.differsAt(start)) {
                javafx.scene.text.Text run = new javafx.scene.text.Text(address.substring(start, end));
                run.getStyleClass().addAll("mono", pair.differsAt(start) ? "differs" : "same");
                characters.getChildren().add(run);
                start = end;
            }
        }
        return new VBox(1, new Paragraph(texts.get(titleKey), "caption"), characters);
    }

    private CheckBox acceptance(Warning warning, ObservableSet<Warning> ticked, String words) {
        CheckBox accept = new CheckBox(texts.get("review.acknowledge"));
        accept.getStyleClass().add("acknowledge");
        accept.setAccessibleHelp(words);
        accept.setSelected(ticked.contains(warning));
        accept.selectedProperty().subscribe((before, selected) -> {
            if (selected) {
                ticked.add(warning);
            } else {
                ticked.remove(warning);
            }
        });
        return accept;
    }
}
