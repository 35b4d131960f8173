package org.countersign.app.window.review;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.countersign.app.core.Briefing;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.review.Row;
import org.countersign.chains.text.Visible;

/** A review's rows. A long list is drawn only as far as it is scrolled to. */
final class RowsView {
    private static final int MOST_DRAWN_AT_ONCE = 40;
    private static final int LONGEST_PIECE = 1500;
    private static final double LIST_HEIGHT = 420;
    private static final double INDENT = 8;
    private static final int DEEPEST_INDENT = 8;
    private static final double LABEL_WIDTH = 104;

    private final Briefing briefing;
    private final Texts texts;
    private final boolean deviceStyle;

    private RowsView(Briefing briefing, Texts texts, boolean deviceStyle) {
        this.briefing = briefing;
        this.texts = texts;
        this.deviceStyle = deviceStyle;
    }

    static void fields(Pane slot, Briefing briefing, Texts texts) {
        new RowsView(briefing, texts, false).draw(slot, briefing.review().fields());
    }

    static void screens(Pane slot, Briefing briefing, Texts texts) {
        List<Row> rows = new ArrayList<>();
        Row last = new Row("", "");
        for (Row row : briefing.review().deviceScreens()) {
            if (row.page() != last.page()) {
                rows.add(new Row(texts.get("review.page", row.page()), "", Row.Kind.HEADING, 0));
            } else if (row.depth() > last.depth()) {
                rows.add(new Row(texts.get("review.tapped"), "", Row.Kind.HEADING, 0));
            }
            rows.add(row);
            last = row;
        }
        new RowsView(briefing, texts, true).draw(slot, rows);
        Views.show(!rows.isEmpty(), slot);
    }

    private void draw(Pane slot, List<Row> all) {
        List<Row> rows = all.stream().flatMap(RowsView::pieces).toList();
        boolean few = rows.size() <= MOST_DRAWN_AT_ONCE && rows.size() == all.size();
        slot.setFocusTraversable(few);
        slot.setAccessibleRole(AccessibleRole.TEXT);
        slot.setAccessibleText(few ? rows.stream().map(this::spoken).collect(Collectors.joining(". ")) : "");
        if (few) {
            slot.getChildren().setAll(rows.stream().map(this::row).toList());
            return;
        }
        ListView<Row> list = new ListView<>();
        list.getStyleClass().add("rows-list");
        list.setPrefSize(0, LIST_HEIGHT);
        list.setAccessibleText(texts.get("review.rows", rows.size()));
        Views.fill(list, FXCollections.observableList(rows), this::row, this::spoken, row -> {});
        slot.getChildren().setAll(list, new Paragraph(texts.get("review.rows", rows.size()), "help", "rows-count"));
    }

    /** Laying out one very long text would stall the window, so it becomes several rows. */
    private static Stream<Row> pieces(Row row) {
        String value = row.value();
        if (value.length() <= LONGEST_PIECE) {
            return Stream.of(row);
        }
        List<Row> pieces = new ArrayList<>();
        for (int start = 0; start < value.length(); ) {
            int end = Math.min(value.length(), start + LONGEST_PIECE);
            end += end < value.length() && (Character.isLowSurrogate(value.charAt(end)) || value.charAt(end) == '\n')
                    ? 1
                    : 0;
            pieces.add(new Row(start == 0 ? row.label() : "", value.substring(start, end), row.kind(), row.depth()));
            start = end;
        }
        return pieces.stream();
    }

    private String spoken(Row row) {
        return row.label() + ": "
                + briefing.nameOf(row).map(name -> name + ", ").orElse("") + Visible.of(row.value());
    }

    private Region row(Row row) {
        Paragraph label = new Paragraph(Visible.line(row.label()), "row-label");
        if (deviceStyle && row.kind() == Row.Kind.HEADING) {
            label.setText(Visible.line((row.label() + " " + row.value()).strip()));
            VBox divider = new VBox(label);
            divider.getStyleClass().addAll("device-row", row.depth() == 0 ? "device-page" : "device-entry");
            return divider;
        }
        if (deviceStyle) {
            VBox screen = new VBox(label, new Paragraph(Visible.of(row.value()), "mono"));
            screen.getStyleClass().add("device-row");
            return screen;
        }
        if (row.kind() == Row.Kind.HEADING) {
            String words = row.value().isEmpty() ? row.label() : texts.get("review.heading", row.label(), row.value());
            Paragraph heading = new Paragraph(Visible.line(words), "strong");
            VBox.setMargin(heading, indent(row));
            VBox line = new VBox(heading);
            line.getStyleClass().add("heading-row");
            return line;
        }
        VBox value = new VBox(3);
        briefing.nameOf(row).ifPresent(name -> value.getChildren().add(new Paragraph(Visible.line(name), "remark")));
        value.getChildren()
                .add(
                        row.isAddress()
                                ? Paragraph.address(row.value())
                                : new Paragraph(
                                        Visible.of(row.value()), row.kind() == Row.Kind.CODE ? "mono" : "row-value"));
        if (briefing.isFirstTime(row)) {
            value.getChildren().add(Views.badge(texts.get("review.firstTime"), "is-caution"));
        }
        StackPane labelColumn = new StackPane(label);
        labelColumn.setAlignment(Pos.TOP_LEFT);
        labelColumn.setMinWidth(LABEL_WIDTH);
        labelColumn.setPrefWidth(LABEL_WIDTH);
        value.setPrefWidth(0);
        HBox.setHgrow(value, Priority.ALWAYS);
        HBox.setMargin(labelColumn, indent(row));
        HBox line = new HBox(labelColumn, value);
        line.getStyleClass().add("field-row");
        return line;
    }

    private static Insets indent(Row row) {
        return new Insets(0, 0, 0, INDENT * Math.min(DEEPEST_INDENT, row.depth()));
    }
}
