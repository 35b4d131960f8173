package org.countersign.app.window.open;

import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.countersign.app.window.form.FormView;
import org.countersign.app.window.kit.Examples;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Role;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.jspecify.annotations.Nullable;

/** The page where anything can be opened or pasted. */
public final class OpenController {
    private final Services services;
    private final OpenViewModel model;
    private final Page page;

    @FXML
    private Paragraph title;

    @FXML
    private Paragraph lead;

    @FXML
    private VBox chooser;

    @FXML
    private TextArea pasted;

    @FXML
    private Button chooseFile;

    @FXML
    private Button paste;

    @FXML
    private Paragraph source;

    @FXML
    private Paragraph error;

    @FXML
    private VBox questions;

    @FXML
    private ComboBox<Chain> chain;

    @FXML
    private ComboBox<Network> network;

    @FXML
    private VBox options;

    @FXML
    private VBox exampleOffer;

    @FXML
    private FlowPane examples;

    @FXML
    private Button check;

    @FXML
    private Button proceed;

    public OpenController(Services services) {
        this.services = services;
        Sorter sorter = new Sorter(
                services.workspace(), services.records(), services.mode(), services.navigator(), services.texts());
        model = new OpenViewModel(services.chains(), sorter, services.background(), services.texts());
        page = new Page(Views.load("open", this, services.texts()), () -> {
            services.device().needAny();
            return model.enter();
        });
    }

    public Page page() {
        return page;
    }

    public void open(Supplier<byte[]> content, @Nullable String chainId, @Nullable String networkId) {
        model.open(content, chainId, networkId);
    }

    @FXML
    void initialize() {
        BooleanBinding awaitsRequests = services.usage().is(Role.OFFLINE_SIGNER);
        Texts texts = services.texts();
        title.textProperty()
                .bind(Bindings.when(awaitsRequests)
                        .then(texts.get("open.request"))
                        .otherwise(texts.get("section.OPEN")));
        lead.textProperty()
                .bind(Bindings.when(awaitsRequests)
                        .then(texts.get("open.lead.request"))
                        .otherwise(texts.get("open.lead")));
        pasted.textProperty().bindBidirectional(model.text);
        source.textProperty().bind(model.source);
        error.announce(model.error);
        Views.showWhen(model.source.isEmpty().or(model.asking.not()), chooser);
        chooseFile.setOnAction(
                event -> services.exchange().chooseContent().ifPresent(content -> open(content, null, null)));
        paste.setOnAction(event -> services.desktop()
                .paste()
                .ifPresentOrElse(
                        content -> open(content, null, null),
                        () -> services.notices().tell("notice.emptyClipboard")));

        Views.showWhen(model.asking, questions);
        chain.getItems().setAll(services.chains().all());
        network.setItems(model.networks);
        Views.nameItems(chain, Chain::name);
        Views.nameItems(network, Network::label);
        chain.valueProperty().bindBidirectional(model.chain);
        network.valueProperty().bindBidirectional(model.network);
        model.options.subscribe((before, fields) -> {
            options.getChildren().clear();
            if (fields != null) {
                FormView.draw(options, fields, services);
            }
        });
        Examples.fill(examples, services);
        Views.showWhen(
                model.asking.map(asking -> !asking && services.workspace().isPractice()), exampleOffer);

        BooleanBinding nothing = model.text.isEmpty().and(model.source.isEmpty());
        Stream.of(proceed, check).forEach(button -> button.disableProperty().bind(model.working.or(nothing)));
        proceed.setOnAction(event -> model.proceed(false));
        check.setOnAction(event -> model.proceed(true));
    }
}
