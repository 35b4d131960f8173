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
        Label label = new Label("One label");
        Scene scene = new Scene(new StackPane(label));
        stage.setScene(scene);
        stage.show();
        if (getParameters().getRaw().contains("stalls")) {
            new Thread(() -> reportStalls(label)).start();
            return;
        }
        AtomicBoolean reported = new AtomicBoolean();
        scene.addPostLayoutPulseListener(() -> {
            if (!reported.getAndSet(true)) {
                Platform.runLater(() -> System.out.println("ready"));
            }
        });
        Platform.requestNextPulse();
    }

    /** For as long as the product's review is watched, with a new text at each step. */
    private static void reportStalls(Label label) {
        try {
            Thread.sleep(Stalls.SETTLING.toMillis());
            Runnable change = () -> label.setText(label.getText() + ".");
            Stalls.report("one label", change, change, change, change);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Platform.exit();
    }
}
