package org.countersign.app.window.demo;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.review.Row;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.Model;
import org.countersign.simulator.DemoDevice;
import org.countersign.simulator.DemoScreen;
import org.countersign.simulator.InstalledApp;

/** The demo device as its user sees it: a small screen to page through, and its switches. */
final class DemoViewModel {
    private static final int COLUMNS = 18;
    private static final int LINES = 3;

    record Screen(String title, String body) {}

    private final ObjectProperty<DemoScreen> state;
    private final ObservableList<Screen> screens = FXCollections.observableArrayList();
    private final IntegerProperty index = new SimpleIntegerProperty();
    private final DemoDevice device;
    private final Texts texts;
    private final Executor hands;

    DemoViewModel(DemoDevice device, Texts texts, Background background) {
        this.device = device;
        this.texts = texts;
        // The device may be busy deriving a key, and the UI thread never waits for it.
        hands = background.worker();
        state = new SimpleObjectProperty<>(new DemoScreen(true, false, false, null, List.of(), false));
        state.subscribe(screen -> {
            List<Screen> fresh = screensOf(screen);
            if (!screens.equals(fresh)) {
                index.set(0);
                screens.setAll(fresh);
            }
        });
        hands.execute(() -> device.watch(screen -> background.ui().execute(() -> state.set(screen))));
    }

    ObservableValue<DemoScreen> state() {
        return state;
    }

    ObservableValue<Screen> screen() {
        return Bindings.createObjectBinding(() -> screens.get(index.get()), screens, index);
    }

    ObservableValue<String> position() {
        return Bindings.createStringBinding(
                () -> screens.size() > 1 ? texts.get("demo.position", index.get() + 1, screens.size()) : " ",
                screens,
                index);
    }

    BooleanExpression hasPrevious() {
        return index.greaterThan(0);
    }

    BooleanExpression hasNext() {
        return index.lessThan(Bindings.size(screens).subtract(1));
    }

    /** The dashboard comes first, as an empty name. */
    List<String> apps() {
        return Stream.concat(
                        Stream.of(""),
                        device.appsOn(state.get().model()).stream().map(InstalledApp::name))
                .toList();
    }

    void turn(int pages) {
        index.set(Math.max(0, Math.min(screens.size() - 1, index.get() + pages)));
    }

    void answer(boolean approve) {
        hands.execute(() -> device.answer(approve));
    }

    void openApp(String name) {
        hands.execute(() -> device.openApp(name.isEmpty() ? null : name));
    }

    void setModel(Model model) {
        hands.execute(() -> device.setModel(model));
    }

    void setPlugged(boolean plugged) {
        hands.execute(() -> device.setPlugged(plugged));
    }

    void setLocked(boolean locked) {
        hands.execute(() -> device.setLocked(locked));
    }

    void setBlindSigning(boolean on) {
        hands.execute(() -> device.setBlindSigning(on));
    }

    /** On a real Ledger a passphrase is entered from the dashboard. */
    void setOtherWallet(boolean other) {
        hands.execute(() -> {
            device.setPassphrase(other ? "other" : "");
            device.openApp(null);
        });
    }

    private List<Screen> screensOf(DemoScreen screen) {
        if (!screen.plugged()) {
            return List.of(new Screen("", ""));
        }
        if (screen.locked()) {
            return List.of(new Screen(texts.get("demo.screen.pin"), "_ _ _ _"));
        }
        if (screen.pages().isEmpty()) {
            return List.of(
                    screen.app() == null
                            ? new Screen(texts.get("demo.dashboard"), texts.get("demo.screen.pick"))
                            : new Screen(screen.app(), texts.get("demo.screen.ready")));
        }
        return screen.pages().stream().flatMap(DemoViewModel::pagesOf).toList();
    }

    private static Stream<Screen> pagesOf(Row row) {
        List<String> lines =
                Visible.of(row.value()).lines().flatMap(DemoViewModel::wrapped).toList();
        int pages = Math.max(1, (lines.size() + LINES - 1) / LINES);
        return IntStream.range(0, pages)
                .mapToObj(page -> new Screen(
                        row.label() + (pages == 1 ? "" : " (" + (page + 1) + "/" + pages + ")"),
                        String.join("\n", lines.subList(page * LINES, Math.min(lines.size(), (page + 1) * LINES)))));
    }

    private static Stream<String> wrapped(String line) {
        return Pattern.compile(".{1," + COLUMNS + "}(?: |$)|.{" + COLUMNS + "}")
                .matcher(line)
                .results()
                .map(piece -> piece.group().strip());
    }
}
