package org.countersign.app.window.accounts;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.window.kit.ActivityView;
import org.countersign.app.window.kit.Boxes;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Services;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.jspecify.annotations.Nullable;

/** The page that adds an account. */
public final class AddAccountController {
    private final Services services;
    private final AddAccountViewModel model;

    @FXML
    private Label title;

    @FXML
    private ComboBox<Chain> chain;

    @FXML
    private ComboBox<Network> network;

    @FXML
    private ComboBox<String> scheme;

    @FXML
    private VBox schemeField;

    @FXML
    private VBox activity;

    @FXML
    private VBox found;

    @FXML
    private VBox advanced;

    @FXML
    private Button more;

    @FXML
    private TextField path;

    @FXML
    private Paragraph pathError;

    @FXML
    private Button readPath;

    @FXML
    private TextField address;

    @FXML
    private Paragraph addressError;

    @FXML
    private Button find;

    @FXML
    private Button watch;

    @FXML
    private Button back;

    private AddAccountController(Services services, AddAccountViewModel model) {
        this.services = services;
        this.model = model;
    }

    public static Page page(Services services, @Nullable Chain chain, boolean guided) {
        AddAccountViewModel model = new AddAccountViewModel(
                requireNonNullElse(chain, services.chains().all().get(0)),
                guided,
                services.device(),
                services.newActivity(),
                new AccountSaver(services.records(), services.navigator(), services.notices(), services.texts()),
                services.texts(),
                services.background().ui());
        return new Page(
                Views.load("add-account", new AddAccountController(services, model), services.texts()), model::enter);
    }

    @FXML
    void initialize() {
        if (model.guided) {
            title.setText(services.texts().get("add.guided"));
        }
        Views.show(!model.guided, advanced, more);
        chain.getItems().setAll(services.chains().all());
        network.setItems(model.networks);
        scheme.setItems(model.schemes);
        Views.nameItems(chain, Chain::name);
        Views.nameItems(network, Network::label);
        Boxes.follow(chain, model.chain);
        Boxes.follow(network, model.network);
        Boxes.follow(scheme, model.scheme);
        Views.showWhen(Bindings.size(model.schemes).greaterThan(1), schemeField);
        ActivityView.place(activity, model.activity, services.texts());

        Views.showWhen(Bindings.isNotEmpty(model.found), found);
        model.found.subscribe(() ->
                found.getChildren().setAll(model.found.stream().map(this::row).toList()));
        path.textProperty().bindBidirectional(model.path);
        path.promptTextProperty()
                .bind(model.network.map(chosen ->
                        chain.getValue().keys().paths(chosen).get(0).at(0).toString()));
        address.textProperty().bindBidirectional(model.address);
        pathError.announce(model.pathError);
        addressError.announce(model.addressError);
        Stream.of(more, readPath, find)
                .forEach(button -> button.disableProperty().bind(model.activity.running()));
        more.setOnAction(event -> model.more());
        path.setOnAction(event -> model.readPath());
        readPath.setOnAction(event -> model.readPath());
        find.setOnAction(event -> model.find());
        watch.setOnAction(event -> model.watch());
        back.setOnAction(event -> services.navigator().show(Navigator.Section.ACCOUNTS));
    }

    private HBox row(AddAccountViewModel.Found entry) {
        String itsPath = entry.account().key().path().toString();
        boolean saved = model.isSaved(entry);
        Button add = new Button(services.texts().get(saved ? "add.added" : "add.add"));
        add.setId("add-" + model.found.indexOf(entry));
        add.setAccessibleText(add.getText() + " " + itsPath);
        add.setDisable(saved);
        add.setMinWidth(Region.USE_PREF_SIZE);
        add.setOnAction(event -> model.add(entry));
        HBox row = new HBox(
                new VBox(2, Paragraph.address(entry.account().address()), new Paragraph(itsPath, "help")),
                Views.spring(),
                add);
        row.getStyleClass().add("line");
        return row;
    }
}
