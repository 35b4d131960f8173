package org.countersign.app.window.signed;

import com.google.zxing.common.BitMatrix;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.workflow.Sending;
import org.countersign.app.files.QrCodes;
import org.countersign.app.window.kit.ActivityView;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.QrImages;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.review.BriefingView;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Signed;
import org.countersign.chains.text.Visible;
import org.kordamp.ikonli.javafx.FontIcon;

/** The page of a result, a verification or an entry of the history. */
public final class SignedController {
    private static final int QR_SIZE = 320;
    private static final int LONGEST_SHOWN = 4000;

    private final Services services;
    private final SignedBatch opened;
    private final SignedViewModel model;

    @FXML
    private HBox verdict;

    @FXML
    private FontIcon verdictIcon;

    @FXML
    private Paragraph title;

    @FXML
    private Paragraph detail;

    @FXML
    private HBox pager;

    @FXML
    private Label position;

    @FXML
    private Button previous;

    @FXML
    private Button next;

    @FXML
    private VBox output;

    @FXML
    private Paragraph transactionId;

    @FXML
    private TextArea signedText;

    @FXML
    private Button copy;

    @FXML
    private Button copySignature;

    @FXML
    private Button save;

    @FXML
    private ToggleButton showQr;

    @FXML
    private ImageView qr;

    @FXML
    private Paragraph advice;

    @FXML
    private VBox briefing;

    @FXML
    private Button addContact;

    @FXML
    private VBox activity;

    @FXML
    private Button explorer;

    @FXML
    private Button lookUp;

    @FXML
    private Button broadcast;

    @FXML
    private Button done;

    private SignedController(Services services, SignedBatch opened) {
        this.services = services;
        this.opened = opened;
        model = new SignedViewModel(
                opened.batch(),
                new Sending(services.chains(), services.mode()::connect),
                services.newActivity(),
                services.background(),
                services.exchange(),
                services.notices(),
                services.texts());
    }

    public static Page page(Services services, SignedBatch opened) {
        SignedController controller = new SignedController(services, opened);
        return new Page(Views.load("signed", controller, services.texts()), () -> {
            services.device().needAny();
            return controller.model.enter();
        });
    }

    @FXML
    void initialize() {
        Texts texts = services.texts();
        Views.styleAs(verdict, opened.origin());
        verdictIcon.setIconLiteral(
                opened.origin() == SignedBatch.Origin.NOT_VALID ? "fth-x-octagon" : "fth-check-circle");
        title.setText(texts.get("signed.title." + opened.origin()));
        detail.setText(Visible.line(opened.detail()));
        title.setAccessibleText(title.getText() + ". " + detail.getText());

        int count = opened.briefings().size();
        Views.show(count > 1, pager);
        previous.disableProperty().bind(model.index.isEqualTo(0));
        next.disableProperty().bind(model.index.isEqualTo(count - 1));
        previous.setOnAction(event -> model.index.set(model.index.get() - 1));
        next.setOnAction(event -> model.index.set(model.index.get() + 1));
        Views.show(model.hasResults(), output);
        Views.showWhen(showQr.selectedProperty(), qr);
        BriefingView view = new BriefingView(texts);
        briefing.getChildren().setAll(view.root());
        model.index.subscribe(index -> {
            position.setText(texts.get("signed.position", index.intValue() + 1, count));
            showBriefing(view, opened.briefings().get(index.intValue()));
            if (model.hasResults()) {
                showResult(model.shown());
            }
        });
        save.setOnAction(event -> model.save());
        bindBroadcast(texts);
        done.setOnAction(event -> services.navigator().back());
    }

    private void showBriefing(BriefingView view, Briefing shown) {
        view.showSigned(shown);
        List<String> strangers = shown.review().recipients().stream()
                .filter(address -> !shown.names().containsKey(address))
                .toList();
        Views.show(strangers.size() == 1 && model.hasResults(), addContact);
        addContact.setOnAction(event -> services.navigator().addContact(strangers.get(0)));
    }

    private void showResult(Signed signed) {
        String text = signed.text();
        transactionId.setText(signed.id() == null ? "" : services.texts().get("signed.id", signed.id()));
        signedText.setText(
                text.length() > LONGEST_SHOWN
                        ? services.texts().get("signed.long", text.substring(0, LONGEST_SHOWN))
                        : text);
        copy.setOnAction(event -> services.exchange().copy(text));
        copySignature.setOnAction(event -> services.exchange().copy(signed.signature()));
        Views.show(false, showQr);
        showQr.setSelected(false);
        services.background()
                .run(
                        () -> QrCodes.of(text),
                        code -> code.filter(any -> signed.equals(model.shown())).ifPresent(this::offerQr),
                        services.notices()::failure);
    }

    private void offerQr(BitMatrix code) {
        Views.show(true, showQr);
        showQr.setOnAction(event -> QrImages.show(qr, code, QR_SIZE));
    }

    private void bindBroadcast(Texts texts) {
        BooleanExpression online = services.mode().on();
        BooleanBinding sendable = online.and(new SimpleBooleanProperty(model.isTransaction()));
        advice.textProperty()
                .bind(online.map(on -> model.isTransaction() && !on ? texts.get("signed.offlineAdvice") : ""));
        ActivityView.place(activity, model.activity, texts);
        Views.showWhen(sendable.and(model.confirmed.not()), broadcast, lookUp);
        Views.showWhen(online.and(model.explorer.isNotEmpty()), explorer);
        Stream.of(broadcast, lookUp).forEach(button -> button.disableProperty().bind(model.working));
        broadcast
                .textProperty()
                .bind(model.sent.map(again -> texts.get(again ? "signed.sendAgain" : "signed.broadcast")));
        broadcast.setOnAction(event -> model.broadcast());
        lookUp.setOnAction(event -> model.lookUp());
        explorer.setOnAction(event -> services.desktop().browse(model.explorer.get()));
    }
}
