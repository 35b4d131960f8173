package org.countersign.app.window.demo;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.text.Visible;

/** The drawn Flex. */
final class FlexController {
    private final FlexViewModel model;
    private final Consumer<Boolean> answer;
    private final Texts texts;

    @FXML
    private VBox flexPage;

    @FXML
    private Button flexTap;

    @FXML
    private HBox flexFooter;

    @FXML
    private Button flexPrevious;

    @FXML
    private Label flexPosition;

    @FXML
    private Button flexNext;

    FlexController(FlexViewModel model, Consumer<Boolean> answer, Texts texts) {
        this.model = model;
        this.answer = answer;
        this.texts = texts;
    }

    @FXML
    void initialize() {
        flexPrevious.setOnAction(event -> model.turn(-1));
        flexNext.setOnAction(event -> model.turn(1));
        flexTap.setOnAction(event -> {
            if (model.shown().getValue().page().kind() == FlexPage.Kind.APPROVAL) {
                answer.accept(true);
            } else {
                model.tap();
            }
        });
        model.shown().subscribe(this::draw);
    }

    private void draw(FlexViewModel.Shown shown) {
        FlexPage page = shown.page();
        flexPage.setAccessibleText(texts.get("demo.screen.spoken", page.spoken(), ""));
        flexPage.setAlignment(page.pairs().isEmpty() ? Pos.CENTER : Pos.TOP_LEFT);
        flexPage.getChildren().clear();
        if (page.pairs().isEmpty()) {
            flexPage.getChildren().add(label(Visible.line(page.title()), "flex-title", true));
        }
        if (page.kind() == FlexPage.Kind.TITLE) {
            flexPage.getChildren().add(label(texts.get("demo.flex.swipe"), "flex-label", false));
        }
        page.pairs().forEach(pair -> flexPage.getChildren().add(pair(pair, page.kind())));

        String action =
                switch (page.kind()) {
                    case APPROVAL -> texts.get("demo.approve");
                    case DETAILS -> texts.get("demo.flex.close");
                    case NOTICE, TITLE, PAIRS -> page.details().isEmpty() ? "" : texts.get("demo.flex.more");
                };
        flexTap.setText(action);
        flexTap.setVisible(!action.isEmpty());
        flexFooter.setVisible(page.kind() != FlexPage.Kind.NOTICE);
        flexPosition.setText(texts.get("demo.position", shown.number(), shown.count()));
        flexPrevious.setDisable(shown.number() == 1);
        flexNext.setDisable(shown.number() == shown.count());
    }

    private static VBox pair(FlexPage.Pair pair, FlexPage.Kind kind) {
        VBox box = new VBox();
        if (!pair.label().isEmpty()) {
            box.getChildren().add(label(Visible.line(pair.label()), "flex-label", false));
        }
        if (!pair.lines().isEmpty()) {
            String lines = pair.lines().stream()
                    .map(line -> Visible.line(line.stripTrailing()))
                    .collect(Collectors.joining("\n"));
            box.getChildren().add(label(lines, kind == FlexPage.Kind.DETAILS ? "flex-detail" : "flex-value", false));
        }
        return box;
    }

    private static Label label(String text, String style, boolean wrapped) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        label.setWrapText(wrapped);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }
}
