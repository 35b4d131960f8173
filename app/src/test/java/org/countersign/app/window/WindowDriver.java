package org.countersign.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.countersign.app.core.DeviceChoice;
import org.countersign.app.core.Launch;
import org.countersign.app.lock.WindowLock;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.Nodes;
import org.countersign.app.store.Store;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.window.session.Role;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.testing.FakeDesktop;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.ledger.Timing;
import org.countersign.ledger.Version;
import org.countersign.ledger.testing.Devices;
import org.countersign.simulator.DemoApps;
import org.countersign.simulator.testing.FaultyCable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Runs the window on the demo device at its smallest size, and works it as a user does. A logged warning fails the test. */
final class WindowDriver implements BeforeEachCallback, AfterEachCallback {
    private static final Timing TIMING = new Timing(
            Duration.ofMillis(10),
            Duration.ofMillis(40),
            Duration.ofMillis(200),
            Duration.ofSeconds(2),
            Duration.ofSeconds(10));

    final FakeDesktop desktop = new FakeDesktop();
    FxRobot robot;
    Path folder;
    Backend backend;
    FaultyCable cable;
    Stage stage;
    private final Role role;
    private MainWindow window;
    private FakeNode emptyNode;
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Handler log = new Handler() {
        @Override
        public void publish(LogRecord record) {
            if (record.getLevel().intValue() >= Level.WARNING.intValue()) {
                warnings.add(new SimpleFormatter().format(record));
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    /** A computer for everyday use whose online mode is off. */
    WindowDriver() {
        this(Role.EVERYDAY);
    }

    /** With no role, the window opens as on its first launch. */
    WindowDriver(Role role) {
        this.role = role;
    }

    @Override
    public void beforeEach(ExtensionContext context) throws Exception {
        // Only here is JavaFX on the class path, of which it warns as it starts.
        FxToolkit.registerPrimaryStage();
        java.util.logging.Logger.getLogger("").addHandler(log);
        robot = new FxRobot();
        emptyNode = new FakeNode();
        folder = Files.createTempDirectory(Path.of("target"), "window").toAbsolutePath();
        if (role != null) {
            try (Store store = new Store(folder.resolve("demo"), notice -> {})) {
                store.set("role", role.name());
            }
        }
        start();
    }

    private void start() {
        backend = new Backend(
                new Launch(DeviceChoice.DEMO, folder, null),
                device -> {
                    cable = new FaultyCable(device);
                    return cable;
                },
                TIMING);
        pointAtLoopback();
        CompletableFuture<Boolean> ready = new CompletableFuture<>();
        onUi(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> log.publish(thrown(failure)));
            stage = new Stage();
            stage.setScene(new Scene(
                    new Pane(),
                    Double.parseDouble(System.getProperty("window.width", "1024")),
                    Double.parseDouble(System.getProperty("window.height", "700"))));
            window = new MainWindow(backend, desktop, device -> {});
            window.show(stage, backend, () -> ready.complete(true));
            return stage;
        });
        await("the window", ready::isDone);
    }

    /** Pages ask nodes by themselves, so no network is left with a public one. A test's own choice stays. */
    private void pointAtLoopback() {
        NodeSettings settings = new NodeSettings(backend.workspace.store());
        for (Chain chain : backend.workspace.chains().all()) {
            for (Network network : chain.networks()) {
                Nodes.of(chain).endpoints(network).forEach((service, urls) -> {
                    if (!urls.isEmpty()
                            && settings.savedUrl(chain, network, service).isEmpty()) {
                        settings.saveUrl(chain, network, service, emptyNode.url());
                    }
                });
            }
        }
    }

    void useNode(String chainId, String networkId, FakeNode server) {
        Chain chain = backend.workspace.chains().byId(chainId);
        Network network = chain.network(networkId);
        NodeSettings settings = new NodeSettings(backend.workspace.store());
        Nodes.of(chain)
                .services(network)
                .keySet()
                .forEach(role -> settings.saveUrl(chain, network, role, server.url()));
    }

    private static LogRecord thrown(Throwable failure) {
        LogRecord record = new LogRecord(Level.SEVERE, "Uncaught");
        record.setThrown(failure);
        return record;
    }

    void restart() {
        restart(() -> {});
    }

    /** Closes the window and opens it as another computer, which has a data folder of its own. */
    void moveTo(Path otherFolder) {
        restart(() -> folder = otherFolder);
    }

    void restart(Runnable whileClosed) {
        stop();
        whileClosed.run();
        start();
    }

    private void stop() {
        onUi(() -> {
            window.retire();
            stage.close();
            return stage;
        });
        backend.close();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (context.getExecutionException().isPresent()) {
            Screenshots.save(
                    this,
                    Path.of(
                            "target",
                            "failed-" + context.getRequiredTestMethod().getName() + ".png"));
        }
        stop();
        emptyNode.close();
        java.util.logging.Logger.getLogger("").removeHandler(log);
        assertThat(warnings).isEmpty();
    }

    Services services() {
        return window.services();
    }

    <T> T onUi(Callable<T> job) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, job);
    }

    void await(String what, Callable<Boolean> condition) {
        try {
            Devices.await(what, () -> onUi(condition));
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + "\n" + warnings + "\nThe window shows:\n" + onUi(this::text), e);
        }
    }

    Stream<Node> shown() {
        return windows().map(window -> window.getScene().getRoot()).flatMap(root -> {
            root.applyCss();
            root.layout();
            return shownUnder(root);
        });
    }

    /** The stage, and then its menus, pop-overs and notices. */
    Stream<Window> windows() {
        return Stream.concat(
                Stream.of(stage), List.copyOf(Window.getWindows()).stream().filter(PopupWindow.class::isInstance));
    }

    private static Stream<Node> shownUnder(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        Stream<Node> children =
                node instanceof Parent parent ? parent.getChildrenUnmodifiable().stream() : Stream.empty();
        return Stream.concat(Stream.of(node), children.flatMap(WindowDriver::shownUnder));
    }

    String text() {
        return shown().map(node -> node instanceof Labeled label
                        ? label.getText()
                        : node instanceof TextInputControl input ? input.getText() + input.getPromptText() : null)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n"));
    }

    /** Waits until each text is on screen. Spaces do not count, since addresses are shown in groups. */
    WindowDriver sees(String... texts) {
        for (String wanted : texts) {
            await("the text " + wanted, () -> text().replaceAll("\\s", "").contains(wanted.replaceAll("\\s", "")));
        }
        return this;
    }

    /** The shown control with this id or style class, once it is enabled. */
    Node control(String name) {
        Supplier<Optional<Node>> find = () -> shown().filter(node -> !node.isDisabled()
                        && (name.equals(node.getId()) || node.getStyleClass().contains(name)))
                .findFirst();
        AtomicReference<Node> found = new AtomicReference<>();
        await(
                "the control " + name,
                () -> find.get().map(node -> found.compareAndSet(null, node)).isPresent());
        return found.get();
    }

    boolean isUsable(String id) {
        return onUi(() -> shown().anyMatch(node -> id.equals(node.getId()) && !node.isDisabled()));
    }

    /** Gives a control the focus and presses it with the keyboard. */
    WindowDriver press(String name) {
        await(
                "pressing " + name,
                () -> shown().filter(node -> !node.isDisabled()
                                && (name.equals(node.getId())
                                        || node.getStyleClass().contains(name)))
                        .findFirst()
                        .map(control -> {
                            control.requestFocus();
                            key(control, KeyCode.SPACE);
                            return true;
                        })
                        .orElse(false));
        return this;
    }

    private static void key(Node target, KeyCode code) {
        Stream.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)
                .forEach(type -> target.fireEvent(new KeyEvent(type, "", "", code, false, false, false, false)));
    }

    /** With TestFX's mouse, on whatever is drawn at the control's place. */
    WindowDriver click(String name) {
        Node control = control(name);
        WaitForAsyncUtils.waitForFxEvents();
        robot.clickOn(control, org.testfx.robot.Motion.DIRECT);
        return this;
    }

    /** Opens "Advanced" if the field is folded away there. */
    private void unfold(String id) {
        await("the control " + id, () -> {
            if (id.startsWith("field-")
                    && shown().noneMatch(node -> id.equals(node.getId()))
                    && stage.getScene().lookup("#" + id) != null) {
                shown().filter(node -> "advanced".equals(node.getId()))
                        .findFirst()
                        .ifPresent(fold -> key(fold, KeyCode.SPACE));
            }
            return shown().anyMatch(node -> id.equals(node.getId()));
        });
    }

    WindowDriver type(String id, String text) {
        unfold(id);
        if (control(id) instanceof ComboBox) {
            press("type-" + id);
        }
        TextInputControl input = (TextInputControl) control(id);
        onUi(() -> {
            input.requestFocus();
            input.replaceText(0, input.getLength(), text);
            return input;
        });
        return this;
    }

    WindowDriver choose(String id, String name) {
        ComboBox<?> box = (ComboBox<?>) control(id);
        await("the choice " + name, () -> select(box, name));
        return this;
    }

    private static <T> boolean select(ComboBox<T> box, String name) {
        Optional<T> item = box.getItems().stream()
                .filter(each -> box.getConverter().toString(each).contains(name))
                .findFirst();
        item.ifPresent(box.getSelectionModel()::select);
        return item.isPresent();
    }

    WindowDriver openRow(String listId, int index) {
        if (control(listId) instanceof TableView<?> table) {
            await("row " + index, () -> table.getItems().size() > index);
            onUi(() -> {
                table.getSelectionModel().select(index);
                key(table, KeyCode.ENTER);
                return table;
            });
            return this;
        }
        ListView<?> list = (ListView<?>) control(listId);
        await("row " + index, () -> list.getItems().size() > index);
        onUi(() -> {
            list.getSelectionModel().select(index);
            key(list, KeyCode.ENTER);
            return list;
        });
        return this;
    }

    /** Gives a control the focus, which scrolls it into sight. */
    WindowDriver reveal(String name) {
        Node control = control(name);
        onUi(() -> {
            control.requestFocus();
            return control;
        });
        WaitForAsyncUtils.waitForFxEvents();
        return this;
    }

    void handOver(Path file) {
        handOver(new WindowLock.Handover(true, file));
    }

    void handOver(WindowLock.Handover handover) {
        window.takeOver(handover);
    }

    WindowDriver paste(String text) {
        desktop.clipboard = text;
        return press("to-open").press("paste");
    }

    /** Opens a chain's app from the status bar, and allows it on the device. */
    WindowDriver openApp(String name) {
        return sees("Open " + name)
                .press("statusAction")
                .press("demoApprove")
                .sees(name + " " + versionOf(name) + " is ready");
    }

    private static Version versionOf(String app) {
        return DemoApps.newest().stream()
                .filter(each -> each.name().equals(app))
                .findFirst()
                .orElseThrow()
                .version();
    }

    WindowDriver addSolarAccount() {
        return press("start-solar").sees("Not yet verified");
    }

    WindowDriver composeSolar(String to, String amount, int nonce) {
        return press("to-send")
                .type("field-to-0", to)
                .type("field-amount-0", amount)
                .type("field-nonce", String.valueOf(nonce))
                .press("review")
                .sees("What it does");
    }

    WindowDriver signAndApprove() {
        return press("sign").sees("Confirm on your Ledger").press("demoApprove");
    }

    Path saved(String buttonId, String name) {
        desktop.target = folder.resolve(name);
        press(buttonId).sees("Saved to " + desktop.target);
        return desktop.target;
    }
}
