package org.countersign.app.window.form;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.ReadingNotesView;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.form.Field;
import org.countersign.chains.text.Visible;

/** Builds the controls for one of a form's tables. */
final class RowsEditor {
    private static final double UNIT_WIDTH = 30;
    private static final double LONG_LIST_HEIGHT = 220;

    private final Entry table;
    private final FormViewModel model;
    private final FormView form;
    private final Texts texts;

    RowsEditor(Entry table, FormViewModel model, FormView form, Texts texts) {
        this.table = table;
        this.model = model;
        this.form = form;
        this.texts = texts;
    }

    VBox draw(List<Button> paymentActions) {
        VBox rows = new VBox();
        rows.spacingProperty().bind(Bindings.when(table.detailed).then(16).otherwise(6));
        Runnable redraw = () -> rows.getChildren()
                .setAll(IntStream.range(0, table.rows.size())
                        .mapToObj(index -> isLonePayment() ? lonePayment() : row(index))
                        .toList());
        table.rows.subscribe(redraw);
        redraw.run();
        Button add = FormView.quiet(texts.get("form.addRow"), "fth-plus", () -> {
            model.addRow(table);
            rows.lookup("#field-" + table.field.columns().get(0).id() + "-" + (table.rows.size() - 1))
                    .requestFocus();
        });
        add.setId("addRow");
        Views.showWhen(Bindings.isEmpty(table.imported), rows, add);
        FlowPane actions = new FlowPane(4, 4, add);
        Paragraph spendable = new Paragraph("", "help");
        spendable.setId("spendable");
        spendable.textProperty().bind(model.assistance.spendable);
        VBox whole = new VBox(6, rows, longList(), spendable, actions);
        if (table.field.id().equals(Field.PAYMENTS)) {
            actions.getChildren().addAll(paymentActions);
            actions.getChildren().addAll(readAgain(), showDetails());
            whole.getChildren()
                    .add(
                            0,
                            ReadingNotesView.of(
                                    model.openedList.map(FormViewModel.OpenedList::notes),
                                    encoding ->
                                            model.openedList.get().readAgain().accept(encoding),
                                    texts));
        }
        return whole;
    }

    private Button readAgain() {
        Button again = FormView.quiet(
                texts.get("list.readAgain"),
                "fth-refresh-cw",
                () -> model.openedList.get().readAgain().accept(null));
        again.setId("readAgain");
        Views.showWhen(model.openedList.map(FormViewModel.OpenedList::refused).orElse(false), again);
        return again;
    }

    private Button showDetails() {
        List<Entry> cells = table.rows.get(0);
        boolean assets = Entry.among(cells, Field.ASSET).isPresent();
        boolean any = cells.stream().anyMatch(Entry::isDetail);
        Button show = FormView.quiet(
                texts.get(assets ? "list.assetsAndMemos" : "list.memos"), "fth-tag", () -> table.detailed.set(true));
        show.setId("rowDetails");
        Views.showWhen(
                Bindings.createBooleanBinding(
                        () -> any && table.rows.size() > 1 && !table.detailed.get(), table.rows, table.detailed),
                show);
        return show;
    }

