package org.countersign.app.window.kit;

import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.files.Encodings;
import org.countersign.app.files.ReadingNotes;
import org.countersign.app.window.session.Texts;

/** Says what of a table was ignored, and lets the user correct its encoding. With nothing to say, it takes no room. */
public final class ReadingNotesView {
    private ReadingNotesView() {}

    /** {@code notes} may hold null. {@code readAs} gets the encoding that the user chooses. */
    public static VBox of(ObservableValue<ReadingNotes> notes, Consumer<Charset> readAs, Texts texts) {
        Paragraph columns = new Paragraph();
        Paragraph lines = new Paragraph();
        Stream.of(columns, lines).forEach(paragraph -> paragraph.setFocusTraversable(true));
        ComboBox<String> encoding = new ComboBox<>(FXCollections.observableArrayList(Encodings.OFFERED));
        encoding.setId("encoding");
        encoding.setMinWidth(Region.USE_PREF_SIZE);
        encoding.setAccessibleText(texts.get("import.encoding"));
        Views.nameItems(encoding, name -> Encodings.OFFERED.contains(name) ? texts.get("encoding." + name) : name);
        HBox choice = new HBox(new Paragraph(texts.get("import.encoding.help")), Views.spring(), encoding);
        choice.getStyleClass().add("toolbar-row");
        VBox view = new VBox(columns, lines, choice);
        view.getStyleClass().addAll("callout", "reading-notes");

        AtomicBoolean showing = new AtomicBoolean();
        ObservableValue<ReadingNotes> present = notes.orElse(ReadingNotes.NONE);
        present.subscribe(now -> {
            columns.setText(sentence("import.ignoredColumns", now.ignoredColumns(), texts));
            lines.setText(sentence("import.ignoredLines", now.ignoredLines(), texts));
            Charset codePage = now.codePage();
            showing.set(true);
            encoding.setValue(codePage == null ? null : codePage.name());
            showing.set(false);
            Views.show(codePage != null, choice);
            Views.show(!now.equals(ReadingNotes.NONE), view);
        });
        encoding.valueProperty().subscribe((before, name) -> {
            if (name != null && !showing.get()) {
                readAs.accept(Encodings.named(name));
            }
        });
        return view;
    }

    private static String sentence(String key, List<String> ignored, Texts texts) {
        return ignored.isEmpty() ? "" : texts.count(key, ignored.size(), ReadingNotes.quoted(ignored));
    }
}
