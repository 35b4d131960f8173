package org.countersign.app.window.review;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.countersign.app.core.workflow.SignerSearch;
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
import org.countersign.ledger.LedgerApp;
import org.countersign.ledger.Model;
import org.jspecify.annotations.Nullable;

/** Reviewing and signing a batch, one item at a time. A failure leaves everything as it was, to be tried again. */
final class ReviewViewModel {
    /** What the user can do once the reviewing ends. */
    interface Exits {
        void back();

        /** With all or some of it signed. The signer is null when none of it was signed just now. */
        void signed(Batch batch, @Nullable Account signer);
    }

    private record Made(Reviewed reviewed, @Nullable Batch split) {}

    final ObjectProperty<Batch> batch;
    final ObjectProperty<Reviewed> reviewed = new SimpleObjectProperty<>();
    final ObservableSet<Warning> acknowledged = FXCollections.observableSet(new HashSet<>());
    final ObjectProperty<Batch.Waiting> hashOffer = new SimpleObjectProperty<>();
    final ObjectProperty<Batch> splitOffer = new SimpleObjectProperty<>();
    final SignerViewModel signer;
    final ActivityViewModel activity;
    final StringBinding obstacle;
    final BooleanBinding canSign;

    /** From the Ledger's answer until the batch holds it. */
    final BooleanProperty saving = new SimpleBooleanProperty();

    private final BooleanProperty loading = new SimpleBooleanProperty(true);
    private final Signing signing;
    private final DeviceViewModel device;
    private final Background background;
    private final Texts texts;
    private final Exits exits;
    private @Nullable Account lastSigner;
    /** The Ledger whose screens the user asked to see; null follows the connected or last seen one. */
    private DeviceState.@Nullable Ready chosenLedger;

