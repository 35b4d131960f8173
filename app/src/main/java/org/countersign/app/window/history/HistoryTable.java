package org.countersign.app.window.history;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.ObservableList;
import javafx.collections.transformation.SortedList;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.VBox;
import org.countersign.app.window.kit.States;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Texts;
import org.jspecify.annotations.Nullable;

/** The columns of the history. Each cell has a line and, under it, a quieter one. */
final class HistoryTable {
    private static final double ROW_HEIGHT = 50;

    private final TableView<HistoryRow> table;
    private final Texts texts;

    HistoryTable(TableView<HistoryRow> table, Texts texts) {
        this.table = table;
        this.texts = texts;
    }

    void show(ObservableList<HistoryRow> rows, Consumer<HistoryRow> open) {
        column(
                "history.date",
                98,
                110,
                Comparator.comparing(row -> row.entry().signedAt()),
                () -> new TwoLines(
                        row -> texts.day(row.entry().signedAt()),
                        row -> texts.hour(row.entry().signedAt())));
        column(
                "history.account",
                92,
                170,
                Comparator.comparing(HistoryRow::account, String.CASE_INSENSITIVE_ORDER),
                () -> new TwoLines(HistoryRow::account, HistoryRow::network));
        column(
                "history.counterparty",
                130,
                Double.MAX_VALUE,
                Comparator.comparing(HistoryRow::counterparty, String.CASE_INSENSITIVE_ORDER),
                () -> new TwoLines(
                        row -> row.counterparty().isEmpty() ? row.headline() : row.counterparty(),
                        row -> row.counterparty().isEmpty() ? "" : row.headline()));
        column("history.amount", 100, 180, HistoryRow.BY_AMOUNT, () -> new TwoLines(HistoryRow::amount, row -> ""))
                .getStyleClass()
                .add("amounts");
        column(
                "history.status",
                132,
                136,
                Comparator.comparing(row -> row.state().map(Enum::ordinal).orElse(-1)),
                Status::new);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setFixedCellSize(ROW_HEIGHT);
        SortedList<HistoryRow> sorted = new SortedList<>(rows);
        sorted.comparatorProperty().bind(table.comparatorProperty());
        table.setItems(sorted);
        table.setRowFactory(view -> new Line(open));
        table.setOnKeyPressed(event -> {
            HistoryRow row = Optional.ofNullable(table.getSelectionModel().getSelectedItem())
                    .orElse(table.getFocusModel().getFocusedItem());
            if (event.getCode() == KeyCode.ENTER && row != null) {
                open.accept(row);
            } else if (event.isAltDown() && event.getCode().isDigitKey()) {
                sortBy(Character.digit(event.getCode().getChar().charAt(0), 10) - 1);
            }
        });
    }

    /** JavaFX sorts only by mouse. A second press reverses the order. */
    private void sortBy(int index) {
        if (index >= 0 && index < table.getColumns().size()) {
            TableColumn<HistoryRow, ?> column = table.getColumns().get(index);
            boolean reverses =
                    table.getSortOrder().contains(column) && column.getSortType() == TableColumn.SortType.ASCENDING;
            column.setSortType(reverses ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING);
            table.getSortOrder().setAll(List.of(column));
        }
    }

    private TableColumn<HistoryRow, HistoryRow> column(
            String title,
            double least,
            double most,
            Comparator<HistoryRow> order,
            Supplier<TableCell<HistoryRow, HistoryRow>> cells) {
        TableColumn<HistoryRow, HistoryRow> column = new TableColumn<>(texts.get(title));
        column.setMinWidth(least);
        column.setPrefWidth(least);
        column.setMaxWidth(most);
        column.setReorderable(false);
        column.setComparator(order);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(view -> cells.get());
        table.getColumns().add(column);
        return column;
    }

    /** It keeps its labels from row to row, since styling new ones is most of the cost of scrolling. */
    private static final class TwoLines extends TableCell<HistoryRow, HistoryRow> {
        private final Label first = new Label();
        private final Label second = new Label();
        private final VBox lines = new VBox(first, second);
        private final Function<HistoryRow, String> firstOf;
        private final Function<HistoryRow, String> secondOf;

        TwoLines(Function<HistoryRow, String> firstOf, Function<HistoryRow, String> secondOf) {
            this.firstOf = firstOf;
            this.secondOf = secondOf;
            second.getStyleClass().add("quiet");
            lines.getStyleClass().add("cell-lines");
        }

        @Override
        protected void updateItem(@Nullable HistoryRow row, boolean empty) {
            super.updateItem(row, empty);
            if (row != null && !empty) {
                first.setText(firstOf.apply(row));
                second.setText(secondOf.apply(row));
                Views.show(!second.getText().isEmpty(), second);
            }
            setGraphic(row == null || empty ? null : lines);
        }
    }

    private final class Status extends TableCell<HistoryRow, HistoryRow> {
        @Override
        protected void updateItem(@Nullable HistoryRow row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(
                    row == null || empty
                            ? null
                            : row.state()
                                    .map(state -> States.badge(state, texts))
                                    .orElse(null));
        }
    }

    private final class Line extends TableRow<HistoryRow> {
        Line(Consumer<HistoryRow> open) {
            setOnMouseClicked(event -> {
                if (!isEmpty() && event.getButton() == MouseButton.PRIMARY) {
                    open.accept(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable HistoryRow row, boolean empty) {
            super.updateItem(row, empty);
            setAccessibleText(
                    row == null || empty
                            ? null
                            : texts.get(
                                    "history.spoken",
                                    row.headline(),
                                    texts.time(row.entry().signedAt()),
                                    row.account(),
                                    row.state()
                                            .map(state -> texts.get("state." + state))
                                            .orElse("")));
        }
    }
}
