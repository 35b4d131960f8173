package org.countersign.app.window.status;

import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.window.kit.ActivityView;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Services;
import org.kordamp.ikonli.javafx.FontIcon;

/** What the Ledger needs next, with the button that helps, in the middle of a page that waits for it. */
public final class DeviceStepView {
    private DeviceStepView() {}

    /** The slot takes no room while the Ledger is ready. */
    public static void place(Pane slot, Services services) {
        StatusViewModel model = StatusController.modelOf(services);
        Paragraph headline = new Paragraph("", "item-title");
        Paragraph next = new Paragraph();
        next.setFocusTraversable(true);
        VBox words = new VBox(2, headline, next);
        words.setPrefWidth(0);
        HBox.setHgrow(words, Priority.ALWAYS);
        Button action = new Button();
        action.setId("stepAction");
        action.getStyleClass().add("accent");
        action.setMinWidth(Region.USE_PREF_SIZE);
        action.disableProperty().bind(model.busy());
        action.setOnAction(event -> model.act());
        HBox ports = new HBox(6);
        HBox step = new HBox(new FontIcon("fth-hard-drive"), words, ports, action);
        step.getStyleClass().addAll("callout", "verdict", "is-working");
        VBox activity = new VBox();
        ActivityView.place(activity, model.activity(), services.texts());
        Views.showWhen(model.activity().running().not(), step);

        model.line().subscribe(line -> {
            headline.setText(line.headline());
            next.setText(line.nextStep());
            action.setText(line.actionLabel());
            Views.show(line.action() != StatusViewModel.Action.NONE, action);
            ports.getChildren().setAll(StatusController.choices(line, model, services.texts()));
        });
        slot.getChildren().setAll(new VBox(8, step, activity));
        Views.showWhen(services.device().ready().not(), slot);
    }
}
