package org.countersign.app.window.review;

import java.util.List;
import javafx.collections.ObservableSet;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.countersign.app.core.Briefing;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** A review on screen: the sentence, then warnings by severity, then our decoding beside the Ledger's screens. */
public final class BriefingView {
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");
    private static final int LONG_HEADLINE = 100;
    private static final int MOST_WARNINGS_AT_ONCE = 30;

    private final Services services;
    private final Parent root;

    @FXML
    private Paragraph headline;

    @FXML
    private HBox badges;

    @FXML
    private VBox warnings;

    @FXML
    private VBox fields;

    @FXML
    private VBox screens;

    @FXML
    private VBox deviceColumn;

    @FXML
    private VBox deviceNotes;

    public BriefingView(Services services) {
        this.services = services;
        root = Views.load("briefing", this, services.texts());
    }

    public Parent root() {
        return root;
    }

    /** For what is already signed: there is nothing to acknowledge, and no Ledger to compare with. */
    public void showSigned(Briefing briefing) {
        show(briefing, null);
    }

    /** Each dangerous warning gets a box of its own, which puts it into the set. */
    void show(Briefing briefing, @Nullable ObservableSet<Warning> acknowledged) {
        Review review = briefing.review();
        Texts texts = services.texts();
        headline.setText(Visible.line(briefing.headline()));
        headline.pseudoClassStateChanged(LONG, briefing.headline().length() > LONG_HEADLINE);
        badges.getChildren()
                .setAll(Views.badge(
                        Visible.line(review.network().label()), review.network().test() ? "is-caution" : "is-note"));
        if (review.deadline() != null) {
            badges.getChildren()
                    .add(Views.badge(texts.get("review.deadline", texts.time(review.deadline())), "is-note"));
        }
        warnings.getChildren().clear();
        addWarnings(review.warnings(), acknowledged);
        Views.show(!review.warnings().isEmpty(), warnings);
        RowsView.fields(fields, briefing, services);
        Views.show(acknowledged != null, deviceColumn);
        if (acknowledged != null) {
            RowsView.screens(screens, briefing, services);
            deviceNotes
                    .getChildren()
                    .setAll(review.otherDeviceNotes().stream()
                            .map(note -> {
                                Paragraph paragraph = new Paragraph(Visible.line(note), "help");
                                paragraph.setFocusTraversable(true);
                                return paragraph;
                            })
                            .toList());
        }
    }

    private void addWarnings(List<Warning> rest, @Nullable ObservableSet<Warning> acknowledged) {
        rest.stream()
                .limit(MOST_WARNINGS_AT_ONCE)
                .forEach(warning -> warnings.getChildren().add(callout(warning, acknowledged)));
        if (rest.size() > MOST_WARNINGS_AT_ONCE) {
            Button more = new Button(services.texts().get("review.moreWarnings", rest.size() - MOST_WARNINGS_AT_ONCE));
            more.setOnAction(event -> {
                warnings.getChildren().remove(more);
                addWarnings(rest.subList(MOST_WARNINGS_AT_ONCE, rest.size()), acknowledged);
            });
            warnings.getChildren().add(more);
        }
    }

    private HBox callout(Warning warning, @Nullable ObservableSet<Warning> acknowledged) {
        String severity = services.texts().get("review.severity." + warning.severity());
        Paragraph message = new Paragraph(Visible.line(warning.message()));
        message.setFocusTraversable(true);
        message.setAccessibleText(severity + ": " + message.getText());
        VBox body = new VBox(6, message);
        if (acknowledged != null && warning.severity() == Warning.Severity.DANGER) {
            CheckBox accept = new CheckBox(services.texts().get("review.acknowledge"));
            accept.getStyleClass().add("acknowledge");
            accept.setAccessibleHelp(message.getText());
            accept.setSelected(acknowledged.contains(warning));
            accept.selectedProperty().subscribe((before, selected) -> {
                if (selected) {
                    acknowledged.add(warning);
                } else {
                    acknowledged.remove(warning);
                }
            });
            body.getChildren().add(accept);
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
}
