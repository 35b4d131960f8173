package org.countersign.app.window.signed;

import com.google.zxing.common.BitMatrix;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.binding.StringBinding;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Sending;
import org.countersign.app.files.QrCodes;
import org.countersign.app.store.TransactionState;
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
import org.jspecify.annotations.Nullable;

/** The page of a result, a verification or an entry of the history. */
public final class SignedController {
    private static final int QR_SIZE = 320;
    private static final int LONGEST_SHOWN = 4000;

    private final Services services;
    private final Texts texts;
    private final SignedBatch opened;
    private final SendingViewModel sending;
    private final SignedViewModel model;
    private @Nullable Briefing shownBriefing;
    private @Nullable Signed shownResult;

    @FXML
    private HBox verdict;

    @FXML
    private VBox several;

    @FXML
    private Paragraph position;

    @FXML
    private HBox itemVerdict;

    @FXML
    private HBox reply;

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
    private FlowPane unsigned;

    @FXML
    private Button signRest;

    @FXML
    private Button discardRest;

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
        texts = services.texts();
        sending = new SendingViewModel(
                opened.batch(),
                new Sending(services.workspace(), services.mode()::connect),
                services.newActivity(),
                services.background(),
                services.notices(),
                texts);
        model = new SignedViewModel(
                sending.batch, services.workspace(), services.background(), services.exchange(), services.notices());
    }

    public static Page page(Services services, SignedBatch opened) {
        SignedController controller = new SignedController(services, opened);
        return new Page(Views.load("signed", controller, services.texts()), () -> {
            services.device().needAny();
            return controller.sending.enter().and(services.tracking().changes().subscribe(controller.model::refresh));
        });
    }

    @FXML
    void initialize() {
        Views.show(false, verdict, several, itemVerdict, reply, output, addContact, unsigned);
        Views.showWhen(showQr.selectedProperty(), qr);
        BatchView list = new BatchView(several, sending.index, texts);
        BriefingView view = new BriefingView(texts);
        model.overview.subscribe((before, overview) -> {
            Batch batch = sending.batch.get();
            Verdict.of(opened, batch, overview.tally(), texts).drawIn(verdict);
            Views.show(true, verdict);
            Views.show(batch.size() > 1, several);
            list.show(batch, overview);
            showItem(view);
            if (before == null || !before.tally().equals(overview.tally())) {
                verdict.lookup(".item-title").requestFocus();
            }
        });
        sending.index.subscribe((before, index) -> showItem(view));
        save.setOnAction(event -> model.save());
        bindSending();
        signRest.setOnAction(event -> services.navigator().resume(sending.batch.get()));
        discardRest.setOnAction(event -> model.discardUnsigned(services.navigator()::back));
        done.setOnAction(event -> services.navigator().back());
    }

    private void showItem(BriefingView view) {
        Batch batch = sending.batch.get();
        if (batch.size() == 0) {
            briefing.getChildren()
                    .setAll(opened.checked().stream().map(this::viewOf).toList());
            return;
        }
        if (model.overview.get() == null) {
            return;
        }
        Batch.Item item = batch.items().get(sending.index.get());
        position.setText(batch.size() > 1 ? texts.get("signed.position", item.index() + 1, batch.size()) : "");
        Verdict.of(item, texts).drawIn(itemVerdict);
        Views.show(batch.size() > 1 && Verdict.hasNews(item), itemVerdict);
        Views.show(item instanceof Batch.SignedItem, output);
        ReplyView.show(
                reply,
                item instanceof Batch.SignedItem answered ? answered.reply() : Optional.empty(),
                services.exchange(),
                texts);
        Views.show(!batch.waiting().isEmpty(), unsigned);
        signRest.setText(texts.get(batch.signed().isEmpty() ? "signed.signAll" : "signed.signRest"));
        Briefing shown = model.overview.get().briefings().get(item.index());
        if (!shown.equals(shownBriefing)) {
            showBriefing(view, shown);
        }
        if (item instanceof Batch.SignedItem signed && !signed.signed().equals(shownResult)) {
            showResult(signed.signed());
        }
    }

    private Parent viewOf(Briefing checked) {
        BriefingView view = new BriefingView(texts);
        view.showSigned(checked);
        return view.root();
    }

    private void showBriefing(BriefingView view, Briefing shown) {
        shownBriefing = shown;
        view.showSigned(shown);
        briefing.getChildren().setAll(view.root());
        List<String> strangers = shown.review().recipients().stream()
                .filter(address -> !shown.names().containsKey(address))
                .toList();
        Views.show(strangers.size() == 1, addContact);
        addContact.setOnAction(event -> services.navigator().addContact(strangers.get(0)));
    }

    private void showResult(Signed signed) {
        shownResult = signed;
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
                        code -> code.filter(any -> signed.equals(shownResult)).ifPresent(this::offerQr),
                        services.notices()::failure);
    }

    private void offerQr(BitMatrix code) {
        Views.show(true, showQr);
        showQr.setOnAction(event -> QrImages.show(qr, code, QR_SIZE));
    }

    private void bindSending() {
        BooleanExpression online = services.mode().on();
        BooleanBinding anyOpen = Bindings.createBooleanBinding(
                () -> !SendingViewModel.open(sending.batch.get()).isEmpty(), sending.batch);
        advice.textProperty()
                .bind(Bindings.when(anyOpen.and(online.not()))
                        .then(texts.get("signed.offlineAdvice"))
                        .otherwise(""));
        ActivityView.place(activity, sending.activity, texts);
        Views.showWhen(online.and(anyOpen), broadcast, lookUp);
        Stream.of(broadcast, lookUp, unsigned)
                .forEach(control -> control.disableProperty().bind(sending.working));
        broadcast.textProperty().bind(sending.batch.map(batch -> texts.get(SendingViewModel.sendKey(batch))));
        broadcast.setOnAction(event -> sending.broadcast());
        lookUp.setOnAction(event -> sending.lookUp());
        StringBinding page = Bindings.createStringBinding(this::explorerPage, sending.batch, sending.index);
        Views.showWhen(online.and(page.isNotEmpty()), explorer);
        explorer.setOnAction(event -> services.desktop().browse(page.get()));
    }

    private String explorerPage() {
        Batch batch = sending.batch.get();
        return batch.signed().stream()
                .filter(item -> item.index() == sending.index.get() && item.state() != TransactionState.SIGNED)
                .findFirst()
                .flatMap(batch::explorer)
                .orElse("");
    }
}
