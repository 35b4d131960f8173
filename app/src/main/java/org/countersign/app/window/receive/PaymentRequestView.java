package org.countersign.app.window.receive;

import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Coin;

/** The field in which an amount is asked for, and the request that it makes. */
final class PaymentRequestView {
    private PaymentRequestView() {}

    /** The button opens the slot, and closes it again, which takes the amount out of the QR code. */
    static void place(VBox slot, Button toggle, PaymentRequestViewModel model, Coin coin, Services services) {
        Texts texts = services.texts();
        TextField amount = new TextField();
        amount.setId("requestAmount");
        amount.setPrefColumnCount(9);
        amount.textProperty().bindBidirectional(model.amount);
        Label label = new Label(texts.get("request.amount"));
        label.setLabelFor(amount);
        label.getStyleClass().add("field-label");
        Button copy = new Button(texts.get("request.copy"));
        copy.setId("copyRequest");
        copy.disableProperty().bind(model.request.isEmpty());
        copy.setOnAction(event -> services.exchange().copy(model.request.get()));
        HBox row = new HBox(label, amount, new Label(coin.ticker()), Views.spring(), copy);
        row.getStyleClass().add("toolbar-row");
        slot.getChildren()
                .setAll(
                        row,
                        showing(model.error, "error"),
                        showing(model.request, "mono"),
                        showing(model.help, "help"));
        Views.show(false, slot);
        toggle.setOnAction(event -> {
            boolean open = !slot.isVisible();
            Views.show(open, slot);
            toggle.setText(texts.get(open ? "request.close" : "request.open"));
            amount.clear();
            if (open) {
                amount.requestFocus();
            }
        });
    }

    private static Paragraph showing(StringProperty text, String style) {
        Paragraph paragraph = new Paragraph("", style);
        paragraph.textProperty().bind(text);
        return paragraph;
    }
}
