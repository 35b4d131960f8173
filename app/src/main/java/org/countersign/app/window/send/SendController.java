package org.countersign.app.window.send;

import java.util.List;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.ObservableList;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.Subscription;
import org.countersign.app.core.ChainWords;
import org.countersign.app.window.form.FormView;
import org.countersign.app.window.kit.Boxes;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;

/** The send page. */
public final class SendController {
    private static final Duration TYPING_PAUSE = Duration.millis(400);

    private final Services services;
    private final SendViewModel model;
    private final SendPreviewViewModel preview;
    private final SendAdviceViewModel advice;
    private final PauseTransition pause = new PauseTransition(TYPING_PAUSE);
    private final Page page;
    private boolean entered;

    @FXML
    private VBox offline;

    @FXML
    private Button goOnline;

    @FXML
    private Button openRequest;

    @FXML
    private Button byHand;

    @FXML
    private Paragraph offlineText;

    @FXML
    private Paragraph fee;

    @FXML
    private Paragraph creation;

    @FXML
    private Paragraph firstError;

    @FXML
    private VBox empty;

    @FXML
    private VBox content;

    @FXML
    private VBox footer;

    @FXML
    private Button addAccount;

    @FXML
    private ComboBox<KnownAccount> account;

    @FXML
    private ComboBox<Form> form;

    @FXML
    private Paragraph formHelp;

    @FXML
    private VBox fields;

    @FXML
    private Paragraph total;

    @FXML
    private Paragraph error;

    @FXML
    private Button lastTime;

    @FXML
    private HBox unfinished;

    @FXML
    private Button openUnfinished;

    @FXML
    private Button review;

    public SendController(Services services) {
        this.services = services;
        model = new SendViewModel(
                services.records(),
                services.device(),
                new DraftComposer(
                        services.chains(), services.device(), services.mode(), services.background(), services.texts()),
                new SendMemory(services.workspace(), services.background(), services.notices()),
                services.navigator(),
                services.background(),
                services.texts());
        preview = new SendPreviewViewModel(
                model.draft, services.device(), services.mode().on(), services.background(), services.texts());
        advice = new SendAdviceViewModel(
                model.draft, services.mode(), services.background(), services.texts(), pause::playFromStart);
        pause.setOnFinished(event -> {
            if (entered
                    && content.getScene() != null
                    && content.getScene().getWindow() != null
                    && content.getScene().getWindow().isShowing()) {
                advice.settle();
            }
        });
        services.mode().on().subscribe(preview::refresh);
        page = new Page(Views.load("send", this, services.texts()), this::enter);
    }

    private Subscription enter() {
        Subscription presence = model.enter();
        preview.refresh();
        entered = true;
        advice.forget();
        return presence.and(() -> entered = false);
    }

    public Page page() {
        return page;
    }

    public void pay(KnownAccount from) {
        model.pay(from, List.of());
    }

    public void payList(KnownAccount from, byte[] list) {
        pay(from);
        model.importRecipients(() -> list);
    }

    public void pay(KnownAccount from, String address) {
        model.pay(from, List.of(Map.of(Field.TO, address)));
    }

    public void compose(KnownAccount from, String formId, Map<String, String> values) {
        model.compose(from, formId, values);
    }

    public void discardDraft() {
        model.discardDraft();
    }

    @FXML
    void initialize() {
        Texts texts = services.texts();
        ObservableList<KnownAccount> accounts = services.records().accounts();
        Views.showWhen(Bindings.isEmpty(accounts), empty);
        Views.showWhen(Bindings.isNotEmpty(accounts), content, footer);
        addAccount.setOnAction(event -> services.navigator().addAccount(null, false));
        Boxes.accounts(account, accounts, model.account, texts);
        Views.nameItems(
                form,
                each -> model.forms.contains(each)
                        ? ChainWords.of(model.account.get().chain()).in(each).title()
                        : "");
        form.setItems(model.forms);
        Boxes.follow(form, model.form);
        model.draft.subscribe((before, draft) -> {
            formHelp.setText(draft.words().help());
            firstError.textProperty().bind(draft.fields().assistance.firstError);
            Button file = FormView.quiet(
                    texts.get("send.importList"),
                    "fth-file-text",
                    () -> services.exchange().chooseContent().ifPresent(model::importRecipients));
            Button paste = FormView.quiet(
                    texts.get("send.pasteList"),
                    "fth-clipboard",
                    () -> services.desktop()
                            .paste()
                            .ifPresentOrElse(
                                    model::importRecipients,
                                    () -> services.notices().tell("notice.emptyClipboard")));
            file.setId("importList");
            paste.setId("pasteList");
            FormView.draw(fields, draft.fields(), services, file, paste);
        });
        fee.textProperty().bind(advice.fee);
        creation.textProperty().bind(advice.creation);
        offerWaysOffline(texts);
        total.textProperty().bind(preview.total);
        error.announce(model.error);
        Views.showWhen(model.lastTime.map(last -> !last.typed().isEmpty()), lastTime);
        lastTime.textProperty()
                .bind(model.lastTime.map(
                        last -> texts.get(last.onlyUnpaid() ? "send.lastTime.unpaid" : "send.lastTime")));
        Views.showWhen(model.lastTime.map(last -> last.unfinished() != null), unfinished);
        openUnfinished.setOnAction(event -> model.openUnfinished());
        lastTime.setOnAction(event -> model.fillAsLastTime());
        review.textProperty()
                .bind(Bindings.when(model.working.and(services.mode().on()))
                        .then(texts.get("send.asking"))
                        .otherwise(texts.get("action.review")));
        review.disableProperty().bind(model.working);
        review.setOnAction(event -> model.review());
    }

    private void offerWaysOffline(Texts texts) {
        BooleanBinding mayConnect = services.usage().mayConnect();
        Views.showWhen(services.mode().on().not(), offline);
        Views.showWhen(mayConnect, goOnline);
        offlineText.textProperty().bind(mayConnect.map(may -> texts.get(may ? "send.offline" : "send.offline.signer")));
        goOnline.setOnAction(event -> services.usage().setOnline(true));
        openRequest.setOnAction(event -> services.navigator().show(Navigator.Section.OPEN));
        byHand.setOnAction(event -> {
            Draft draft = model.draft.get();
            draft.fields().assistance.unfolded.set(true);
            draft.form().fields().stream()
                    .map(Field::id)
                    .filter(draft.filledByNode()::contains)
                    .findFirst()
                    .map(id -> fields.lookup("#field-" + id))
                    .ifPresent(javafx.scene.Node::requestFocus);
        });
    }
}
