package org.countersign.app.window.settings;

import javafx.beans.property.BooleanProperty;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.countersign.app.core.AppVersion;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.window.kit.Boxes;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Services;
import org.countersign.chains.text.Visible;

/** The settings page. */
public final class SettingsController {
    private final Services services;
    private final SettingsViewModel model;
    private final BooleanProperty dark;

    @FXML
    private CheckBox darkTheme;

    @FXML
    private CheckBox online;

    @FXML
    private TextField proxy;

    @FXML
    private Paragraph proxyError;

    @FXML
    private Button saveProxy;

    @FXML
    private ComboBox<SettingsViewModel.Place> place;

    @FXML
    private VBox nodes;

    @FXML
    private Button saveNodes;

    @FXML
    private Paragraph about;

    @FXML
    private Button diagnostics;

    private SettingsController(Services services, SettingsViewModel model, BooleanProperty dark) {
        this.services = services;
        this.model = model;
        this.dark = dark;
    }

    public static Page page(Services services, BooleanProperty dark) {
        SettingsViewModel model = new SettingsViewModel(
                services.chains(),
                new NodeSettings(services.workspace().store()),
                services.mode(),
                services.background(),
                services.notices(),
                services.texts());
        return Page.of(Views.load("settings", new SettingsController(services, model, dark), services.texts()), () -> {
            services.device().needAny();
            model.enter();
        });
    }

    @FXML
    void initialize() {
        darkTheme.selectedProperty().bindBidirectional(dark);
        services.mode().on().subscribe(online::setSelected);
        online.setOnAction(event -> model.setOnline(online.isSelected()));
        proxy.textProperty().bindBidirectional(model.proxy);
        proxyError.announce(model.proxyError);
        proxy.setOnAction(event -> model.saveProxy());
        saveProxy.setOnAction(event -> model.saveProxy());

        place.setItems(model.places);
        Views.nameItems(place, each -> Visible.line(each.network().label()));
        Boxes.follow(place, model.place);
        model.nodes.subscribe(() ->
                nodes.getChildren().setAll(model.nodes.stream().map(this::field).toList()));
        saveNodes.setOnAction(event -> model.saveNodes());
        about.setText(services.texts()
                .get(
                        "settings.about",
                        AppVersion.get(),
                        services.workspace().store().folder()));
        diagnostics.setOnAction(event -> services.exchange().copy(Diagnostics.of(services)));
    }

    private VBox field(SettingsViewModel.Service service) {
        TextField url = new TextField();
        url.setId("node-" + service.role());
        url.setPromptText(service.usual());
        url.textProperty().bindBidirectional(service.url());
        url.setOnAction(event -> model.saveNodes());
        Label label = new Label(services.texts().get("settings.url", service.role()));
        label.getStyleClass().add("field-label");
        label.setLabelFor(url);
        Paragraph error = new Paragraph("", "error");
        error.announce(service.error());
        return new VBox(4, label, url, error);
    }
}
