package org.countersign.app.window.review;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.util.Subscription;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Reviewed;
import org.countersign.app.core.workflow.Signing;
import org.countersign.app.window.session.ActivityViewModel;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.DeviceViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Account;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.review.Warning;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** Reviewing and signing a batch, one item at a time. A failure leaves everything as it was, to be tried again. */
final class ReviewViewModel {
    /** What the user can do once the reviewing ends. */
    interface Exits {
        void back();

        /** With all or some of it signed, by this account. */
        void signed(Batch batch, Account signer);
    }

    final ObjectProperty<Batch> batch;
    final ObjectProperty<Reviewed> reviewed = new SimpleObjectProperty<>();
    final ObservableSet<Warning> acknowledged = FXCollections.observableSet(new HashSet<>());
    final ObjectProperty<Batch.Waiting> hashOffer = new SimpleObjectProperty<>();
    final SignerViewModel signer;
    final ActivityViewModel activity;
    final StringBinding obstacle;
    final BooleanBinding canSign;

    private final BooleanProperty loading = new SimpleBooleanProperty(true);
    private final Signing signing;
    private final DeviceViewModel device;
    private final Background background;
    private final Texts texts;
    private final Exits exits;
    private @Nullable Account lastSigner;
    private int reviews;

    ReviewViewModel(
            Batch toSign,
            Signing signing,
            List<KnownAccount> accounts,
            DeviceViewModel device,
            Background background,
            Texts texts,
            Exits exits) {
        this.signing = signing;
        this.device = device;
        this.background = background;
        this.texts = texts;
        this.exits = exits;
        batch = new SimpleObjectProperty<>(toSign);
        activity = new ActivityViewModel(texts, background.ui(), device.prompting());
        signer = new SignerViewModel(accounts, device, background, activity);
        obstacle = Bindings.createStringBinding(this::describeObstacle, reviewed, acknowledged, device.ready());
        canSign = Bindings.createBooleanBinding(this::isReviewCurrent, reviewed, batch, signer.chosen)
                .and(obstacle.isEmpty())
                .and(loading.not())
                .and(activity.running().not())
                .and(device.prompting().not());
        signer.chosen.subscribe((before, chosen) -> review(() -> {}));
    }

    Subscription enter(@Nullable Account preferred) {
        load(preferred);
        return device.state().subscribe((before, state) -> {
            if (state instanceof DeviceState.Ready && !activity.running().get()) {
                review(() -> {});
            }
        });
    }

    void sign() {
        if (!canSign.get()) {
            return;
        }
        Reviewed shown = reviewed.get();
        if (shown.signer().isEmpty()) {
            signer.readFromDevice(isSender -> review(() -> afterReadingKey(shown, isSender)));
            return;
        }
        activity.ask(
                texts.get("review.confirm"),
                progress -> signing.sign(shown, progress),
                signed -> {
                    loading.set(true);
                    lastSigner = shown.signer().orElseThrow();
                    background.run(() -> signing.save(shown, signed), this::advance, activity::fail);
                },
                failure -> {
                    activity.fail(failure);
                    hashOffer.set(Signing.hashInstead(shown, failure).orElse(null));
                });
    }

    void useHash() {
        batch.set(batch.get().with(hashOffer.get()));
        hashOffer.set(null);
        activity.clear();
        review(() -> {});
    }

    /** Back to where the request came from, or on to what has been signed so far. */
    void leave() {
        if (lastSigner == null) {
            exits.back();
        } else {
            exits.signed(batch.get(), lastSigner);
        }
    }

    private void load(@Nullable Account preferred) {
        loading.set(true);
        acknowledged.clear();
        hashOffer.set(null);
        signer.offer(batch.get().next().orElseThrow().unsigned(), preferred, () -> review(() -> {}));
    }

    private void review(Runnable then) {
        batch.get().next().ifPresent(item -> {
            Viewpoint viewpoint = new Viewpoint(signer.account(), device.readyDevice());
            int number = ++reviews;
            loading.set(true);
            background.run(
                    () -> signing.review(item, viewpoint),
                    fresh -> {
                        if (number == reviews && fresh.isCurrent(batch.get(), signer.account())) {
                            reviewed.set(fresh);
                            loading.set(false);
                            then.run();
                        }
                    },
                    activity::fail);
        });
    }

    /** Signing goes on by itself only for the sender's key, and only if that brought no warning that is still unread. */
    private void afterReadingKey(Reviewed before, boolean isSender) {
        boolean nothingNew = reviewed.get().briefing().review().warnings().stream()
                .filter(warning -> warning.severity() != Warning.Severity.NOTE)
                .allMatch(before.briefing().review().warnings()::contains);
        if (isSender && nothingNew) {
            sign();
        } else {
            activity.say(
                    ActivityViewModel.Tone.NEUTRAL,
                    texts.get(
                            "review.signerRead",
                            requireNonNull(signer.account()).address()));
        }
    }

    private void advance(Batch.SignedItem item) {
        batch.set(batch.get().with(item));
        if (batch.get().next().isEmpty()) {
            leave();
        } else {
            activity.say(
                    item.saved() ? ActivityViewModel.Tone.GOOD : ActivityViewModel.Tone.BAD,
                    texts.get(item.saved() ? "review.nextOne" : "review.nextOne.notSaved", item.index() + 1));
            load(lastSigner);
        }
    }

    private boolean isReviewCurrent() {
        return reviewed.get() != null && reviewed.get().isCurrent(batch.get(), signer.account());
    }

    private String describeObstacle() {
        Reviewed shown = reviewed.get();
        if (shown != null
                && shown.briefing().review().warnings().stream()
                        .anyMatch(warning ->
                                warning.severity() == Warning.Severity.DANGER && !acknowledged.contains(warning))) {
            return texts.get("review.needsAcknowledging");
        }
        return device.ready().get() ? "" : texts.get("review.needsDevice");
    }
}
