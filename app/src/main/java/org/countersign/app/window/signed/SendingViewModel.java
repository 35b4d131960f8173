package org.countersign.app.window.signed;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Subscription;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Sending;
import org.countersign.app.online.NodeException;
import org.countersign.app.store.TransactionState;
import org.countersign.app.window.session.ActivityViewModel;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.review.Effect;
import org.countersign.ledger.ExplainedException;

/** Broadcasting a batch and looking it up, with each item's own state as it changes. */
final class SendingViewModel {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(3);

    final ObjectProperty<Batch> batch;

    /** The place of the item that is shown, which follows the one being sent. */
    final IntegerProperty index = new SimpleIntegerProperty();

    final ActivityViewModel activity;
    final BooleanProperty working = new SimpleBooleanProperty();

    private final Sending sending;
    private final Background background;
    private final Notices notices;
    private final Texts texts;
    private volatile boolean active;

    SendingViewModel(
            Batch opened,
            Sending sending,
            ActivityViewModel activity,
            Background background,
            Notices notices,
            Texts texts) {
        batch = new SimpleObjectProperty<>(opened);
        this.sending = sending;
        this.activity = activity;
        this.background = background;
        this.notices = notices;
        this.texts = texts;
    }

    Subscription enter() {
        active = true;
        return () -> active = false;
    }

    /** A message has no id, and a sign-in cannot run. */
    static boolean isForANode(Batch.SignedItem item) {
        return item.signed().id() != null
                && item.shown().review().effects().of(Effect.Kind.SIGN_IN).isEmpty();
    }

    /** The signed transactions that are neither confirmed nor dead. */
    static List<Batch.SignedItem> open(Batch batch) {
        return batch.signed().stream()
                .filter(item -> isForANode(item) && item.state().isOpen())
                .toList();
    }

    /** The key of the words for the button that sends. */
    static String sendKey(Batch batch) {
        List<Batch.SignedItem> open = open(batch);
        if (open.stream().allMatch(item -> item.state().isUnderWay())) {
            return "signed.sendAgain";
        }
        boolean begun = batch.signed().stream().anyMatch(item -> item.state() != TransactionState.SIGNED);
        return begun ? "signed.sendRest" : "signed.broadcast";
    }

    void broadcast() {
        start("signed.sending", all -> sending.send(all, LONGEST_WAIT, new Reporter(all, true)));
    }

    void lookUp() {
        start("signed.lookingUp", all -> sending.lookUp(all, new Reporter(all, false)));
    }

    private void start(String words, Function<Batch, Sending.Result> job) {
        Batch all = batch.get();
        working.set(true);
        activity.say(ActivityViewModel.Tone.WORKING, texts.get(words));
        background.online(() -> job.apply(all), this::ended, this::failed);
    }

    private void ended(Sending.Result result) {
        batch.set(result.batch());
        working.set(false);
        activity.clear();
        ExplainedException failure = result.failure();
        TransactionState shown = batch.get().items().get(index.get()).state();
        boolean toldByState =
                shown.isDead() || (failure instanceof NodeException trouble && trouble.isOutcomeUnknown());
        if (failure != null && !(active && toldByState)) {
            failed(failure);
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
        private final int last;
        private final boolean leads;

        Reporter(Batch all, boolean leads) {
            last = all.signed().get(all.signed().size() - 1).index();
            this.leads = leads;
        }

        @Override
        public void began(Batch.SignedItem item) {
            if (leads) {
                background.ui().execute(() -> index.set(item.index()));
            }
        }

        @Override
        public void changed(Batch.SignedItem item) {
            background.ui().execute(() -> {
                batch.set(batch.get().with(item));
                if (leads && item.state() == TransactionState.SENT) {
                    activity.say(ActivityViewModel.Tone.WORKING, texts.get("signed.following"));
                }
            });
        }

        /** What the page does not wait for is followed in the background. */
        @Override
        public boolean keepsWaiting(Batch.SignedItem item) {
            return item.state() == TransactionState.SENT && (active || item.index() < last);
        }
    }
}
