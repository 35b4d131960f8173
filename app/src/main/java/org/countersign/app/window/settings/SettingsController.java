package org.countersign.app.window.settings;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.countersign.app.core.AppVersion;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.window.kit.Boxes;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.role.ModeCard;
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
    private VBox modeCard;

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
    private Paragraph notice;

    @FXML
    private VBox tokenSection;

    @FXML
    private VBox tokens;

    @FXML
    private TextField newToken;

    @FXML
    private Button addToken;

    @FXML
    private Paragraph newTokenError;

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
        ModeCard.fill(modeCard, services, () -> {});
        proxy.textProperty().bindBidirectional(model.proxy);
        proxyError.announce(model.proxyError);
        proxy.setOnAction(event -> model.saveProxy());
        saveProxy.setOnAction(event -> model.saveProxy());

        place.setItems(model.places);
        Views.nameItems(place, each -> Visible.line(each.network().label()));
        Boxes.follow(place, model.place);
        model.nodes.subscribe(() ->
                nodes.getChildren().setAll(model.nodes.stream().map(this::field).toList()));
        notice.textProperty().bind(model.notice);
        tokenSection.visibleProperty().bind(Bindings.isNotEmpty(model.tokens));
        tokenSection.managedProperty().bind(tokenSection.visibleProperty());
        model.tokens.subscribe(() -> tokens.getChildren()
                .setAll(model.tokens.stream().map(this::group).toList()));
        newToken.textProperty().bindBidirectional(model.newToken);
        newToken.setOnAction(event -> model.addToken(this::focus));
        addToken.setOnAction(event -> model.addToken(this::focus));
        newTokenError.announce(model.newTokenError);
        saveNodes.setOnAction(event -> model.saveNodes());
        about.setText(services.texts()
                .get(
                        "settings.about",
                        AppVersion.get(),
                        services.workspace().store().folder()));
        diagnostics.setOnAction(event -> services.exchange().copy(Diagnostics.of(services)));
    }

    /** The new fields may be out of sight, and the page scrolls to what has the focus. */
    private void focus(SettingsViewModel.Token token) {
        Optional.ofNullable(tokens.lookup("#" + idOf(token.services().get(0))))
                .filter(field -> field.getScene() != null)
                .ifPresent(field -> {
                    field.getScene().getRoot().applyCss();
                    field.getScene().getRoot().layout();
                    field.requestFocus();
                });
    }

    private static String idOf(SettingsViewModel.Service service) {
        return "node-" + service.role().replace(':', '-');
    }

    private VBox group(SettingsViewModel.Token token) {
        VBox group = token.id().isEmpty()
                ? new VBox(
                        4,
                        new Paragraph(services.texts().get("settings.tokens.other"), "caption"),
                        new Paragraph(services.texts().get("settings.tokens.other.help"), "help"))
                : new VBox(4, Paragraph.address(token.id()));
        HBox fields = new HBox(10);
        for (SettingsViewModel.Service service : token.services()) {
            VBox field = field(service);
            // Equal shares, whatever an error under one of them says.
            field.setPrefWidth(0);
            HBox.setHgrow(field, Priority.ALWAYS);
            fields.getChildren().add(field);
        }
        group.getChildren().add(fields);
        return group;
    }

    private VBox field(SettingsViewModel.Service service) {
        TextField url = new TextField();
        url.setId(idOf(service));
        List<String> usual = service.usual();
        url.setPromptText(usual.isEmpty() ? services.texts().get("settings.url.none") : usual.get(0));
        url.textProperty().bindBidirectional(service.url());
        url.setOnAction(event -> model.saveNodes());
        Label label = new Label(service.label());
        label.getStyleClass().add("field-label");
        label.setLabelFor(url);
        Paragraph error = new Paragraph("", "error");
        error.announce(service.error());
        String fallbacks = usual.size() < 2
                ? ""
                : services.texts()
                        .get("settings.url.several", usual.size(), String.join(", ", usual.subList(1, usual.size())));
        return new VBox(4, label, url, new Paragraph(fallbacks, "help"), error);
    }
}
