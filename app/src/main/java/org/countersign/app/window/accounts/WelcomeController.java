package org.countersign.app.window.accounts;

import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.countersign.app.core.DeviceChoice;
import org.countersign.app.window.kit.Examples;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Role;
import org.countersign.app.window.session.Services;
import org.countersign.chains.Chain;

/** The first-run guide, which stands in for the list of accounts while there are none. */
public final class WelcomeController {
    private final Services services;

    @FXML
    private FlowPane chains;

    @FXML
    private FlowPane examples;

    @FXML
    private VBox demoOffer;

    @FXML
    private VBox exampleOffer;

    @FXML
    private VBox withLedger;

    @FXML
    private VBox fromSigner;

    @FXML
    private Button openAccounts;

    @FXML
    private Button tryDemo;

    @FXML
    private Button otherWays;

    private WelcomeController(Services services) {
        this.services = services;
    }

    public static Page page(Services services) {
        return Page.of(
                Views.load("welcome", new WelcomeController(services), services.texts()), services.device()::needAny);
    }

    @FXML
    void initialize() {
        Navigator navigator = services.navigator();
        for (Chain chain : services.chains().all()) {
            Button start = new Button(chain.name());
            start.setId("start-" + chain.id());
            start.getStyleClass().add("chain-choice");
            start.setOnAction(event -> navigator.addAccount(chain, true));
            chains.getChildren().add(start);
        }
        Examples.fill(examples, services);
        Views.show(services.workspace().isPractice(), exampleOffer);
        Views.show(!services.workspace().isPractice(), demoOffer);
        boolean onlineHalf = services.usage().is(Role.ONLINE_HALF).get();
        Views.show(onlineHalf, fromSigner);
        Views.show(!onlineHalf, withLedger);
        openAccounts.setOnAction(
                event -> services.exchange().chooseContent().ifPresent(file -> navigator.open(file, null, null)));
        tryDemo.setOnAction(event -> navigator.restart(DeviceChoice.DEMO));
        otherWays.setOnAction(event -> navigator.addAccount(null, false));
    }
}
