package org.countersign.app.window.kit;

import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;

/** Text that wraps and is never cut short. With nothing to say, it takes no room. */
public final class Paragraph extends Label {
    private static final int GROUP = 4;

    public Paragraph() {
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        setMinWidth(0);
        managedProperty().bind(textProperty().isNotEmpty());
        visibleProperty().bind(managedProperty());
    }

    public Paragraph(String text, String... styles) {
        this();
        setText(text);
        getStyleClass().addAll(styles);
    }

    /** An address in groups of four, which is how people compare one. */
    public static Paragraph address(String address) {
        Paragraph paragraph = new Paragraph(String.join(" ", groups(address)), "mono");
        paragraph.setAccessibleText(String.join(" ", address.split("")));
        return paragraph;
    }

    public static List<String> groups(String address) {
        return IntStream.iterate(0, start -> start < address.length(), start -> start + GROUP)
                .mapToObj(start -> address.substring(start, Math.min(address.length(), start + GROUP)))
                .toList();
    }

    /** Takes the focus whenever it has something new to say, so that a screen reader says it. */
    public void announce(ObservableValue<String> text) {
        textProperty().bind(text);
        textProperty().subscribe(() -> {
            if (isVisible()) {
                requestFocus();
            }
        });
    }
}
