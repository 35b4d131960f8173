package org.countersign.app.window;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.countersign.app.core.DeviceChoice;
import org.countersign.app.window.demo.DemoController;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.status.StatusController;
import org.countersign.simulator.DemoDevice;
import org.kordamp.ikonli.javafx.FontIcon;

/** The frame around the pages: sidebar, mode, banner and notices. */
final class ShellController {
    private static final javafx.util.Duration NOTICE_TIME = javafx.util.Duration.seconds(4);

    private final Services services;
    private final Router router;

    @FXML
    private MenuBar menus;

    @FXML
    private HBox banner;

    @FXML
    private Button leaveDemo;

    @FXML
    private VBox sections;

    @FXML
    private Button mode;

    @FXML
    private FontIcon modeIcon;

    @FXML
    private StackPane content;

    @FXML
    private VBox notices;

    @FXML
    private VBox problems;

    @FXML
    private VBox status;

    @FXML
    private StackPane demo;

    ShellController(Services services, Router router) {
        this.services = services;
        this.router = router;
    }

    @FXML
    void initialize() {
        Views.show(services.workspace().isPractice(), banner);
        leaveDemo.setOnAction(event -> router.restart(DeviceChoice.USB));
        for (Navigator.Section section : Navigator.Section.values()) {
            Button entry = (Button) sections.lookup("#to-" + section.name().toLowerCase(Locale.ROOT));
            entry.setOnAction(event -> router.show(section));
            router.section()
                    .subscribe(current ->
                            entry.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), current == section));
        }
        Stream.of(sections, mode, leaveDemo)
                .forEach(node -> node.disableProperty().bind(services.device().prompting()));
        services.mode().on().subscribe(online -> {
            mode.setText(services.texts().get(online ? "mode.online" : "mode.offline"));
            mode.pseudoClassStateChanged(PseudoClass.getPseudoClass("online"), online);
            modeIcon.setIconLiteral(online ? "fth-wifi" : "fth-wifi-off");
        });
        mode.setOnAction(event -> router.show(Navigator.Section.SETTINGS));
        status.getChildren().setAll(StatusController.view(services));
        router.page().subscribe((before, page) -> {
            content.getChildren().setAll(page.root());
            // The title is inside a scroll pane, and so has no place in the scene until the pane has its skin.
            page.root().applyCss();
            Optional.ofNullable(page.root().lookup("#title")).ifPresent(javafx.scene.Node::requestFocus);
        });
        services.notices().shown().subscribe(() -> {
            // Passing notices lie over the status bar, so that their coming and going moves no button under the mouse.
            notices.getChildren().setAll(toasts(false));
            problems.getChildren().setAll(toasts(true));
        });
    }

    MenuBar menus() {
        return menus;
    }

    void showDemo(DemoDevice device) {
        demo.getChildren().setAll(DemoController.view(device, services));
    }

    private List<HBox> toasts(boolean ofProblems) {
        return services.notices().shown().stream()
                .filter(notice -> notice.problem() == ofProblems)
                .map(this::toast)
                .toList();
    }

    private HBox toast(Notices.Notice notice) {
        Paragraph text = new Paragraph(notice.text());
        Button close = new Button("", new FontIcon("fth-x"));
        close.getStyleClass().addAll("flat", "button-icon");
        close.setAccessibleText(services.texts().get("notice.dismiss"));
        close.setOnAction(event -> services.notices().shown().remove(notice));
        Notices.Action action = notice.action();
        if (action != null) {
            Button act = new Button(action.label());
            act.setId("noticeAction");
            act.getStyleClass().addAll("small", "accent");
            act.setMinWidth(Region.USE_PREF_SIZE);
            act.setOnAction(event -> {
                services.notices().shown().remove(notice);
                action.run().run();
            });
            HBox offer = new HBox(new FontIcon("fth-file"), text, Views.spring(), act, close);
            offer.getStyleClass().addAll("callout", "toast", "is-note");
            return offer;
        }
        HBox toast = new HBox(
                new FontIcon(notice.problem() ? "fth-alert-octagon" : "fth-check"), text, Views.spring(), close);
        toast.getStyleClass().addAll("callout", "toast", notice.problem() ? "is-bad" : "is-good");
        if (notice.problem()) {
            Platform.runLater(text::requestFocus);
        } else {
            PauseTransition pause = new PauseTransition(NOTICE_TIME);
            pause.setOnFinished(event -> services.notices().shown().remove(notice));
            pause.play();
        }
        return toast;
    }
}
