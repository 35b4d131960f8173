package org.countersign.app.window;

import java.util.Optional;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.controlsfx.control.Notifications;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.Texts;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows notices. A problem stays in the window until it is dismissed; other news passes in a corner and moves nothing. */
final class NoticesView {
    private static final javafx.util.Duration PASSING = javafx.util.Duration.seconds(4);

    private final Notices notices;
    private final Pane problems;
    private final Texts texts;
    private Runnable hidePassing = () -> {};

    NoticesView(Notices notices, Pane problems, Texts texts) {
        this.notices = notices;
        this.problems = problems;
        this.texts = texts;
    }

    void start() {
        notices.shown().addListener((ListChangeListener<Notices.Notice>) change -> {
            while (change.next()) {
                change.getAddedSubList().stream()
                        .filter(notice -> !notice.problem())
                        .forEach(this::pass);
            }
            problems.getChildren()
                    .setAll(notices.shown().stream()
                            .filter(Notices.Notice::problem)
                            .map(this::problem)
                            .toList());
        });
    }

    private void pass(Notices.Notice notice) {
        Window owner = problems.getScene() == null ? null : problems.getScene().getWindow();
        if (owner == null || !owner.isShowing()) {
            return;
        }
        hidePassing.run();
        HBox content = new HBox(new FontIcon("fth-info"), new Paragraph(notice.text()));
        content.getStyleClass().add("notice");
        Notifications.create()
                .owner(owner)
                .position(Pos.TOP_RIGHT)
                .graphic(content)
                .hideCloseButton()
                .hideAfter(PASSING)
                .show();
        hidePassing = () ->
                Optional.ofNullable(content.getScene()).map(Scene::getWindow).ifPresent(Window::hide);
    }

    private HBox problem(Notices.Notice notice) {
        Paragraph text = new Paragraph(notice.text());
        Button close = new Button("", new FontIcon("fth-x"));
        close.getStyleClass().addAll("flat", "button-icon");
        close.setAccessibleText(texts.get("notice.dismiss"));
        close.setOnAction(event -> notices.shown().remove(notice));
        Notices.Action action = notice.action();
        HBox bar =
                new HBox(new FontIcon(action == null ? "fth-alert-octagon" : "fth-file"), text, Views.spring(), close);
        bar.getStyleClass().addAll("callout", "problem", action == null ? "is-bad" : "is-note");
        if (action == null) {
            Platform.runLater(text::requestFocus);
        } else {
            Button act = new Button(action.label());
            act.setId("noticeAction");
            act.getStyleClass().addAll("small", "accent");
            act.setMinWidth(Region.USE_PREF_SIZE);
            act.setOnAction(event -> {
                notices.shown().remove(notice);
                action.run().run();
            });
            bar.getChildren().add(bar.getChildren().indexOf(close), act);
        }
        return bar;
    }
}