    /** Rows too many to edit can still be read. */
    private VBox longList() {
        Paragraph count = new Paragraph();
        count.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> texts.get("form.imported", table.imported.size()), table.imported));
        HBox head = new HBox(
                count,
                Views.spring(),
                FormView.quiet(texts.get("action.clear"), "fth-x", () -> model.setRows(table.field.id(), List.of())));
        head.getStyleClass().add("callout");
        ListView<Map<String, String>> list = new ListView<>();
        list.setId("listRows");
        list.getStyleClass().add("list-rows");
        list.setPrefHeight(LONG_LIST_HEIGHT);
        list.setAccessibleText(table.label);
        Views.fill(
                list,
                table.imported,
                row -> new VBox(new Paragraph(first(row), "mono"), new Paragraph(rest(row), "help")),
                row -> first(row) + ", " + rest(row),
                row -> {});
        VBox whole = new VBox(6, head, list);
        Views.showWhen(Bindings.isNotEmpty(table.imported), whole);
        return whole;
    }

    private String first(Map<String, String> row) {
        return Visible.line(row.getOrDefault(table.field.columns().get(0).id(), ""));
    }

    private String rest(Map<String, String> row) {
        return table.rows.stream()
                .limit(1)
                .flatMap(cells -> cells.stream().skip(1))
                .filter(cell -> !row.getOrDefault(cell.field.id(), "").isEmpty())
                .map(cell -> Visible.line(texts.get("list.cell", cell.label, row.getOrDefault(cell.field.id(), ""))))
                .collect(Collectors.joining("   "));
    }

    private boolean isLonePayment() {
        return table.rows.size() == 1 && table.field.id().equals(Field.PAYMENTS);
    }

    /** The address has a line to itself, so that all of it can be read. */
    private VBox lonePayment() {
        VBox row = new VBox(6);
        HBox sum = new HBox(8);
        HBox details = new HBox(8);
        VBox errors = new VBox(2);
        sum.setAlignment(Pos.BOTTOM_LEFT);
        Views.showWhen(table.detailed, details);
        for (Entry cell : table.rows.get(0)) {
            Label caption = new Label(cell.label);
            caption.getStyleClass().add("help");
            Region control = form.control(cell, "field-" + cell.field.id() + "-0", caption);
            control.setMaxWidth(Double.MAX_VALUE);
            VBox column = new VBox(2, caption, control);
            column.setPrefWidth(FormView.NARROW_COLUMN);
            HBox.setHgrow(column, Priority.ALWAYS);
            boolean address = cell.field.id().equals(Field.TO);
            (address ? column : errors).getChildren().addAll(FormView.remark(cell), FormView.error(cell, control));
            switch (cell.field.id()) {
                case Field.TO -> row.getChildren().add(column);
                case Field.ASSET -> sum.getChildren().add(0, column);
                case Field.AMOUNT -> sum.getChildren().addAll(column, form.maxButton());
                default -> details.getChildren().add(column);
            }
        }
        row.getChildren().addAll(sum, details, errors);
        return row;
    }

    private VBox row(int index) {
        List<Entry> cells = table.rows.get(index);
        HBox line = new HBox(8);
        HBox details = new HBox(8);
        VBox row = new VBox(2, line, details);
        Stream.of(line, details).forEach(box -> box.setAlignment(Pos.BOTTOM_LEFT));
        Views.showWhen(table.detailed, details);
        for (Entry cell : cells) {
            Label spoken = new Label(texts.get("form.cell", cell.label, index + 1));
            Region control = form.control(cell, "field-" + cell.field.id() + "-" + index, spoken);
            Paragraph caption = new Paragraph("", "help");
            caption.textProperty().bind(table.detailed.map(detailed -> detailed || index == 0 ? cell.label : ""));
            VBox column = new VBox(2, caption, control);
            column.setPrefWidth(FormView.NARROW_COLUMN);
            if (line.getChildren().isEmpty() || (cell.isDetail() && cell.field.type() == Field.Type.TEXT)) {
                HBox.setHgrow(column, Priority.ALWAYS);
            } else {
                column.setPrefWidth(FormView.NARROW_COLUMN + (cell.field.type() == Field.Type.AMOUNT ? UNIT_WIDTH : 0));
                column.setMinWidth(Region.USE_PREF_SIZE);
                control.setMinWidth(0);
                control.setMaxWidth(Double.MAX_VALUE);
            }
            (cell.isDetail() ? details : line).getChildren().add(column);
            row.getChildren().addAll(FormView.remark(cell), FormView.error(cell, control));
        }
        // The name belongs under its address, and not under the memo.
        row.getChildren().add(1, row.getChildren().remove(2));
        Button remove = FormView.quiet("", "fth-trash-2", () -> model.removeRow(table, cells));
        remove.setAccessibleText(texts.get("form.removeRow", index + 1));
        remove.getStyleClass().add("button-icon");
        Views.show(table.rows.size() > 1, remove);
        line.getChildren().add(remove);
        return row;
    }
}
