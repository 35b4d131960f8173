package org.countersign.app.window.receive;

import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.countersign.app.files.QrCodes;
import org.countersign.app.window.accounts.Trust;
import org.countersign.app.window.kit.AccountPicture;
import org.countersign.app.window.kit.ActivityView;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.QrImages;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.AccountControl;

/** The page of one account. */
public final class ReceiveController {
    private static final int QR_SIZE = 170;

    private final Services services;
    private final ReceiveViewModel model;
    private final HoldingsController holdings;
    private final PaymentRequestViewModel request;
    private final ManageAccountViewModel management;

    @FXML
    private Paragraph title;

    @FXML
    private Paragraph origin;

    @FXML
    private HBox trust;

    @FXML
    private ImageView qr;

    @FXML
    private FlowPane groups;

    @FXML
    private Paragraph advice;

    @FXML
    private Button verify;

    @FXML
    private Button copy;

    @FXML
    private Button send;

    @FXML
    private Button back;

    @FXML
    private VBox activity;

    @FXML
    private VBox holdingsSlot;

    @FXML
    private VBox signers;

    @FXML
    private HBox picture;

    @FXML
    private Paragraph total;

    @FXML
    private Paragraph age;

    @FXML
    private VBox requestSlot;

    @FXML
    private Button askAmount;

    @FXML
    private VBox manage;

    @FXML
    private TextField name;

    @FXML
    private TextField walletName;

    @FXML
    private VBox walletField;

    @FXML
    private Paragraph nameError;

    @FXML
    private Button rename;

    @FXML
    private Button remove;

    @FXML
    private HBox importedName;

    @FXML
    private Button confirmName;

    private ReceiveController(Services services, KnownAccount account) {
        this.services = services;
        model = new ReceiveViewModel(
                account,
                services.device(),
                services.newActivity(),
                services.records(),
                services.workspace().clock(),
                services.texts());
        holdings = new HoldingsController(services, account);
        request = new PaymentRequestViewModel(account, services.texts());
        management = new ManageAccountViewModel(
                account, services.records(), services.navigator(), services.notices(), services.texts());
    }

    public static Page page(Services services, KnownAccount account) {
        ReceiveController controller = new ReceiveController(services, account);
        return new Page(
                Views.load("receive", controller, services.texts()),
                () -> controller.model.enter().and(controller.holdings.enter()));
    }

    @FXML
    void initialize() {
        Texts texts = services.texts();
        showAddress(model.account.get(), texts);
        model.account.subscribe(known -> {
            title.setText(known.name());
            SignersView.draw(signers, known, services.records(), texts);
            Views.show(known.saved().nameImported(), importedName);
            Trust badge = Trust.of(known, services.workspace().isPractice(), texts);
            trust.getChildren().setAll(Views.badge(badge.text(), badge.style()));
        });
        confirmName.setOnAction(event -> management.confirmName());
        ActivityView.place(activity, model.activity, texts);
        verify.disableProperty().bind(model.canVerify.not());
        verify.setOnAction(event -> model.verify());
        Stream.of(send, back, manage, holdingsSlot)
                .forEach(node -> node.disableProperty().bind(model.activity.running()));
        send.setOnAction(event -> services.navigator().send(model.account.get()));
        back.setOnAction(event -> services.navigator().show(Navigator.Section.ACCOUNTS));

        holdingsSlot.getChildren().add(Views.load("holdings", holdings, texts));
        holdings.balances.watch(() -> {
            total.setText(holdings.balances.headline(model.account.get()));
            age.setText(holdings.balances.caption(model.account.get()));
        });

        name.textProperty().bindBidirectional(management.name);
        walletName.textProperty().bindBidirectional(management.walletName);
        Views.show(model.account.get().saved().wallet() != null, walletField);
        nameError.announce(management.nameError);
        Stream.of(name, walletName).forEach(field -> field.setOnAction(event -> management.rename()));
        rename.setOnAction(event -> management.rename());
        remove.textProperty()
                .bind(management.removing.map(sure -> texts.get(sure ? "receive.remove.sure" : "receive.remove")));
        remove.setOnAction(event -> management.remove());
    }

    private void showAddress(KnownAccount known, Texts texts) {
        String address = known.account().address();
        String network = known.account().network().label();
        origin.setText(
                known.hasKey()
                        ? texts.get(
                                "receive.origin", network, known.account().key().path())
                        : network);
        picture.getChildren().add(AccountPicture.of(known.chain(), address));
        request.code.subscribe(text -> {
            QrImages.show(qr, QrCodes.of(text).orElseThrow(), QR_SIZE);
            qr.setAccessibleText(texts.get(text.equals(address) ? "receive.qr" : "request.qr"));
        });
        PaymentRequestView.place(
                requestSlot, askAmount, request, known.account().network().coin(), services);
        for (String group : Paragraph.groups(address)) {
            Label label = new Label(group);
            label.getStyleClass().addAll("mono", groups.getChildren().size() % 2 == 0 ? "group-strong" : "group-soft");
            groups.getChildren().add(label);
        }
        groups.setAccessibleText(texts.get("receive.address.spoken", String.join(" ", address.split(""))));
        copy.setOnAction(event -> services.exchange().copy(address));
        Views.show(known.hasKey(), verify);
        verify.setText(texts.get(model.showsAddress() ? "receive.verify" : "receive.challenge"));
        String signable = model.showsAddress() ? "receive.advice" : "receive.advice.cannotShow";
        String keyless = known.isMisdescribed()
                ? "receive.advice.misdescribed"
                : known.saved().control() instanceof AccountControl.Multisig
                        ? "receive.advice.multisig"
                        : "receive.advice.watched";
        advice.setText(
                texts.get(known.hasKey() ? signable : keyless, known.chain().name()));
    }
}
