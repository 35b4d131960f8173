package org.countersign.benchmarks;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The least that a JavaFX program can be, reporting its first frame as the product does. */
public final class OneLabel extends Application {
    @Override
    public void start(Stage stage) {
        Scene scene = new Scene(new StackPane(new Label("One label")));
        stage.setScene(scene);
        stage.show();
        AtomicBoolean reported = new AtomicBoolean();
        scene.addPostLayoutPulseListener(() -> {
            if (!reported.getAndSet(true)) {
                Platform.runLater(() -> System.out.println("ready"));
            }
        });
        Platform.requestNextPulse();
    }
}
