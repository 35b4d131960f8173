package org.countersign.app.window.accounts;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.window.kit.AccountPicture;
import org.countersign.app.window.kit.ActivityView;
import org.countersign.app.window.kit.Boxes;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.status.DeviceStepView;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.jspecify.annotations.Nullable;

/** The page that adds an account. */
public final class AddAccountController {
    private final Services services;
    private final AddAccountViewModel model;
    private final UsedAccountsViewModel search;

    @FXML
    private VBox step;

    @FXML
    private VBox searchBox;

    @FXML
    private Paragraph searchStatus;

    @FXML
    private Button findUsed;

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
    private VBox shared;

    @FXML
    private Button addMultisig;

    @FXML
    private Button addProxied;

    @FXML
    private Button back;

    private AddAccountController(Services services, AddAccountViewModel model) {
        this.services = services;
        this.model = model;
        search = new UsedAccountsViewModel(model, services.mode(), services.background(), services.texts());
    }

    public static Page page(Services services, @Nullable Chain chain, boolean guided) {
        AddAccountViewModel model = new AddAccountViewModel(
                requireNonNullElse(
                        chain,
                        AddAccountViewModel.startingChain(services.chains().all(), services.device())),
                guided,
                services.device(),
                services.newActivity(),
                new AccountSaver(services.records(), services.navigator(), services.notices(), services.texts()),
                services.texts(),
                services.background().ui());
        AddAccountController controller = new AddAccountController(services, model);
        return new Page(
                Views.load("add-account", controller, services.texts()),
                () -> controller.search.enter().and(model.enter()));
    }

    @FXML
    void initialize() {
        if (model.guided) {
            title.setText(services.texts().get("add.guided"));
        }
        Views.show(!model.guided, advanced);
        Views.showWhen(Bindings.createBooleanBinding(() -> !model.guided && !model.found.isEmpty(), model.found), more);
        chain.getItems().setAll(services.chains().all());
        network.setItems(model.networks);
        scheme.setItems(model.schemes);
        Views.nameItems(chain, Chain::name);
        Views.nameItems(network, Network::label);
        Boxes.follow(chain, model.chain);
        Boxes.follow(network, model.network);
        Boxes.follow(scheme, model.scheme);
        Views.showWhen(Bindings.size(model.schemes).greaterThan(1), schemeField);
        DeviceStepView.place(step, services);
        Views.showWhen(
                services.mode()
                        .on()
                        .and(Bindings.isNotEmpty(model.found))
                        .and(new SimpleBooleanProperty(!model.guided)),
                searchBox);
        searchStatus.textProperty().bind(search.status);
        Views.showWhen(search.offered, findUsed);
        findUsed.setOnAction(event -> search.search());
        ActivityView.place(activity, model.activity, services.texts());

        Views.showWhen(Bindings.isNotEmpty(model.found), found);
        model.found.subscribe(this::showFound);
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
        Views.showWhen(model.chain.map(chosen -> chosen.sharing().isPresent()), shared);
        addMultisig.setOnAction(event -> services.navigator().addShared(model.chain.get(), model.network.get(), true));
        addProxied.setOnAction(event -> services.navigator().addShared(model.chain.get(), model.network.get(), false));
        back.setOnAction(event -> services.navigator().show(Navigator.Section.ACCOUNTS));
    }

    /** Rows that stay are not drawn anew, or a search that reads on would take the focus and a half-made press from them. */
    private void showFound() {
        List<javafx.scene.Node> rows = found.getChildren();
        int kept = 0;
        while (kept < Math.min(rows.size(), model.found.size())
                && model.found.get(kept).equals(rows.get(kept).getUserData())) {
            kept++;
        }
        rows.subList(kept, rows.size()).clear();
        model.found.stream().skip(kept).map(this::row).forEach(rows::add);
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
        Label used = Views.badge(services.texts().get("add.used"), "is-good");
        Views.showWhen(Bindings.valueAt(search.used, entry.account()).isEqualTo(true), used);
        HBox details = new HBox(8, new Paragraph(itsPath, "help"), used);
        details.setAlignment(Pos.CENTER_LEFT);
        HBox row = new HBox(
                AccountPicture.of(model.chain.get(), entry.account().address()),
                new VBox(2, Paragraph.address(entry.account().address()), details),
                Views.spring(),
                add);
        row.getStyleClass().add("line");
        row.setUserData(entry);
        return row;
    }
}
