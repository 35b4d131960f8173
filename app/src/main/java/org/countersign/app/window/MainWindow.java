package org.countersign.app.window;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Subscription;
import org.countersign.app.core.DeviceChoice;
import org.countersign.app.core.Workspace;
import org.countersign.app.lock.WindowLock;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.Desktop;
import org.countersign.app.window.session.DeviceViewModel;
import org.countersign.app.window.session.LedgerMemory;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.OnlineMode;
import org.countersign.app.window.session.Records;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.app.window.session.Tracking;
import org.countersign.app.window.session.Usage;
import org.countersign.chains.text.Visible;

/** Puts the window together on a stage. */
final class MainWindow {
    static final double LEAST_WIDTH = 1024;
    static final double LEAST_HEIGHT = 700;
    private static final int TRACKING_PAUSE_SECONDS = 5;
    private static final double USUAL_WIDTH = 1280;
    private static final double USUAL_HEIGHT = 820;

    private final Services services;
    private final Router router;
    private final Handovers handovers;
    private final BooleanProperty dark;
    private Subscription popups = Subscription.EMPTY;
    private volatile boolean retired;

    MainWindow(Backend backend, Desktop desktop, Consumer<DeviceChoice> restart) {
        Texts texts = new Texts();
        Executor ui = job -> Platform.runLater(() -> {
            if (!retired) {
                job.run();
            }
        });
        Background background = new Background(ui, backend.worker, backend.network);
        Notices notices = new Notices(texts);
        backend.onNotice(notice -> ui.execute(() -> notices.problem(Visible.of(notice.message()))));
        Workspace workspace = backend.workspace;
        dark = new SimpleBooleanProperty(backend.dark);
        router = new Router(this::services, dark, restart);
        OnlineMode mode = new OnlineMode(workspace);
        mode.onProgress(note -> ui.execute(() -> notices.tell("notice.progress", Visible.line(note))));
        services = new Services(
                workspace,
                texts,
                background,
                desktop,
                notices,
                router,
                new DeviceViewModel(backend.device, workspace.chains(), ui),
                new Records(workspace, background, notices),
                mode,
                new Usage(workspace.store(), mode, background, notices),
                new Tracking(
                        workspace,
                        mode,
                        background,
                        notices,
                        CompletableFuture.delayedExecutor(TRACKING_PAUSE_SECONDS, TimeUnit.SECONDS, ui)));
        services.usage().restore(backend.role, backend.online);
        LedgerMemory.keep(services.device(), services.records(), workspace.store(), background);
        handovers = new Handovers(router, services.device(), notices, texts, workspace.isPractice());
    }

    Services services() {
        return services;
    }

    /** {@code ready} runs once the first page is there. */
    void show(Stage stage, Backend backend, Runnable ready) {
        ShellController shell = new ShellController(services, router);
        Parent root = Views.load("shell", shell, services.texts());
        Optional.ofNullable(backend.demo).ifPresent(shell::showDemo);
        Menus menus = new Menus(services);
        shell.menus().getMenus().setAll(menus.build(dark, stage::close));

        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene before = stage.getScene();
        Scene scene = before != null
                ? new Scene(root, before.getWidth(), before.getHeight())
                : new Scene(
                        root,
                        Math.min(USUAL_WIDTH, screen.getWidth()),
                        Math.min(USUAL_HEIGHT, screen.getHeight() - 40));
        dark.subscribe(on -> Theme.apply(scene, on));
        dark.subscribe((was, on) -> services.remember(Theme.SETTING, on ? "dark" : "light"));
        popups = SceneHabits.install(scene, services, menus::paste).and(Theme.followInPopups(dark));
        stage.setScene(scene);
        stage.setTitle(services.texts().get(services.workspace().isPractice() ? "title.demo" : "title"));
        stage.getIcons().setAll(new Image(Theme.resource("icons/icon-128.png")));
        // On a small screen at 200% the usual least size would not fit; the pages then scroll.
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight() - 40));
        // Nobody else can reach the demo device, so there is no one to leave alone.
        if (backend.demo == null) {
            stage.focusedProperty().subscribe(focused -> services.device().setFocused(focused));
        }
        stage.focusedProperty().subscribe((was, focused) -> {
            if (focused && !retired) {
                services.records().reload(() -> {});
            }
        });
        services.records().reload(() -> {
            router.home();
            WindowLock.Handover.of(backend.launch).content().ifPresent(content -> router.open(content, null, null));
            stage.show();
            ready.run();
            services.tracking().start();
        });
    }

    void takeOver(WindowLock.Handover handover) {
        handovers.take(handover);
    }

    /** Nothing that is still under way reaches the screen after this. */
    void retire() {
        retired = true;
        popups.unsubscribe();
    }
}
