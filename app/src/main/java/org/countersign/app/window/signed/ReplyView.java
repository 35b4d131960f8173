package org.countersign.app.window.signed;

import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.countersign.app.files.QrCodes;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.QrImages;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Exchange;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.SignatureReply;
import org.kordamp.ikonli.javafx.FontIcon;

/** The signature as the program that asked for it wants it back. */
final class ReplyView {
    private static final int QR_SIZE = 290;

    private ReplyView() {}

    static void show(HBox card, Optional<SignatureReply> wanted, Exchange exchange, Texts texts) {
        Views.show(wanted.isPresent(), card);
        if (wanted.isEmpty() || wanted.get().equals(card.getUserData())) {
            return;
        }
        SignatureReply reply = wanted.get();
        card.setUserData(reply);
        boolean scanned = reply.form() == SignatureReply.Form.QR_CODE;
        VBox words = new VBox(
                8,
                new Paragraph(texts.get(scanned ? "signed.scanTitle" : "signed.pasteTitle"), "item-title"),
                new Paragraph(texts.get(scanned ? "signed.scanHelp" : "signed.pasteHelp"), "help"));
        words.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(words, Priority.ALWAYS);
        card.getChildren().setAll(words);
        if (scanned) {
            ImageView code = new ImageView();
            code.setId("replyCode");
            code.setAccessibleText(texts.get("signed.qr"));
            QrImages.show(code, QrCodes.of(reply.text()).orElseThrow(), QR_SIZE);
            card.getChildren().add(0, code);
        } else {
            Button copy = new Button(texts.get("signed.copyReply"), new FontIcon("fth-copy"));
            copy.setId("copyReply");
            copy.setOnAction(event -> exchange.copy(reply.text()));
            words.getChildren().add(copy);
        }
    }
}
