package org.countersign.app.window.history;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.window.kit.States;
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
                row -> lines(
                        texts.day(row.entry().signedAt()),
                        texts.hour(row.entry().signedAt())));
        column(
                "history.account",
                92,
                170,
                Comparator.comparing(HistoryRow::account, String.CASE_INSENSITIVE_ORDER),
                row -> lines(row.account(), row.network()));
        column(
                "history.counterparty",
                130,
                Double.MAX_VALUE,
                Comparator.comparing(HistoryRow::counterparty, String.CASE_INSENSITIVE_ORDER),
                row -> row.counterparty().isEmpty()
                        ? lines(row.headline(), "")
                        : lines(row.counterparty(), row.headline()));
        column("history.amount", 100, 180, HistoryRow.BY_AMOUNT, row -> lines(row.amount(), ""))
                .getStyleClass()
                .add("amounts");
        column(
                "history.status",
                132,
                136,
                Comparator.comparing(row -> row.state().map(Enum::ordinal).orElse(-1)),
                row -> row.state()
                        .<Region>map(state -> States.badge(state, texts))
                        .orElseGet(Region::new));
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
            String title, double least, double most, Comparator<HistoryRow> order, Function<HistoryRow, Region> draw) {
        TableColumn<HistoryRow, HistoryRow> column = new TableColumn<>(texts.get(title));
        column.setMinWidth(least);
        column.setPrefWidth(least);
        column.setMaxWidth(most);
        column.setReorderable(false);
        column.setComparator(order);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(view -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable HistoryRow row, boolean empty) {
                super.updateItem(row, empty);
                setGraphic(row == null || empty ? null : draw.apply(row));
            }
        });
        table.getColumns().add(column);
        return column;
    }

    private static Region lines(String first, String second) {
        VBox lines = new VBox(new Label(first));
        if (!second.isEmpty()) {
            Label quiet = new Label(second);
            quiet.getStyleClass().add("quiet");
            lines.getChildren().add(quiet);
        }
        lines.getStyleClass().add("cell-lines");
        return lines;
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
