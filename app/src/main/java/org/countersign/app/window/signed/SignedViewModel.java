package org.countersign.app.window.signed;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.util.Subscription;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Sending;
import org.countersign.app.files.RequestFile;
import org.countersign.app.files.UserFiles;
import org.countersign.app.online.Status;
import org.countersign.app.window.session.ActivityViewModel;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.Exchange;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Signed;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Visible;

/** What can be done with signed transactions or a signed message. */
final class SignedViewModel {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(3);
    private static final int ID_IN_NAME = 12;

    final ObjectProperty<Batch> batch;
    final IntegerProperty index = new SimpleIntegerProperty();
    final ActivityViewModel activity;
    final BooleanProperty working = new SimpleBooleanProperty();
    final BooleanProperty sent = new SimpleBooleanProperty();
    final BooleanProperty confirmed = new SimpleBooleanProperty();
    final StringProperty explorer = new SimpleStringProperty("");

    private final Sending sending;
    private final Background background;
    private final Exchange exchange;
    private final Notices notices;
    private final Texts texts;
    private volatile boolean active;

    SignedViewModel(
            Batch signed,
            Sending sending,
            ActivityViewModel activity,
            Background background,
            Exchange exchange,
            Notices notices,
            Texts texts) {
        batch = new SimpleObjectProperty<>(signed);
        this.sending = sending;
        this.activity = activity;
        this.background = background;
        this.exchange = exchange;
        this.notices = notices;
        this.texts = texts;
    }

    Subscription enter() {
        active = true;
        return () -> active = false;
    }

    boolean hasResults() {
        return !batch.get().signed().isEmpty();
    }

    boolean isTransaction() {
        return hasResults() && shown().id() != null;
    }

    Signed shown() {
        return batch.get().signed().get(index.get()).signed();
    }

    /** In the chain's own format, unless that would lose something that the other computer needs. */
    void save() {
        Batch all = batch.get();
        Signed first = all.signed().get(0).signed();
        String id = first.id();
        boolean ourFile = id != null && (all.prepared() != null || all.signed().size() > 1 || first.context() != null);
        String what = id == null ? "message" : "signed " + id.substring(0, Math.min(ID_IN_NAME, id.length()));
        exchange.save(
                UserFiles.safeName(all.chain().id() + " " + what, ourFile ? RequestFile.EXTENSION : first.extension()),
                () -> UserFiles.text(ourFile ? Json.pretty(all.signedFile().json()) : first.text()));
    }

    void broadcast() {
        start("signed.sending", all -> sending.send(all, LONGEST_WAIT, new Reporter(all)));
    }

    void lookUp() {
        start("signed.lookingUp", all -> sending.lookUp(all, new Reporter(all)));
    }

    private void start(String words, Function<Batch, Sending.Result> job) {
        Batch all = batch.get();
        working.set(true);
        activity.say(ActivityViewModel.Tone.WORKING, texts.get(words));
        background.online(() -> job.apply(all), this::ended, this::failed);
    }

    private void ended(Sending.Result result) {
        batch.set(result.batch());
        Status status = batch.get().signed().get(index.get()).status();
        if (result.failure() != null) {
            failed(result.failure());
        } else if (status != null) {
            working.set(false);
            confirmed.set(status.stage() == Status.Stage.CONFIRMED);
            activity.say(
                    confirmed.get() ? ActivityViewModel.Tone.GOOD : ActivityViewModel.Tone.NEUTRAL,
                    Visible.line(status.detail()));
        }
    }

    private void failed(Throwable failure) {
        working.set(false);
        activity.fail(failure);
        if (!active) {
            notices.failure(failure);
        }
    }

    private final class Reporter implements Sending.Listener {
        private final Batch all;

        Reporter(Batch all) {
            this.all = all;
        }

        @Override
        public void began(Batch.SignedItem item) {
            background.ui().execute(() -> {
                index.set(item.index());
                sent.set(true);
                explorer.set(Sending.explorer(all, item).orElse(""));
            });
        }

        @Override
        public void changed(Batch.SignedItem item) {
            String detail = Visible.line(requireNonNull(item.status()).detail());
            background
                    .ui()
                    .execute(() -> activity.say(ActivityViewModel.Tone.WORKING, texts.get("signed.following", detail)));
        }

        @Override
        public boolean keepsWaiting(Batch.SignedItem item) {
            return active || item.index() + 1 < all.signed().size();
        }
    }
}
