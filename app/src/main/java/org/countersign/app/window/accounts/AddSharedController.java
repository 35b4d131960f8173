package org.countersign.app.window.accounts;

import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.countersign.app.window.form.FormView;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Services;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;

/** The page that adds a multisig or a proxied account. */
public final class AddSharedController {
    private final Services services;
    private final Chain chain;
    private final Network chosen;
    private final AddSharedViewModel.Kind kind;
    private final AddSharedViewModel model;

    @FXML
    private Button back;

    @FXML
    private Paragraph title;

    @FXML
    private Paragraph network;

    @FXML
    private Paragraph help;

    @FXML
    private VBox fields;

    @FXML
    private VBox result;

    @FXML
    private Paragraph address;

    @FXML
    private Paragraph caution;

    @FXML
    private Paragraph error;

    @FXML
    private Button add;

    private AddSharedController(Services services, Chain chain, Network chosen, AddSharedViewModel.Kind kind) {
        this.services = services;
        this.chain = chain;
        this.chosen = chosen;
        this.kind = kind;
        model = new AddSharedViewModel(
                kind,
                chain,
                chosen,
                services.records(),
                new AccountSaver(services.records(), services.navigator(), services.notices(), services.texts()),
                services.texts());
    }

    public static Page page(Services services, Chain chain, Network network, boolean multisig) {
        AddSharedController controller = new AddSharedController(
                services,
                chain,
                network,
                multisig ? AddSharedViewModel.Kind.MULTISIG : AddSharedViewModel.Kind.PROXIED);
        return new Page(Views.load("add-shared", controller, services.texts()), () -> Subscription.EMPTY);
    }

    @FXML
    void initialize() {
        boolean multisig = kind == AddSharedViewModel.Kind.MULTISIG;
        title.setText(services.texts().get(multisig ? "shared.multisig" : "shared.proxied"));
        help.setText(services.texts().get(multisig ? "shared.multisig.help" : "shared.proxied.help"));
        network.setText(chosen.label());
        FormView.draw(fields, model.fields, services);
        address.textProperty().bind(model.address);
        Views.showWhen(model.address.isNotEmpty(), result);
        caution.textProperty().bind(model.caution);
        error.announce(model.error);
        add.setOnAction(event -> model.add());
        back.setOnAction(event -> services.navigator().addAccount(chain, false));
    }
}
