package org.countersign.app.window.signed;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Tally;
import org.countersign.app.window.kit.LongLists;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.States;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.review.Effect;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** A batch of several: who is paid and who is not, and each transaction with its own state. */
final class BatchView {
    private static final double ROW_HEIGHT = 34;
    private static final int ROWS_IN_SIGHT = 6;
    private static final int FIRST_NAMED = 3;

    private final ListView<Batch.Item> items = new ListView<>();
    private final VBox payees = new VBox();
    private final IntegerProperty index;
    private final Texts texts;

    BatchView(Pane slot, IntegerProperty index, Texts texts) {
        this.index = index;
        this.texts = texts;
        items.setId("items");
        items.getStyleClass().add("batch-items");
        items.setFixedCellSize(ROW_HEIGHT);
        items.setAccessibleText(texts.get("signed.items"));
        items.getSelectionModel().selectedIndexProperty().subscribe((before, chosen) -> {
            if (chosen.intValue() >= 0) {
                index.set(chosen.intValue());
            }
        });
        index.subscribe((before, shown) -> items.getSelectionModel().select(shown.intValue()));
        payees.getStyleClass().addAll("card", "changes");
        slot.getChildren().setAll(payees, new VBox(6, new Paragraph(texts.get("signed.items"), "caption"), items));
    }

    void show(Batch batch, SignedViewModel.Overview overview) {
        int shown = index.get();
        items.setPrefHeight(ROW_HEIGHT * Math.min(ROWS_IN_SIGHT, batch.size()) + 2);
        items.setMinHeight(Region.USE_PREF_SIZE);
        items.setCellFactory(list -> new ItemCell(overview.briefings()));
        items.getItems().setAll(batch.items());
        items.getSelectionModel().select(shown);
        payees.getChildren().clear();
        overview.tally()
                .payments()
                .forEach((fate, payments) -> payees.getChildren().add(group(fate, payments, overview)));
        Views.show(!payees.getChildren().isEmpty(), payees);
    }

    private Region group(Tally.Fate fate, List<Effect> payments, SignedViewModel.Overview overview) {
        VBox group = new VBox(3, new Paragraph(texts.get("tally." + fate, payments.size()), "strong"));
        LongLists.reveal(group, payments, FIRST_NAMED, texts, payment -> {
            String words = texts.get(
                    "tally.payment",
                    requireNonNull(payment.amount()).text(),
                    requireNonNull(payment.to()).text());
            Paragraph line = new Paragraph(Visible.line(overview.withNames(words)), "change-line");
            line.setFocusTraversable(true);
            return line;
        });
        return group;
    }

    private final class ItemCell extends ListCell<Batch.Item> {
        private final List<Briefing> briefings;

        ItemCell(List<Briefing> briefings) {
            this.briefings = briefings;
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(Batch.@Nullable Item item, boolean empty) {
            super.updateItem(item, empty);
            if (item == null || empty) {
                setText(null);
                setGraphic(null);
                return;
            }
            Label state = States.badge(item.state(), texts);
            StackPane column = new StackPane(state);
            column.getStyleClass().add("state-column");
            setGraphic(column);
            setText(texts.get(
                    "signed.item",
                    item.index() + 1,
                    Visible.line(briefings.get(item.index()).headline())));
            setAccessibleText(state.getText() + ": " + getText());
        }
    }
}
