package org.countersign.app.window.review;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import javafx.util.Subscription;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.Intake;
import org.countersign.app.files.RequestFile;
import org.countersign.app.files.UserFiles;
import org.countersign.app.window.session.ActivityViewModel;
import org.countersign.app.window.session.DeviceViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Verification;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.Wallet;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.ExplainedException;
import org.jspecify.annotations.Nullable;

/** Reviewing and signing a queue of requests, one at a time. A failure leaves everything as it was, to be tried again. */
final class ReviewViewModel {
    private static final int ACCOUNTS_SEARCHED = 20;

    final ObjectProperty<Briefing> briefing = new SimpleObjectProperty<>();
    final ObservableSet<Warning> acknowledged = FXCollections.observableSet(new HashSet<>());
    final ObservableList<Signers.Signer> signers = FXCollections.observableArrayList();
    final ObjectProperty<Signers.Signer> signer = new SimpleObjectProperty<>();
    /** Used while no signer is chosen. Empty means that the sender is to be looked for. */
    final StringProperty path = new SimpleStringProperty("");

    final StringProperty position = new SimpleStringProperty("");
    final ObjectProperty<SignedBatch> asSigned = new SimpleObjectProperty<>();
    final BooleanProperty hashOffered = new SimpleBooleanProperty();
    final ObservableList<Signed> results = FXCollections.observableArrayList();
    final ActivityViewModel activity;
    final StringBinding obstacle;
    final BooleanBinding canSign;

    private final BooleanProperty loading = new SimpleBooleanProperty(true);
    private final List<Briefing> signedBriefings = new ArrayList<>();
    private final List<Intake.Unsigned> queue;
    private final Services services;
    private final Texts texts;
    private final DeviceViewModel device;
    private final String overview;
    private final boolean message;
    private @Nullable Account preferred;
    private boolean allSaved = true;
    private int briefs;

    ReviewViewModel(
            Services services,
            List<Intake.Unsigned> requests,
            @Nullable Account preferred,
            String overview,
            boolean message) {
        this.services = services;
        this.queue = new ArrayList<>(requests);
        this.preferred = preferred;
        this.overview = overview;
        this.message = message;
        texts = services.texts();
        device = services.device();
        activity = services.newActivity();
        obstacle = Bindings.createStringBinding(this::describeObstacle, briefing, acknowledged, device.ready());
        canSign = obstacle.isEmpty()
                .and(loading.not())
                .and(activity.running().not())
                .and(device.prompting().not());
        signer.subscribe((before, chosen) -> {
            needDevice();
            brief(() -> {});
        });
        path.subscribe((before, typed) -> needDevice());
    }

    Subscription enter() {
        load();
        if (queue.size() == 1 && !message) {
            lookForSignatures(queue.get(0));
        }
        return device.state().subscribe((before, state) -> {
            if (state instanceof DeviceState.Ready && !activity.running().get() && results.size() < queue.size()) {
                brief(() -> {});
            }
        });
    }

    private Intake.Unsigned current() {
        return queue.get(Math.min(results.size(), queue.size() - 1));
    }

    boolean isMessage() {
        return message;
    }

    private void load() {
        Intake.Unsigned unsigned = current();
        List<KnownAccount> accounts = List.copyOf(services.records().accounts());
        Account wanted = preferred;
        loading.set(true);
        acknowledged.clear();
        hashOffered.set(false);
        position.set(queue.size() == 1 ? "" : texts.get("review.position", overview, results.size() + 1, queue.size()));
        services.background()
                .run(
                        () -> Signers.of(unsigned, unsigned.request().review(Viewpoint.UNKNOWN), accounts, wanted),
                        found -> {
                            signers.setAll(found);
                            if (wanted != null
                                    && found.stream()
                                            .noneMatch(each -> each.account().equals(wanted))) {
                                signers.add(
                                        0,
                                        new Signers.Signer(wanted.key().path().toString(), wanted, null));
                            }
                            signer.set(signers.stream()
                                    .findFirst()
                                    .filter(first -> wanted != null || !unsigned.isPreparedForAnother(first.account()))
                                    .orElse(null));
                            needDevice();
                            brief(() -> {});
                        },
                        activity::fail);
    }

    private void needDevice() {
        Signers.Signer chosen = signer.get();
        Chain chain = current().chain();
        if (chosen != null && chosen.saved() != null) {
            device.need(chosen.saved());
            return;
        }
        try {
            device.need(
                    chain,
                    chain.keys().appsFor(chosen != null ? chosen.account().key() : keyAtPath()));
        } catch (InputException halfTyped) {
            device.need(chain, chain.keys().apps());
        }
    }

    /** The device's screens, and some warnings, depend on who signs and on which model. */
    private void brief(Runnable then) {
        Intake.Unsigned unsigned = current();
        Viewpoint viewpoint =
                new Viewpoint(signer.get() == null ? null : signer.get().account(), device.readyDevice());
        int number = ++briefs;
        loading.set(true);
        services.background()
                .run(
                        () -> services.workspace().brief(unsigned, viewpoint),
                        fresh -> {
                            if (number == briefs) {
                                if (!fresh.equals(briefing.get())) {
                                    briefing.set(fresh);
                                }
                                loading.set(false);
                                then.run();
                            }
                        },
                        activity::fail);
    }

    private String describeObstacle() {
        Briefing shown = briefing.get();
        if (shown != null
                && shown.review().warnings().stream()
                        .anyMatch(warning ->
                                warning.severity() == Warning.Severity.DANGER && !acknowledged.contains(warning))) {
            return texts.get("review.needsAcknowledging");
        }
        return device.ready().get() ? "" : texts.get("review.needsDevice");
    }

