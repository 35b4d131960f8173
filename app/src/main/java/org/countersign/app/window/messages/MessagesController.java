package org.countersign.app.window.messages;

import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.countersign.app.window.form.FormView;
import org.countersign.app.window.kit.Boxes;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Services;
import org.countersign.chains.Chain;

/** The messages page. */
public final class MessagesController {
    private final Services services;
    private final MessagesViewModel model;

    @FXML
    private ToggleButton signTab;

    @FXML
    private ToggleButton verifyTab;

    @FXML
    private VBox empty;

    @FXML
    private VBox signPane;

    @FXML
    private VBox verifyPane;

    @FXML
    private Button addAccount;

    @FXML
    private ComboBox<KnownAccount> account;

    @FXML
    private TextArea message;

    @FXML
    private VBox options;

    @FXML
    private Paragraph signError;

    @FXML
    private Button signFile;

    @FXML
    private Button review;

    @FXML
    private ComboBox<Chain> chain;

    @FXML
    private TextArea signedMessage;

    @FXML
    private TextField publicKey;

    @FXML
    private TextField signature;

    @FXML
    private Paragraph verifyError;

    @FXML
    private Button verifyFile;

    @FXML
    private Button verify;

    private MessagesController(Services services, MessagesViewModel model) {
        this.services = services;
        this.model = model;
    }

    public static Page page(Services services) {
        MessagesViewModel model = new MessagesViewModel(
                services.workspace(),
                services.device(),
                services.background(),
                services.navigator(),
                services.texts(),
                services.records().accounts());
        return Page.of(Views.load("messages", new MessagesController(services, model), services.texts()), model::enter);
    }

    @FXML
    void initialize() {
        // Pressing the chosen tab again must not leave none chosen.
        Stream.of(signTab, verifyTab).forEach(tab -> tab.setOnAction(event -> tab.setSelected(true)));
        Views.showWhen(signTab.selectedProperty().and(model.account.isNull()), empty);
        Views.showWhen(signTab.selectedProperty().and(model.account.isNotNull()), signPane);
        Views.showWhen(verifyTab.selectedProperty(), verifyPane);
        addAccount.setOnAction(event -> services.navigator().addAccount(null, false));

        Boxes.accounts(account, model.accounts, model.account, services.texts());
        message.textProperty().bindBidirectional(model.message);
        model.options.subscribe((before, fields) -> FormView.draw(options, fields, services));
        signError.announce(model.signError);
        signFile.setOnAction(event -> services.exchange().chooseContent().ifPresent(model::review));
        review.setOnAction(event -> model.reviewTyped());

        chain.getItems().setAll(services.chains().all());
        Views.nameItems(chain, Chain::name);
        Boxes.follow(chain, model.chain);
        signedMessage.textProperty().bindBidirectional(model.signedMessage);
        publicKey.textProperty().bindBidirectional(model.publicKey);
        signature.textProperty().bindBidirectional(model.signature);
        verifyError.announce(model.verifyError);
        verifyFile.setOnAction(event -> services.exchange()
                .chooseContent()
                .ifPresent(content -> services.navigator().open(content, null, null)));
        verify.setOnAction(event -> model.verify());
    }
}
