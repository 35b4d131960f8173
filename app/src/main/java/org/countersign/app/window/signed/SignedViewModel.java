package org.countersign.app.window.signed;

import java.time.Duration;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.util.Subscription;
import org.countersign.app.core.Intake;
import org.countersign.app.files.RequestFile;
import org.countersign.app.files.SignedFile;
import org.countersign.app.files.UserFiles;
import org.countersign.app.online.Online;
import org.countersign.app.online.Status;
import org.countersign.app.window.session.ActivityViewModel;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Signed;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Visible;

/** What can be done with signed transactions or a signed message. */
final class SignedViewModel {
    private static final Duration FOLLOWING = Duration.ofSeconds(4);
    private static final int MOST_ROUNDS = 45;

    final SignedBatch batch;
    final IntegerProperty index = new SimpleIntegerProperty();
    final ActivityViewModel activity;
    final BooleanProperty working = new SimpleBooleanProperty();
    final BooleanProperty sent = new SimpleBooleanProperty();
    final BooleanProperty confirmed = new SimpleBooleanProperty();
    final StringProperty explorer = new SimpleStringProperty("");

    private final Services services;
    private final Texts texts;
    private volatile boolean active;

    SignedViewModel(Services services, SignedBatch batch) {
        this.services = services;
        this.batch = batch;
        texts = services.texts();
        activity = services.newActivity();
    }

    Subscription enter() {
        active = true;
        services.device().needAny();
        return () -> active = false;
    }

    boolean isTransaction() {
        return !batch.results().isEmpty() && batch.results().get(0).id() != null;
    }

    Signed shown() {
        return batch.results().get(index.get());
    }

    /** The chain's own format, unless that would lose something that the other computer needs. */
    private boolean needsOurFile() {
        return isTransaction()
                && (batch.fromRequestFile()
                        || batch.results().size() > 1
                        || batch.results().get(0).context() != null);
    }

    private String ourFile() {
        return Json.pretty(SignedFile.of(batch.chain().id(), batch.network().id(), batch.demo(), batch.results())
                .json());
    }

    void save() {
        Signed first = batch.results().get(0);
        String stem = batch.chain().id() + " "
                + (first.id() == null
                        ? "message"
                        : "signed "
                                + first.id()
                                        .substring(0, Math.min(12, first.id().length())));
        services.exchange()
                .save(
                        UserFiles.safeName(stem, needsOurFile() ? RequestFile.EXTENSION : first.extension()),
                        () -> UserFiles.text(needsOurFile() ? ourFile() : first.text()));
    }

    /** Sends each in turn, and follows it before the next, which may depend on it. Sending again is always safe. */
    void broadcast(boolean onlyLookUp) {
        working.set(true);
        activity.say(ActivityViewModel.Tone.WORKING, texts.get(onlyLookUp ? "signed.lookingUp" : "signed.sending"));
        services.background()
                .online(
                        () -> {
                            List<Intake.Checked> all = services.mode()
                                    .connect()
                                    .check(
                                            new Intake(services.chains(), UserFiles.text(ourFile()), null, null),
                                            batch.values());
                            all.forEach(services.mode().connect()::sendable);
                            Status last = new Status(Status.Stage.UNSEEN, "");
                            for (int number = 0; number < all.size() && last.stage() != Status.Stage.FAILED; number++) {
                                last = send(all.get(number), number, onlyLookUp);
                            }
                            return last;
                        },
                        this::ended,
                        failure -> {
                            working.set(false);
                            activity.fail(failure);
                            if (!active) {
                                services.notices().failure(failure);
                            }
                        });
    }

    private Status send(Intake.Checked checked, int number, boolean onlyLookUp) {
        services.background().ui().execute(() -> {
            index.set(number);
            sent.set(true);
            explorer.set(Online.explorer(checked).orElse(""));
        });
        if (onlyLookUp) {
            return services.mode().connect().status(checked, batch.values());
        }
        Status status = services.mode().connect().broadcast(checked, batch.values());
        boolean more = number + 1 < batch.results().size();
        for (int round = 0;
                round < MOST_ROUNDS
                        && !status.stage().isFinal()
                        && (active || more)
                        && services.mode().isAllowed();
                round++) {
            String detail = Visible.line(status.detail());
            services.background()
                    .ui()
                    .execute(() -> activity.say(ActivityViewModel.Tone.WORKING, texts.get("signed.following", detail)));
            status = services.mode().connect().follow(checked, batch.values(), status, FOLLOWING);
        }
        return status;
    }

    private void ended(Status status) {
        working.set(false);
        confirmed.set(status.stage() == Status.Stage.CONFIRMED);
        activity.say(
                switch (status.stage()) {
                    case CONFIRMED -> ActivityViewModel.Tone.GOOD;
                    case FAILED -> ActivityViewModel.Tone.BAD;
                    default -> ActivityViewModel.Tone.NEUTRAL;
                },
                Visible.line(status.detail()));
    }
}
