package org.countersign.app.core.workflow;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.files.UserFiles;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Online;
import org.countersign.app.online.Siblings;
import org.countersign.app.online.Status;
import org.countersign.app.store.Standing;
import org.countersign.app.store.TransactionState;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Json;
import org.countersign.ledger.ExplainedException;
import org.jspecify.annotations.Nullable;

/**
 * Sends a batch's signed transactions and follows them, saving each state as it changes. Running it again takes up
 * where it stopped: what is confirmed or dead is not sent. Every method blocks on the network.
 */
public final class Sending {
    /** How long to wait before asking whether waiting is still wanted. */
    private static final Duration ROUND = Duration.ofSeconds(4);

    /** Hears how it goes, on the sending thread. */
    public interface Listener {
        Listener NONE = new Listener() {};

        default void began(Batch.SignedItem item) {}

        default void changed(Batch.SignedItem item) {}

        default boolean keepsWaiting(Batch.SignedItem item) {
            return true;
        }
    }

    /** The batch as far as it got, and what stopped it or went wrong in it. */
    public record Result(Batch batch, @Nullable ExplainedException failure) {}

    private final Workspace workspace;
    private final Journal journal;
    private final Supplier<Online> online;

    /** The supplier is asked before each step, so that going offline stops a batch. */
    public Sending(Workspace workspace, Supplier<Online> online) {
        this.workspace = workspace;
        this.online = online;
        journal = new Journal(workspace);
    }

    /** Sends each in turn, and follows it before the next, which may depend on it. It stops at the first that fails. */
    public Result send(Batch batch, Duration wait, Listener listener) {
        return each(batch, listener, TransactionState::isOpen, step -> {
            step.send(wait);
            if (step.item.state().isDead()) {
                throw dead(step.item);
            }
        });
    }

    /** Asks about each that is not yet confirmed, and sends nothing. */
    public Result lookUp(Batch batch, Listener listener) {
        return each(batch, listener, state -> !state.hasSucceeded(), Step::lookUp);
    }

    private Result each(Batch start, Listener listener, Predicate<TransactionState> wanted, Consumer<Step> action) {
        List<Intake.Checked> verified = verifyAgain(start);
        List<Batch.SignedItem> items = start.signed();
        for (int place = 0; place < items.size(); place++) {
            journal.adopt(start, items.get(place), verified.get(place).verification());
        }
        Batch batch = journal.refresh(start);
        Values values = Siblings.attach(
                start.values(), items.stream().map(Batch.SignedItem::signed).toList());
        for (int place = 0; place < items.size(); place++) {
            Step step = new Step(batch, batch.signed().get(place), verified.get(place), values, listener);
            if (wanted.test(step.item.state())) {
                try {
                    listener.began(step.item);
                    action.accept(step);
                } catch (NodeException | InputException e) {
                    return new Result(batch.with(step.item), e);
                }
                batch = batch.with(step.item);
            }
        }
        List<Batch.SignedItem> ended = batch.signed();
        return new Result(
                batch,
                ended.stream()
                        .filter(item -> item.state().isDead())
                        .findFirst()
                        .map(Sending::dead)
                        .or(() -> partlyFailed(ended))
                        .orElse(null));
    }

    private static NodeException dead(Batch.SignedItem item) {
        return new NodeException("transaction-failed", item.standing().detail(), Advice.after(item.state()));
    }

    private static Optional<NodeException> partlyFailed(List<Batch.SignedItem> items) {
        return items.stream()
                .flatMap(item -> Stream.ofNullable(item.status()))
                .filter(status -> status.failure() == Status.Failure.IN_PART)
                .findFirst()
                .map(status -> new NodeException(
                        "partly-failed",
                        status.detail(),
                        "See in an explorer what took effect, and make a new payment only for what did not."));
    }

    /** What goes to a node is checked as any signed file is, wherever it has been since it was signed. */
    private List<Intake.Checked> verifyAgain(Batch batch) {
        Intake intake = new Intake(
                workspace.chains(),
                UserFiles.text(Json.compact(batch.signedFile().json())),
                null,
                null);
        Online connected = online.get();
        List<Intake.Checked> all = connected.check(intake, batch.values());
        all.forEach(connected::sendable);
        return all;
    }

