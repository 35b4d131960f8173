package org.countersign.app.window.review;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.countersign.app.core.Intake;
import org.countersign.app.window.kit.ActivityView;
import org.countersign.app.window.kit.Boxes;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Account;
import org.jspecify.annotations.Nullable;

/** The review page. */
public final class ReviewController {
    private final Services services;
    private final ReviewViewModel model;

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
    private ComboBox<Signers.Signer> signer;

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

    private ReviewController(Services services, ReviewViewModel model) {
        this.services = services;
        this.model = model;
    }

    public static Page page(
            Services services,
            List<Intake.Unsigned> queue,
            @Nullable Account signer,
            String overview,
            boolean message) {
        ReviewViewModel model = new ReviewViewModel(services, queue, signer, overview, message);
        return new Page(Views.load("review", new ReviewController(services, model), services.texts()), model::enter);
    }

    @FXML
    void initialize() {
        Texts texts = services.texts();
        BriefingView view = new BriefingView(services);
        model.briefing.subscribe((before, shown) -> {
            briefing.getChildren().setAll(view.root());
            view.show(shown, model.acknowledged);
            if (before == null
                    || !before.review().fields().equals(shown.review().fields())
                    || before.review().warnings().size()
                            < shown.review().warnings().size()) {
                scroller.setVvalue(0);
                view.root().lookup("#headline").requestFocus();
            }
        });
        position.textProperty().bind(model.position);
        ActivityView.place(activity, model.activity, texts);
        Views.showWhen(model.activity.running().not(), controls);
        Views.showWhen(model.hashOffered, useHash);
        useHash.setOnAction(event -> model.useHash());

        Views.nameItems(signer, Signers.Signer::name);
        signer.setItems(model.signers);
        Boxes.follow(signer, model.signer);
        Views.showWhen(model.signer.isNotNull(), signer, otherPath);
        Views.showWhen(model.signer.isNull(), path);
        otherPath.setOnAction(event -> {
            model.signer.set(null);
            path.requestFocus();
        });
        path.textProperty().bindBidirectional(model.path);
        obstacle.textProperty().bind(model.obstacle);

        back.textProperty()
                .bind(Bindings.when(Bindings.isEmpty(model.results))
                        .then(texts.get("action.back"))
                        .otherwise(texts.get("review.stopHere")));
        back.setOnAction(event -> model.leave());
        Views.show(!model.isMessage(), saveRequest);
        saveRequest.disableProperty().bind(model.briefing.isNull());
        saveRequest.setOnAction(event -> model.saveRequest());
        sign.disableProperty().bind(model.canSign.not());
        sign.setOnAction(event -> model.sign());
    }
}
