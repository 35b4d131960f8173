package org.countersign.app.window.signed;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Sending;
import org.countersign.app.store.TransactionState;
import org.countersign.app.window.kit.ActivityView;
import org.countersign.app.window.kit.ApprovalOffer;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.review.BriefingView;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Signed;
import org.countersign.chains.form.FilledForm;
import org.jspecify.annotations.Nullable;

/** The page of a result, a verification or an entry of the history. */
public final class SignedController {

    private final Services services;
    private final Texts texts;
    private final SignedBatch opened;
    /** The mode holds this weakly, so that a page that has been left can go. */
    private final BooleanBinding online;

    private final SendingViewModel sending;
    private final SignedViewModel model;
    private final SignaturesViewModel signatures;
    private @Nullable Briefing shownBriefing;

    @FXML
    private HBox verdict;

    @FXML
    private VBox several;

    @FXML
    private Paragraph position;

    @FXML
    private HBox itemVerdict;

    @FXML
    private HBox reply;

    @FXML
    private VBox output;

    @FXML
    private VBox signers;

    @FXML
    private Button raiseFee;

    @FXML
    private Button approve;

    @FXML
    private VBox briefing;

    @FXML
    private Button addContact;

    @FXML
    private VBox activity;

    @FXML
    private FlowPane unsigned;

    @FXML
    private Button signRest;

    @FXML
    private Button discardRest;

    @FXML
    private Button explorer;

    @FXML
    private Button lookUp;

    @FXML
    private Button broadcast;

    @FXML
    private Button done;

    private SignedController(Services services, SignedBatch opened) {
        this.services = services;
        this.opened = opened;
        online = Bindings.createBooleanBinding(
                services.mode().on()::get, services.mode().on());
        texts = services.texts();
        sending = new SendingViewModel(
                opened.batch(),
                new Sending(services.workspace(), services.mode()::connect),
                services.newActivity(),
                services.background(),
                services.notices(),
                texts);
        model = new SignedViewModel(
                sending.batch, services.workspace(), services.background(), services.exchange(), services.notices());
        signatures = new SignaturesViewModel(
                sending.batch, services.workspace(), services.mode(), services.background(), services.notices());
    }

    public static Page page(Services services, SignedBatch opened) {
        SignedController controller = new SignedController(services, opened);
        return new Page(Views.load("signed", controller, services.texts()), () -> {
            services.device().needAny();
            controller.signatures.refresh();
            return controller.sending.enter().and(services.tracking().changes().subscribe(controller.model::refresh));
        });
    }

    @FXML
    void initialize() {
        Views.show(false, verdict, several, itemVerdict, reply, output, signers, addContact, unsigned, raiseFee);
        BatchView list = new BatchView(several, sending.index, texts);
        BriefingView view = new BriefingView(texts);
        ResultView result = new ResultView(output, services, model::save);
        SignaturesView card = new SignaturesView(signers, signatures, services);
        Runnable showSigners = () -> sending.batch.get().items().stream()
                .skip(sending.index.get())
                .findFirst()
                .ifPresent(item -> card.show(signatures.shown.get(), item));
        Stream.of(sending.batch, sending.index, signatures.shown)
                .forEach(source -> source.addListener((Observable changed) -> showSigners.run()));
        signatures.shown.subscribe((before, now) -> {
            showVerdict();
            showItem(view, result);
        });
        online.subscribe((before, now) -> {
            signatures.refresh();
            showItem(view, result);
        });
        model.overview.subscribe((before, overview) -> {
            Batch batch = sending.batch.get();
            showVerdict();
            Views.show(true, verdict);
            Views.show(batch.size() > 1, several);
            list.show(batch, overview);
            showItem(view, result);
            if (before == null || !before.tally().equals(overview.tally())) {
                verdict.lookup(".item-title").requestFocus();
            }
        });
        sending.index.subscribe((before, index) -> showItem(view, result));
        bindSending();
        signRest.setOnAction(event -> services.navigator().resume(sending.batch.get()));
        discardRest.setOnAction(event -> model.discardUnsigned(services.navigator()::back));
        done.setOnAction(event -> services.navigator().back());
    }

    private void showVerdict() {
        Batch batch = sending.batch.get();
        if (model.overview.get() != null) {
            boolean focused = verdict.isFocusWithin();
            Verdict.of(opened, batch, model.overview.get().tally(), texts)
                    .beside(signatures.shown.get().count(), batch)
                    .drawIn(verdict);
            if (focused) {
                verdict.lookup(".item-title").requestFocus();
            }
        }
    }

