package org.countersign.app.window.receive;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Overview;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.text.Visible;

/** Draws what an account holds: its assets, and the sections of a node's overview with their actions. */
final class HoldingsView {
    private HoldingsView() {}

    static List<VBox> assets(List<Balance> balances, Texts texts) {
        return balances.stream()
                .map(each -> {
                    String amounts = Visible.line(texts.get(
                            "balance.line",
                            each.coin().format(each.total()),
                            each.coin().format(each.spendable())));
                    Paragraph line = new Paragraph(amounts);
                    line.setFocusTraversable(true);
                    VBox row = new VBox(2, line, new Paragraph(Visible.line(each.note()), "help"));
                    row.getStyleClass().add("account-line");
                    return row;
                })
                .toList();
    }

    static List<VBox> sections(Overview overview, Consumer<Overview.Action> open) {
        return overview.sections().stream()
                .map(section -> {
                    VBox card = new VBox(new Paragraph(Visible.line(section.title()), "item-title"));
                    card.getStyleClass().add("card");
                    card.getChildren()
                            .add(new VBox(section.lines().stream()
                                    .map(line -> row(line, open))
                                    .toArray(VBox[]::new)));
                    return card;
                })
                .toList();
    }

    private static VBox row(Overview.Line line, Consumer<Overview.Action> open) {
        String label = Visible.line(line.label());
        Paragraph value = new Paragraph(Visible.of(line.value()));
        value.setFocusTraversable(true);
        value.setAccessibleText(label + ": " + value.getText());
        FlowPane buttons = new FlowPane(8, 6);
        for (Overview.Action action : line.actions()) {
            Button button = new Button(Visible.line(action.label()));
            button.setMnemonicParsing(false);
            button.setId("action-" + action.form());
            button.setAccessibleHelp(label);
            button.setOnAction(event -> open.accept(action));
            buttons.getChildren().add(button);
        }
        Views.show(!line.actions().isEmpty(), buttons);
        VBox row = new VBox(4, new Paragraph(label, "caption"), value, buttons);
        row.getStyleClass().add("account-line");
        return row;
    }
}
