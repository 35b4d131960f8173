package org.countersign.app.window;

import static java.util.Objects.requireNonNull;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.countersign.app.core.Launch;
import org.countersign.app.lock.WindowLock;
import org.countersign.ledger.Timing;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The window's life: from the toolkit's start, through switches between demo and real use, to its closing. */
final class WindowSession {
    private static final Logger LOG = LoggerFactory.getLogger(WindowSession.class);

    /** JavaFX's lists log a needless note whenever a long one is scrolled to its end. */
    private static final java.util.logging.Logger CONTROLS_LOG =
            java.util.logging.Logger.getLogger("javafx.scene.control");

    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private final WindowLock lock;
    private volatile CompletableFuture<Backend> backend;

    private final Queue<WindowLock.Handover> handovers = new ConcurrentLinkedQueue<>();
    private volatile @Nullable Stage opened;

    /** Belongs to the UI thread. No window is shown while it switches between demo and real use. */
    private @Nullable MainWindow showing;

    private WindowSession(Launch launch, WindowLock lock) {
        this.lock = lock;
        backend = CompletableFuture.supplyAsync(() -> new Backend(launch, UnaryOperator.identity(), Timing.REAL));
    }

    /** Returns when the window has been closed. */
    static void run(Launch launch, WindowLock lock) {
        WindowSession session = new WindowSession(launch, lock);
        CONTROLS_LOG.setLevel(java.util.logging.Level.WARNING);
        // Only an app bundle is sent these events.
        if (System.getProperty("os.name").startsWith("Mac") && System.getProperty("jpackage.app-path") != null) {
            new MacEvents(session::hear, () -> session.closed.complete(null)).listen();
        }
        Platform.startup(() -> session.guarded(session::open));
        session.closed.join();
        lock.stopListening();
        session.backend.join().close();
        Platform.exit();
    }

    private void open() {
        Stage stage = new Stage();
        stage.setOnHidden(event -> closed.complete(null));
        show(stage);
    }

    private void show(Stage stage) {
        Backend current = backend.join();
        AtomicReference<MainWindow> window = new AtomicReference<>();
        Consumer<String> browser = url -> new Application() {
            @Override
            public void start(Stage unused) {}
        }.getHostServices().showDocument(url);
        window.set(new MainWindow(current, new FxDesktop(stage, browser), device -> {
            requireNonNull(window.get()).retire();
            showing = null;
            backend = CompletableFuture.supplyAsync(() -> {
                        current.close();
                        return new Backend(
                                new Launch(device, current.launch.dataFolder(), null),
                                UnaryOperator.identity(),
                                Timing.REAL);
                    })
                    .whenComplete((started, failure) -> Platform.runLater(() -> guarded(() -> show(stage))));
        }));
        MainWindow shown = requireNonNull(window.get());
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            if (stage.isShowing()) {
                shown.services().notices().failure(failure);
            } else {
                closed.completeExceptionally(failure);
            }
        });
        shown.show(stage, current, () -> {
            showing = shown;
            opened = stage;
            deliverHandovers(stage);
            lock.listen(this::hear);
            reportReady(stage.getScene());
        });
    }

    /** From any thread, and even before the toolkit has started. */
    private void hear(WindowLock.Handover handover) {
        handovers.add(handover);
        Stage stage = opened;
        if (stage != null) {
            Platform.runLater(() -> deliverHandovers(stage));
        }
    }

    private void deliverHandovers(Stage stage) {
        while (showing != null && !handovers.isEmpty()) {
            stage.setIconified(false);
            stage.toFront();
            stage.requestFocus();
            showing.takeOver(handovers.remove());
        }
    }

    /** For the packager, its smoke test and the benchmark, which wait for the first frame. */
    private static void reportReady(Scene scene) {
        if (System.getenv("COUNTERSIGN_REPORT_READY") != null) {
            AtomicBoolean reported = new AtomicBoolean();
            scene.addPostLayoutPulseListener(() -> {
                if (!reported.getAndSet(true)) {
                    Platform.runLater(() -> System.out.println("ready"));
                }
            });
            Platform.requestNextPulse();
        }
    }

    private void guarded(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException e) {
            LOG.debug("The window could not be opened", e);
            closed.completeExceptionally(e);
        }
    }
}
