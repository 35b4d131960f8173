package org.countersign.app.window.send;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.DeviceViewModel;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Values;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** The total and the fields' suggestions, as far as what is typed allows. They follow each edit. */
final class SendPreviewViewModel {
    private record Preview(Map<String, String> hints, String total, Values values) {}

    final StringProperty total = new SimpleStringProperty("");

    private final ObservableValue<Draft> draft;
    private final DeviceViewModel device;
    private final ObservableBooleanValue online;
    private final Background background;
    private final Texts texts;
    private int newest;

    SendPreviewViewModel(
            ObservableValue<Draft> draft,
            DeviceViewModel device,
            ObservableBooleanValue online,
            Background background,
            Texts texts) {
        this.draft = draft;
        this.device = device;
        this.online = online;
        this.background = background;
        this.texts = texts;
        Draft.onEdit(draft, this::refresh);
    }

    /** Also for when the device or online mode may have changed. */
    void refresh() {
        Draft current = draft.getValue();
        if (current == null) {
            return;
        }
        int number = ++newest;
        // Deferred, so that a burst of edits costs one preview.
        background.ui().execute(() -> {
            if (number == newest) {
                start(current, number);
            }
        });
    }

    private void start(Draft current, int number) {
        Supplier<Values> snapshot = current.fields().snapshot();
        DeviceState.Ready ready = device.readyDevice();
        boolean asksNode = online.get();
        background.run(
                () -> previewOf(current, snapshot.get(), ready, asksNode),
                preview -> {
                    if (number == newest) {
                        current.fields().setHints(preview.hints());
                        current.fields().setUnits(key -> current.unit(key, preview.values()));
                        total.set(preview.total());
                    }
                },
                incomplete -> total.set(""));
    }

    private Preview previewOf(Draft current, Values values, DeviceState.@Nullable Ready ready, boolean asksNode) {
        Map<String, String> hints = new HashMap<>();
        try {
            current.form()
                    .suggest(values, current.from().account(), ready)
                    .forEach((id, value) -> hints.put(id, texts.get("send.suggested", value)));
        } catch (InputException incomplete) {
            hints.clear();
        }
        if (asksNode) {
            current.filledByNode().forEach(id -> hints.put(id, texts.get("send.fromNode")));
        }
        return new Preview(hints, current.total(values, texts), values);
    }
}