    /** The work on one item. */
    private final class Step {
        private final Batch batch;
        private final Intake.Checked checked;
        private final Values values;
        private final Listener listener;
        private Batch.SignedItem item;

        Step(Batch batch, Batch.SignedItem item, Intake.Checked checked, Values values, Listener listener) {
            this.batch = batch;
            this.item = item;
            this.checked = checked;
            this.values = values;
            this.listener = listener;
        }

        void lookUp() {
            hear(online.get().status(checked, values));
        }

        void send(Duration wait) {
            Online connected = online.get();
            Standing before = item.standing();
            // Saved first, so that a crash in mid-request leaves the truth behind.
            if (before.state() == TransactionState.SIGNED) {
                turn(TransactionState.UNKNOWN, "Sending began, but its outcome was not saved.");
            }
            Status status;
            try {
                status = connected.broadcast(checked, values);
            } catch (NodeException e) {
                if (!e.isOutcomeUnknown()) {
                    undelivered(before, e.isRefusal(), e);
                    throw e;
                }
                turn(TransactionState.UNKNOWN, e.explanation().cause());
                listener.changed(item);
                follow(new Status(Status.Stage.UNSEEN, ""), wait);
                if (item.state() == TransactionState.UNKNOWN) {
                    throw e;
                }
                return;
            } catch (InputException e) {
                undelivered(before, false, e);
                throw e;
            }
            hear(status);
            follow(status, wait);
        }

        /** This attempt got nowhere, which says nothing of an earlier one. */
        private void undelivered(Standing before, boolean refused, ExplainedException cause) {
            String news = cause.explanation().cause();
            if (before.state() == TransactionState.SIGNED) {
                change(saved -> saved.state() == TransactionState.UNKNOWN
                        ? before.then(before.state(), news, journal.now())
                        : saved);
            } else if (refused) {
                turn(TransactionState.UNKNOWN, news);
            }
        }

        private void follow(Status start, Duration wait) {
            long end = System.nanoTime() + wait.toNanos();
            Status status = start;
            while (!status.stage().isFinal()
                    && System.nanoTime() - end < 0
                    && listener.keepsWaiting(item)
                    && !Thread.currentThread().isInterrupted()) {
                Duration round = Duration.ofNanos(Math.min(ROUND.toNanos(), end - System.nanoTime()));
                Status next = online.get().follow(checked, values, status, round);
                if (!next.equals(status)) {
                    hear(next);
                }
                status = next;
            }
        }

        private void hear(Status status) {
            Instant now = journal.now();
            change(saved -> {
                TransactionState next = stateAfter(saved, status);
                // A node that has forgotten a transaction does not undo the proof of its end.
                return next.isDead() && status.stage() != Status.Stage.FAILED
                        ? saved
                        : saved.then(next, status.detail(), now);
            });
            item = item.with(item.standing(), status);
            listener.changed(item);
        }

        private void turn(TransactionState state, String news) {
            change(saved -> saved.then(state, news, journal.now()));
        }

        private void change(UnaryOperator<Standing> change) {
            item = item.with(journal.update(batch, item, change), null);
        }
    }

    private static TransactionState stateAfter(Standing saved, Status status) {
        return switch (status.stage()) {
            case CONFIRMED -> status.approvalOnly() ? TransactionState.APPROVED : TransactionState.CONFIRMED;
            case PENDING -> TransactionState.SENT;
            case FAILED ->
                switch (status.failure()) {
                    case EXPIRED -> TransactionState.EXPIRED;
                    case REPLACED -> TransactionState.REPLACED;
                    case IN_BLOCK, NONE -> TransactionState.FAILED;
                    case IN_PART -> TransactionState.UNKNOWN;
                };
            case UNTRACKED -> saved.state().isDead() ? saved.state() : TransactionState.UNKNOWN;
            case UNSEEN -> saved.state() == TransactionState.SENT ? TransactionState.UNKNOWN : saved.state();
        };
    }
}