    private int reviews;
    /** A review made before the saved accounts are searched would name no signer, and yet allow signing. */
    private boolean findingSigner = true;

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
        obstacle = Bindings.createStringBinding(this::describeObstacle, reviewed, acknowledged, device.state());
        canSign = Bindings.createBooleanBinding(this::isReviewCurrent, reviewed, batch, signer.chosen)
                .and(obstacle.isEmpty())
                .and(loading.not())
                .and(saving.not())
                .and(activity.running().not())
                .and(device.prompting().not());
        signer.chosen.subscribe((before, chosen) -> review(() -> {}));
    }

    Subscription enter(@Nullable Account preferred) {
        Batch opened = batch.get();
        Optional<String> address = Optional.ofNullable(preferred)
                .map(Account::address)
                .or(() -> new SignerSearch(opened.next().orElseThrow().unsigned()).preparedFor());
        background.run(
                () -> address.map(known -> signing.resume(opened, known)).orElse(opened),
                resumed -> {
                    batch.set(resumed);
                    load(preferred);
                },
                activity::fail);
        return device.hold().and(device.state().subscribe((before, state) -> {
            if (state instanceof DeviceState.Ready && !activity.running().get()) {
                chosenLedger = null;
                review(() -> {});
            }
        }));
    }

    /** The Ledgers whose screens can be listed: the chain's own, and the one that is listed now. */
    List<DeviceState.Ready> ledgers() {
        Stream<DeviceState.Ready> atHand = Stream.ofNullable(reviewed.get())
                .flatMap(shown -> Stream.concat(
                        shown.device().stream().filter(ledger -> ledger.model() != Model.UNKNOWN),
                        Stream.ofNullable(shown.briefing().review().screensFor())));
        return Stream.concat(batch.get().chain().ledgers().stream(), atHand)
                .distinct()
                .toList();
    }

    void listScreensOf(DeviceState.Ready ledger) {
        if (!activity.running().get()) {
            chosenLedger = ledger;
            review(() -> {});
        }
    }

    /** Why it is this Ledger's screens that are listed. */
    String ledgerNote() {
        Reviewed shown = reviewed.get();
        Model connected = shown.device().map(DeviceState.Ready::model).orElse(null);
        if (connected == Model.UNKNOWN) {
            return texts.get("review.ledger.unknownModel");
        }
        return switch (shown.basis()) {
            case CONNECTED -> texts.get("review.ledger.connected");
            case LAST_SEEN -> texts.get("review.ledger.lastSeen");
            case STANDARD -> texts.get("review.ledger.standard");
            case CHOSEN ->
                shown.device()
                        .map(yours -> texts.get(
                                "review.ledger.notYours", yours.model().label(), yours.version()))
                        .orElse(texts.get("review.ledger.chosen"));
        };
    }

    void sign() {
        if (!canSign.get()) {
            return;
        }
        Reviewed shown = reviewed.get();
        if (device.readyDevice() == null) {
            openApp(shown);
            return;
        }
        // The user is about to compare the list with the Ledger in their hand.
        if (chosenLedger != null
                && shown.device()
                        .filter(ledger -> ledger.model() != Model.UNKNOWN)
                        .isPresent()) {
            chosenLedger = null;
            review(this::sign);
            return;
        }
        if (shown.signer().isEmpty()) {
            signer.readFromDevice(isSender -> review(() -> afterReadingKey(shown, isSender)));
            return;
        }
        activity.ask(
                texts.get("review.confirm"),
                progress -> signing.sign(shown, progress),
                signed -> {
                    saving.set(true);
                    Batch before = batch.get();
                    background.run(
                            () -> signing.save(before, shown, signed), after -> advance(after, shown), failure -> {
                                saving.set(false);
                                activity.fail(failure);
                            });
                },
                failure -> {
                    activity.fail(failure);
                    hashOffer.set(Signing.hashInstead(shown, failure).orElse(null));
                    if (device.readyDevice() != null && !shown.device().equals(Optional.of(device.readyDevice()))) {
                        chosenLedger = null;
                        review(() -> {});
                    }
                });
    }

    void useHash() {
        batch.set(batch.get().with(hashOffer.get()));
        hashOffer.set(null);
        activity.clear();
        review(() -> {});
    }

    void split() {
        Batch parts = splitOffer.get();
        if (parts != null && !activity.running().get()) {
            batch.set(parts);
            load(signer.account());
            activity.say(ActivityViewModel.Tone.NEUTRAL, texts.get("review.split.done", parts.size()));
        }
    }

    /** Back to where the request came from, or on to what has been signed so far. */
    void leave() {
        if (batch.get().signed().isEmpty()) {
            exits.back();
        } else {
            exits.signed(batch.get(), lastSigner);
        }
    }

    private void load(@Nullable Account preferred) {
        loading.set(true);
        acknowledged.clear();
        splitOffer.set(null);
        hashOffer.set(null);
        findingSigner = true;
        signer.offer(batch.get().next().orElseThrow().unsigned(), preferred, () -> {
            findingSigner = false;
            review(() -> {});
        });
    }

    private void review(Runnable then) {
        batch.get().next().filter(item -> !findingSigner).ifPresent(item -> {
            Viewpoint viewpoint = new Viewpoint(signer.account(), device.readyDevice());
            DeviceState.Ready chosen = chosenLedger;
            Batch whole = batch.get();
            int number = ++reviews;
            loading.set(true);
            background.run(
                    () -> {
                        Reviewed made = signing.review(item, viewpoint, chosen);
                        return new Made(made, signing.splitInstead(whole, made).orElse(null));
                    },
                    made -> {
                        Reviewed fresh = made.reviewed();
                        if (number == reviews && fresh.isCurrent(batch.get(), signer.account())) {
                            reviewed.set(fresh);
                            splitOffer.set(made.split());
                            loading.set(false);
                            then.run();
                        }
                    },
                    activity::fail);
        });
    }

    private void openApp(Reviewed before) {
        List<LedgerApp> apps = device.need().get().apps();
        activity.ask(
                texts.get("status.allowOpening", apps.get(0).name()),
                progress -> device.service().openApp(apps, progress),
                opened -> review(() -> {
                    if (!hasNothingNew(before)) {
                        activity.say(ActivityViewModel.Tone.NEUTRAL, texts.get("review.changedByLedger"));
                    } else if (device.readyDevice() != null) {
                        sign();
                    }
                }),
                activity::fail);
    }

    private void afterReadingKey(Reviewed before, boolean isSender) {
        if (isSender && hasNothingNew(before)) {
            sign();
        } else {
            activity.say(
                    ActivityViewModel.Tone.NEUTRAL,
                    texts.get(
                            "review.signerRead",
                            requireNonNull(signer.account()).address()));
        }
    }

    /** Signing goes on by itself only if what was learned of the Ledger has brought no warning that is still unread. */
    private boolean hasNothingNew(Reviewed before) {
        return reviewed.get().briefing().review().warnings().stream()
                .filter(warning -> warning.severity() != Warning.Severity.NOTE)
                .allMatch(before.briefing().review().warnings()::contains);
    }

    private void advance(Batch after, Reviewed done) {
        lastSigner = done.signer().orElseThrow();
        batch.set(after);
        saving.set(false);
        Batch.SignedItem item = (Batch.SignedItem) after.items().get(done.item().index());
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
        return device.ready().get() || device.canOpenApp()
                ? ""
                : device.state().get().explain().message();
    }
}
