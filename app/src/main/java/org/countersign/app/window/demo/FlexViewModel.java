package org.countersign.app.window.demo;

import java.util.List;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.countersign.app.window.session.Texts;
import org.countersign.ledger.Model;
import org.countersign.simulator.DemoScreen;

/** The demo Flex's touch screen: pages to swipe through, and the details that a tap opens over them. */
final class FlexViewModel {
    /** {@code number} counts from 1, among the review's pages or, while those are open, among the details. */
    record Shown(FlexPage page, int number, int count) {}

    private final ReadOnlyObjectWrapper<Shown> shown = new ReadOnlyObjectWrapper<>();
    private final Texts texts;
    private List<FlexPage> pages = List.of();
    private int index;
    private int detail = -1;

    FlexViewModel(ObservableValue<DemoScreen> state, Texts texts) {
        this.texts = texts;
        state.subscribe(screen -> {
            List<FlexPage> fresh = pagesOf(screen);
            if (!fresh.equals(pages)) {
                pages = fresh;
                index = 0;
                detail = -1;
                publish();
            }
        });
    }

    ObservableValue<Shown> shown() {
        return shown.getReadOnlyProperty();
    }

    void turn(int by) {
        int next = Math.max(0, Math.min(shown.get().count() - 1, shown.get().number() - 1 + by));
        if (detail < 0) {
            index = next;
        } else {
            detail = next;
        }
        publish();
    }

    /** Opens the page's details, or closes them. */
    void tap() {
        detail = detail < 0 && !pages.get(index).details().isEmpty() ? 0 : -1;
        publish();
    }

    private void publish() {
        List<FlexPage> among = detail < 0 ? pages : pages.get(index).details();
        int place = detail < 0 ? index : detail;
        shown.set(new Shown(among.get(place), place + 1, among.size()));
    }

    private List<FlexPage> pagesOf(DemoScreen screen) {
        if (screen.asking() && screen.model() == Model.FLEX) {
            return FlexPage.ofPrompt(screen.pages(), texts);
        }
        String text;
        if (!screen.plugged() || screen.model() != Model.FLEX) {
            text = "";
        } else if (screen.locked()) {
            text = texts.get("demo.screen.pin");
        } else if (!screen.pages().isEmpty()) {
            text = (screen.pages().get(0).label() + " " + screen.pages().get(0).value()).strip();
        } else {
            text = screen.app() == null
                    ? texts.get("demo.screen.pick")
                    : screen.app() + " " + texts.get("demo.screen.ready");
        }
        return List.of(FlexPage.notice(text));
    }
}
