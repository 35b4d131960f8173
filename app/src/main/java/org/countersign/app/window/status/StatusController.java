package org.countersign.app.window.status;

import java.util.ArrayList;
import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.window.kit.ActivityView;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.ledger.Port;

/** The device status bar. */
public final class StatusController {
    private final StatusViewModel model;
    private final Texts texts;

    @FXML
    private HBox statusLine;

    @FXML
    private Paragraph statusHeadline;

    @FXML
    private Paragraph statusNext;

    @FXML
    private Button statusAction;

    @FXML
    private HBox ports;

    @FXML
    private VBox activity;

    private StatusController(Services services) {
        model = modelOf(services);
        texts = services.texts();
    }

    static StatusViewModel modelOf(Services services) {
        return new StatusViewModel(
                services.device(),
                services.newActivity(),
                services.chains(),
                services.records(),
                services.exchange(),
                services.texts());
    }

    /** A button for each Ledger to pick from. */
    static List<Button> choices(StatusViewModel.Line line, StatusViewModel model, Texts texts) {
        List<Button> buttons = new ArrayList<>();
        for (Port port : line.choices()) {
            Button choice = new Button(
                    texts.get("status.port", buttons.size() + 1, port.model().label()));
            choice.setMinWidth(Region.USE_PREF_SIZE);
            choice.setOnAction(event -> model.choose(port));
            buttons.add(choice);
        }
        return buttons;
    }

    public static Parent view(Services services) {
        return Views.load("status", new StatusController(services), services.texts());
    }

    @FXML
    void initialize() {
        ActivityView.place(activity, model.activity(), texts);
        Views.showWhen(model.activity().running().not(), statusLine);
        statusAction.setOnAction(event -> model.act());
        statusAction.disableProperty().bind(model.busy());
        model.line().subscribe(line -> {
            Views.styleAs(statusLine, line.light());
            statusHeadline.setText(line.headline());
            statusNext.setText(line.nextStep());
            statusLine.setAccessibleText(line.headline() + ". " + line.nextStep());
            statusAction.setText(line.actionLabel());
            Views.show(line.action() != StatusViewModel.Action.NONE, statusAction);
            ports.getChildren().setAll(choices(line, model, texts));
        });
    }
}
