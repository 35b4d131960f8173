package org.countersign.app.window.review;

import java.time.Instant;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Journal;
import org.countersign.app.core.workflow.Reviewed;
import org.countersign.app.core.workflow.Signing;
import org.countersign.app.files.RequestFile;
import org.countersign.app.files.UserFiles;
import org.countersign.app.window.kit.ActivityView;
import org.countersign.app.window.kit.ApprovalOffer;
import org.countersign.app.window.kit.Boxes;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Role;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Account;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/** The review page. */
public final class ReviewController implements ReviewViewModel.Exits {
    private final Services services;
    private final ReviewViewModel model;
    private final String overview;
    private final boolean message;
    private final BooleanBinding signsElsewhere;

    @FXML
    private HBox signerRow;

    @FXML
    private ScrollPane scroller;

    @FXML
    private Paragraph position;

    @FXML
    private VBox briefing;

    @FXML
    private VBox activity;

    @FXML
    private VBox controls;

    @FXML
    private Button useHash;

    @FXML
    private Button split;

    @FXML
    private Button asSigned;

    @FXML
    private Button approve;

    @FXML
    private ComboBox<SignerViewModel.Signer> signer;

    @FXML
    private TextField path;

    @FXML
    private Button otherPath;

    @FXML
    private Paragraph obstacle;

    @FXML
    private Button back;

    @FXML
    private Button saveRequest;

    @FXML
    private Button sign;

    private ReviewController(Services services, Batch batch, String overview, boolean message) {
        this.services = services;
        this.overview = overview;
        this.message = message;
        signsElsewhere = services.usage()
                .is(Role.ONLINE_HALF)
                .and(services.device().absent())
                .and(new SimpleBooleanProperty(!message));
        model = new ReviewViewModel(
                batch,
                new Signing(services.workspace(), services.device().service()),
                services.records().accounts(),
                services.device(),
                services.background(),
                services.texts(),
                this);
    }

    public static Page page(
            Services services, Batch batch, @Nullable Account signer, String overview, boolean message) {
        ReviewController controller = new ReviewController(services, batch, overview, message);
        return new Page(Views.load("review", controller, services.texts()), () -> controller.model.enter(signer));
    }

    @Override
    public void back() {
        services.navigator().back();
    }

    @Override
    public void signed(Batch batch, @Nullable Account account) {
        services.navigator()
                .signed(SignedBatch.justSigned(
                        batch, account == null ? "" : services.texts().get("signed.by", account.address())));
    }

    @FXML
    void initialize() {
        Texts texts = services.texts();
        showReviews();
        ActivityView.place(activity, model.activity, texts);
        Views.showWhen(model.activity.running().not(), controls);
        controls.disableProperty().bind(model.saving);
        Views.showWhen(model.hashOffer.isNotNull(), useHash);
        useHash.setOnAction(event -> model.useHash());
        Views.showWhen(model.splitOffer.isNotNull(), split);
        split.setOnAction(event -> model.split());
        bindSigner();
        offerAsSigned();
        Views.show(false, approve);
        model.reviewed
                .map(Reviewed::item)
                .subscribe((before, item) -> new ApprovalOffer(approve, services).show(model.batch.get(), item));

        leadWithSavingOnTheOnlineHalf();
        back.textProperty()
                .bind(model.batch.map(
                        batch -> texts.get(batch.signed().isEmpty() ? "action.back" : "review.stopHere")));
        back.setOnAction(event -> model.leave());
        Views.show(!message, saveRequest);
        saveRequest.disableProperty().bind(model.reviewed.isNull());
        saveRequest.setOnAction(event -> saveRequest());
        sign.disableProperty().bind(model.canSign.not());
        sign.setOnAction(event -> model.sign());
    }

