package org.countersign.app.window.kit;

import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import org.countersign.app.window.session.ActivityViewModel;
import org.countersign.app.window.session.Texts;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows what the Ledger is being asked, and how that ended. */
public final class ActivityView {
    private final ActivityViewModel model;
    private final Texts texts;

    @FXML
    private HBox box;

    @FXML
    private FontIcon icon;

    @FXML
    private Paragraph activityText;

    @FXML
    private ProgressBar bar;

    @FXML
    private Button cancel;

    private ActivityView(ActivityViewModel model, Texts texts) {
        this.model = model;
        this.texts = texts;
    }

    public static void place(Pane slot, ActivityViewModel model, Texts texts) {
        slot.getChildren().setAll(Views.load("activity", new ActivityView(model, texts), texts));
        Views.showWhen(model.report().map(report -> !report.text().isEmpty()), slot);
    }

    @FXML
    void initialize() {
        Views.showWhen(model.running(), cancel);
        cancel.textProperty()
                .bind(model.cancelled().map(again -> texts.get(again ? "activity.stopWaiting" : "action.cancel")));
        cancel.setOnAction(event -> model.cancel());
        model.report().subscribe(report -> {
            Views.styleAs(box, report.tone());
            Views.show(report.fraction() >= 0, bar);
            bar.setProgress(Math.max(0, report.fraction()));
            activityText.setText(report.text());
            icon.setIconLiteral(
                    switch (report.tone()) {
                        case WORKING -> "fth-loader";
                        case ASKING -> "fth-eye";
                        case GOOD -> "fth-check-circle";
                        case NEUTRAL -> "fth-info";
                        case BAD -> "fth-alert-octagon";
                    });
            if (report.tone() != ActivityViewModel.Tone.WORKING
                    && !report.text().isEmpty()) {
                Platform.runLater(activityText::requestFocus);
            }
        });
    }
}