    void sign() {
        if (!canSign.get()) {
            return;
        }
        if (signer.get() == null) {
            readSigner();
            return;
        }
        Intake.Unsigned unsigned = current();
        Account account = signer.get().account();
        Briefing shown = briefing.get();
        activity.ask(
                texts.get("review.confirm"),
                progress -> device.wallet(unsigned.chain()).sign(unsigned.request(), account, progress),
                signed -> {
                    loading.set(true);
                    services.background()
                            .run(
                                    () -> services.workspace().remember(unsigned.request(), account, signed),
                                    saved -> next(shown, signed, saved),
                                    failure -> next(shown, signed, false));
                },
                failure -> {
                    activity.fail(failure);
                    hashOffered.set(failure instanceof ExplainedException explained
                            && explained.explanation().code().equals(Request.NEEDS_HASH_SIGNING)
                            && unsigned.request().byHash().isPresent());
                });
    }

    private KeySpec keyAtPath() {
        Optional<RequestFile> file = Optional.ofNullable(current().prepared());
        Optional<String> chosen =
                Optional.of(path.get()).filter(typed -> !typed.isBlank()).or(() -> file.map(RequestFile::path));
        return current()
                .chain()
                .keys()
                .key(
                        current().request().network(),
                        chosen.map(Bip32Path::parse).orElse(null),
                        file.map(RequestFile::scheme).orElse(null));
    }

    /** With no saved account to go by: the key at the path, or else the sender among the Ledger's first accounts. */
    private void readSigner() {
        Wallet wallet = device.wallet(current().chain());
        Network network = current().request().network();
        Optional<String> sender = Signers.senderOf(current(), briefing.get().review())
                .filter(address -> path.get().isBlank());
        activity.read("add.reading", progress -> wallet.read(List.of(keyAtPath()), progress), accounts -> {
            Account first = accounts.get(0);
            if (sender.isEmpty() || sender.get().equals(first.address())) {
                adopt(first, sender.isPresent());
            } else {
                activity.read(
                        "add.searching",
                        progress -> wallet.find(network, sender.get(), ACCOUNTS_SEARCHED, progress),
                        found -> adopt(found.orElse(first), found.isPresent()));
            }
        });
    }

    /** A key that is not known to be the sender's is shown first, with what the review then has to say. */
    private void adopt(Account account, boolean isSender) {
        try {
            current().request().checkSigner(account);
        } catch (InputException e) {
            activity.fail(e);
            return;
        }
        Signers.Signer read = new Signers.Signer(account.key().path().toString(), account, null);
        signers.add(read);
        signer.set(read);
        brief(
                isSender
                        ? this::sign
                        : () -> activity.say(
                                ActivityViewModel.Tone.NEUTRAL, texts.get("review.signerRead", account.address())));
    }

    /** What already carries signatures may be complete, and want broadcasting rather than one more. */
    private void lookForSignatures(Intake.Unsigned unsigned) {
        Request request = unsigned.request();
        services.background()
                .run(
                        () -> {
                            Verification verification = unsigned.chain()
                                    .verify(Input.of(request.unsigned()), Options.on(request.network()));
                            return SignedBatch.of(
                                    services.workspace(),
                                    List.of(new Intake.Checked(unsigned.chain(), verification, false)),
                                    Values.NONE);
                        },
                        asSigned::set,
                        notSigned -> asSigned.set(null));
    }

    void useHash() {
        queue.set(results.size(), current().with(current().request().byHash().orElseThrow()));
        hashOffered.set(false);
        activity.clear();
        brief(() -> {});
    }

    private void next(Briefing shown, Signed signed, boolean saved) {
        allSaved &= saved;
        preferred = signer.get().account();
        signedBriefings.add(shown);
        results.add(signed);
        if (results.size() == queue.size()) {
            finish();
        } else {
            activity.say(ActivityViewModel.Tone.GOOD, texts.get("review.nextOne", results.size()));
            load();
        }
    }

    /** Back to where the request came from, or on to what has been signed so far. */
    void leave() {
        if (results.isEmpty()) {
            services.navigator().back();
        } else {
            finish();
        }
    }

    private void finish() {
        services.navigator()
                .signed(new SignedBatch(
                        allSaved ? SignedBatch.Origin.JUST_SIGNED : SignedBatch.Origin.NOT_SAVED,
                        current().chain(),
                        List.copyOf(signedBriefings),
                        List.copyOf(results),
                        texts.get("signed.by", requireNonNull(preferred).address()),
                        services.workspace().isPractice(),
                        Values.NONE,
                        current().prepared() != null));
    }

    /** For the offline computer, or for a co-signer. */
    void saveRequest() {
        Intake.Unsigned first = queue.get(0);
        Review review = briefing.get().review();
        Optional<Account> account = Optional.ofNullable(signer.get()).map(Signers.Signer::account);
        RequestFile file = first.prepared() != null
                ? first.prepared()
                : new RequestFile(
                        review.chain(),
                        review.network().id(),
                        queue.stream()
                                .map(unsigned -> unsigned.request().unsigned())
                                .toList(),
                        account.map(Account::address)
                                .or(() -> Signers.senderOf(first, review))
                                .orElse(""),
                        account.map(known -> known.key().path().toString()).orElse(null),
                        account.map(known -> known.key().scheme()).orElse(null),
                        services.workspace().clock().instant(),
                        review.deadline(),
                        List.of());
        services.exchange()
                .save(
                        UserFiles.safeName(review.chain() + " request", RequestFile.EXTENSION),
                        () -> UserFiles.text(Json.pretty(file.json())));
    }
}