    private void showReviews() {
        BriefingView view = new BriefingView(services.texts());
        view.onLedgerChosen(model::listScreensOf, model.activity.running());
        model.reviewed.subscribe((last, fresh) -> {
            Briefing before = last == null ? null : last.briefing();
            Briefing shown = fresh.briefing();
            if (last == null) {
                briefing.getChildren().setAll(view.root());
            }
            if (shown.equals(before)) {
                view.offerLedgers(model.ledgers(), shown.review().screensFor(), model.ledgerNote());
                return;
            }
            view.show(shown, model.acknowledged);
            view.offerLedgers(model.ledgers(), shown.review().screensFor(), model.ledgerNote());
            if (before == null
                    || !before.review().fields().equals(shown.review().fields())
                    || before.review().warnings().size()
                            < shown.review().warnings().size()) {
                scroller.setVvalue(0);
                view.root().lookup("#headline").requestFocus();
            }
        });
        int opened = model.batch.get().size();
        position.textProperty()
                .bind(model.reviewed.map(shown -> position(shown, opened)).orElse(""));
    }

    /** The overview is of the batch as it was opened, and no longer holds once that has been split. */
    private String position(Reviewed shown, int opened) {
        int size = model.batch.get().size();
        return size == 1
                ? ""
                : services.texts()
                        .get(
                                "review.position",
                                size == opened ? overview : "",
                                shown.item().index() + 1,
                                size)
                        .strip();
    }

    private void leadWithSavingOnTheOnlineHalf() {
        obstacle.textProperty()
                .bind(Bindings.when(signsElsewhere)
                        .then(services.texts().get("review.forOfflineSigner"))
                        .otherwise(model.obstacle));
        Views.showWhen(signsElsewhere.not(), sign, signerRow);
        signsElsewhere.subscribe(elsewhere -> {
            saveRequest.getStyleClass().removeAll("accent", "primary");
            if (elsewhere) {
                saveRequest.getStyleClass().addAll("accent", "primary");
            }
        });
    }

    private void bindSigner() {
        SignerViewModel keys = model.signer;
        Views.nameItems(signer, SignerViewModel.Signer::name);
        signer.setItems(keys.choices);
        Boxes.follow(signer, keys.chosen);
        Views.showWhen(Bindings.isNotEmpty(keys.choices), signer);
        Views.showWhen(keys.chosen.isNotNull(), otherPath);
        Views.showWhen(keys.chosen.isNull(), path);
        otherPath.setOnAction(event -> {
            keys.chosen.set(null);
            path.requestFocus();
        });
        path.textProperty().bindBidirectional(keys.path);
    }

    /** What already carries signatures may be complete, and want broadcasting rather than one more. */
    private void offerAsSigned() {
        Views.show(false, asSigned);
        Batch batch = model.batch.get();
        if (batch.size() == 1 && !message) {
            services.background()
                    .run(
                            () -> Signing.asAlreadySigned(batch.next().orElseThrow())
                                    .map(checked ->
                                            SignedBatch.of(services.workspace(), List.of(checked), Values.NONE)),
                            found -> found.ifPresent(signed -> {
                                Views.show(true, asSigned);
                                asSigned.setOnAction(
                                        event -> services.navigator().signed(signed));
                            }),
                            services.notices()::failure);
        }
    }

    private void saveRequest() {
        Batch batch = model.batch.get();
        Reviewed next = model.reviewed.get();
        Instant now = services.workspace().clock().instant();
        services.exchange()
                .save(
                        UserFiles.safeName(batch.chain().id() + " request", RequestFile.EXTENSION),
                        () -> {
                            new Journal(services.workspace())
                                    .keepUnsigned(batch, next.signer().orElse(null));
                            return UserFiles.text(
                                    Json.pretty(batch.requestFile(next, now).json()));
                        },
                        () -> {
                            if (signsElsewhere.get()) {
                                services.navigator()
                                        .signed(SignedBatch.of(SignedBatch.Origin.REQUEST_SAVED, batch, ""));
                            }
                        });
    }
}
