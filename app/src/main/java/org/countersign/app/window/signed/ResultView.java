package org.countersign.app.window.signed;

import com.google.zxing.common.BitMatrix;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.countersign.app.files.QrCodes;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.QrImages;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Signed;
import org.jspecify.annotations.Nullable;

/** The card of a signed item: what to do with it next, the ways to take it away, and on request its text. */
public final class ResultView {
    private static final int QR_SIZE = 320;
    private static final int LONGEST_SHOWN = 4000;

    private final Services services;
    private final Texts texts;
    private @Nullable Signed shown;

    @FXML
    private VBox next;

    @FXML
    private Paragraph nextTitle;

    @FXML
    private Paragraph nextHelp;

    @FXML
    private Button goOnline;

    @FXML
    private Button openSigned;

    @FXML
    private Button save;

    @FXML
    private Button copy;

    @FXML
    private ToggleButton showQr;

    @FXML
    private ToggleButton showText;

    @FXML
    private ImageView qr;

    @FXML
    private VBox details;

    @FXML
    private Paragraph transactionId;

    @FXML
    private TextArea signedText;

    @FXML
    private Button copySignature;

    ResultView(Pane slot, Services services, Runnable saving) {
        this.services = services;
        texts = services.texts();
        slot.getChildren().setAll(Views.load("result", this, texts));
        Views.showWhen(showQr.selectedProperty(), qr);
        Views.showWhen(showText.selectedProperty(), details);
        save.setOnAction(event -> saving.run());
        goOnline.setOnAction(event -> services.usage().setOnline(true));
        openSigned.setOnAction(event -> services.exchange()
                .chooseContent()
                .ifPresent(file -> services.navigator().open(file, null, null)));
    }

    /** With no result, only the next step is shown. */
    void show(NextStep step, @Nullable Signed result) {
        Views.show(step != NextStep.NONE, next);
        if (step != NextStep.NONE) {
            nextTitle.setText(texts.get("next." + step));
            nextHelp.setText(texts.get("next." + step + ".help"));
        }
        Views.show(step == NextStep.GO_ONLINE, goOnline);
        Views.show(step == NextStep.CARRY_REQUEST, openSigned);
        Views.show(result != null, save, copy, showText);
        save.getStyleClass().removeAll("accent", "primary");
        if (step == NextStep.CARRY_SIGNED || step == NextStep.COLLECT || step == NextStep.HAND_OVER) {
            save.getStyleClass().addAll("accent", "primary");
        }
        if (result == null) {
            shown = null;
            Views.show(false, showQr);
            Stream.of(showQr, showText).forEach(toggle -> toggle.setSelected(false));
        } else if (!result.equals(shown)) {
            showResult(result);
        }
    }

    private void showResult(Signed signed) {
        shown = signed;
        String text = signed.text();
        transactionId.setText(signed.id() == null ? "" : texts.get("signed.id", signed.id()));
        signedText.setText(
                text.length() > LONGEST_SHOWN ? texts.get("signed.long", text.substring(0, LONGEST_SHOWN)) : text);
        copy.setOnAction(event -> services.exchange().copy(text));
        copySignature.setOnAction(event -> services.exchange().copy(signed.signature()));
        Views.show(false, showQr);
        showQr.setSelected(false);
        services.background()
                .run(
                        () -> QrCodes.of(text),
                        code -> code.filter(any -> signed.equals(shown)).ifPresent(this::offerQr),
                        services.notices()::failure);
    }

    private void offerQr(BitMatrix code) {
        Views.show(true, showQr);
        showQr.setOnAction(event -> QrImages.show(qr, code, QR_SIZE));
    }
}
