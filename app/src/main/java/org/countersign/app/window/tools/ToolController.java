package org.countersign.app.window.tools;

import javafx.beans.property.SimpleBooleanProperty;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.countersign.app.window.form.FormView;
import org.countersign.app.window.kit.ActivityView;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Services;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.form.Tool;

/** A tool's page. */
public final class ToolController {
    private final Services services;
    private final Chain chain;
    private final ToolViewModel model;

    @FXML
    private Paragraph title;

    @FXML
    private Paragraph help;

    @FXML
    private ComboBox<Network> network;

    @FXML
    private VBox fields;

    @FXML
    private VBox activity;

    @FXML
    private Button copy;

    @FXML
    private Button save;

    @FXML
    private Button run;

    @FXML
    private Button back;

    private ToolController(Services services, Chain chain, Tool tool) {
        this.services = services;
        this.chain = chain;
        model = new ToolViewModel(
                chain, tool, services.newActivity(), services.background(), services.exchange(), services.texts());
    }

    public static Page page(Services services, Chain chain, Tool tool) {
        return Page.of(
                Views.load("tool", new ToolController(services, chain, tool), services.texts()),
                services.device()::needAny);
    }

    @FXML
    void initialize() {
        title.setText(model.words.title());
        help.setText(model.words.help());
        network.getItems().setAll(chain.networks());
        Views.nameItems(network, Network::label);
        network.valueProperty().bindBidirectional(model.network);
        Views.showWhen(new SimpleBooleanProperty(model.takesNetwork), network.getParent());
        run.setText(model.words.title());
        FormView.draw(fields, model.fields, services);
        ActivityView.place(activity, model.activity, services.texts());
        Views.showWhen(model.output.isNotEmpty(), copy, save);
        copy.setOnAction(event -> services.exchange().copy(model.output.get()));
        save.setOnAction(event -> model.save());
        run.disableProperty().bind(model.working);
        run.setOnAction(event -> model.run());
        back.setOnAction(event -> services.navigator().back());
    }
}