    private void showItem(BriefingView view, ResultView result) {
        Batch batch = sending.batch.get();
        if (batch.size() == 0) {
            briefing.getChildren()
                    .setAll(opened.checked().stream().map(this::viewOf).toList());
            return;
        }
        if (model.overview.get() == null) {
            return;
        }
        Batch.Item item = batch.items().get(sending.index.get());
        position.setText(batch.size() > 1 ? texts.get("signed.position", item.index() + 1, batch.size()) : "");
        Verdict.of(item, texts).drawIn(itemVerdict);
        Views.show(batch.size() > 1 && Verdict.hasNews(item), itemVerdict);
        NextStep step = NextStep.of(
                batch,
                services.usage().role().get(),
                online.get(),
                signatures.shown.get().count());
        Signed signed = item instanceof Batch.SignedItem finished ? finished.signed() : null;
        result.show(step, signed);
        offerFeeBump(batch, item);
        new ApprovalOffer(approve, services).show(batch, item);
        Views.show(signed != null || step != NextStep.NONE, output);
        ReplyView.show(
                reply,
                item instanceof Batch.SignedItem answered ? answered.reply() : Optional.empty(),
                services.exchange(),
                texts);
        Views.show(!batch.waiting().isEmpty() && opened.origin() != SignedBatch.Origin.REQUEST_SAVED, unsigned);
        signRest.setText(texts.get(batch.signed().isEmpty() ? "signed.signAll" : "signed.signRest"));
        Briefing shown = model.overview.get().briefings().get(item.index());
        if (!shown.equals(shownBriefing)) {
            showBriefing(view, shown);
        }
    }

    /** Paid by the transaction's own account where that is saved here, and otherwise by another of its network. */
    private void offerFeeBump(Batch batch, Batch.Item item) {
        Optional<FilledForm> bump = SendingViewModel.open(batch).stream()
                .filter(open -> open.index() == item.index()
                        && !signatures.shown.get().count().lacksWeight(open))
                .findFirst()
                .flatMap(open -> batch.chain().feeBump(batch.network(), open.signed()));
        Optional<KnownAccount> payer = bump.flatMap(form -> services.records().accounts().stream()
                .filter(known -> known.chain().id().equals(batch.chain().id())
                        && known.account().network().equals(batch.network()))
                .min(Comparator.comparing(known -> !known.account().address().equals(form.from()))));
        Views.show(payer.isPresent(), raiseFee);
        raiseFee.setOnAction(event -> services.navigator()
                .compose(
                        payer.orElseThrow(),
                        bump.orElseThrow().form(),
                        bump.orElseThrow().values()));
    }

    private Parent viewOf(Briefing checked) {
        BriefingView view = new BriefingView(texts);
        view.showSigned(checked);
        return view.root();
    }

    private void showBriefing(BriefingView view, Briefing shown) {
        shownBriefing = shown;
        view.showSigned(shown);
        briefing.getChildren().setAll(view.root());
        List<String> strangers = shown.review().recipients().stream()
                .filter(address -> !shown.names().containsKey(address))
                .toList();
        Views.show(strangers.size() == 1, addContact);
        addContact.setOnAction(event -> services.navigator().addContact(strangers.get(0)));
    }

    private void bindSending() {
        BooleanBinding anyOpen = Bindings.createBooleanBinding(
                () -> !SendingViewModel.open(sending.batch.get()).isEmpty(), sending.batch);
        ActivityView.place(activity, sending.activity, texts);
        BooleanBinding heldBack = Bindings.createBooleanBinding(signatures::holdsBack, signatures.shown, sending.batch);
        Views.showWhen(online.and(anyOpen), lookUp);
        Views.showWhen(online.and(anyOpen).and(heldBack.not()), broadcast);
        Stream.of(broadcast, lookUp, raiseFee, unsigned)
                .forEach(control -> control.disableProperty().bind(sending.working));
        broadcast.textProperty().bind(sending.batch.map(batch -> texts.get(SendingViewModel.sendKey(batch))));
        broadcast.setOnAction(event -> sending.broadcast());
        lookUp.setOnAction(event -> sending.lookUp());
        StringBinding page = Bindings.createStringBinding(this::explorerPage, sending.batch, sending.index);
        Views.showWhen(online.and(page.isNotEmpty()), explorer);
        explorer.setOnAction(event -> services.desktop().browse(page.get()));
    }

    private String explorerPage() {
        Batch batch = sending.batch.get();
        return batch.signed().stream()
                .filter(item -> item.index() == sending.index.get() && item.state() != TransactionState.SIGNED)
                .findFirst()
                .flatMap(batch::explorer)
                .orElse("");
    }
}
