package org.countersign.app.core.workflow;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.countersign.app.core.Intake;
import org.countersign.app.files.UserFiles;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Nodes;
import org.countersign.app.online.Online;
import org.countersign.app.online.Status;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/** Sends a batch's signed transactions and follows them. Every method blocks on the network. */
public final class Sending {
    /** How long to wait before asking whether waiting is still wanted. */
    private static final Duration ROUND = Duration.ofSeconds(4);

    /** Hears how it goes, on the sending thread. */
    public interface Listener {
        default void began(Batch.SignedItem item) {}

        /** The node has taken it, or has said something new of it. */
        default void changed(Batch.SignedItem item) {}

        default boolean keepsWaiting(Batch.SignedItem item) {
            return true;
        }
    }

    /** The batch as far as it got, and what stopped it. */
    public record Result(Batch batch, @Nullable NodeException failure) {}

    private interface Step {
        Status take(Intake.Checked checked, Batch.SignedItem item);
    }

    private final Chains chains;
    private final Supplier<Online> online;

    /** The supplier is asked before each step, so that going offline stops a batch. */
    public Sending(Chains chains, Supplier<Online> online) {
        this.chains = chains;
        this.online = online;
    }

    /** Sends each in turn, and follows it before the next, which may depend on it. Sending again is always safe. */
    public Result send(Batch batch, Duration wait, Listener listener) {
        return each(batch, listener, (checked, item) -> {
            Batch.SignedItem sent = item.with(online.get().broadcast(checked, batch.values()));
            listener.changed(sent);
            return follow(checked, batch.values(), sent, wait, listener);
        });
    }

    public Result lookUp(Batch batch, Listener listener) {
        return each(batch, listener, (checked, item) -> online.get().status(checked, batch.values()));
    }

    public static Optional<String> explorer(Batch batch, Batch.SignedItem item) {
        return Optional.ofNullable(item.signed().id())
                .flatMap(id -> Nodes.of(batch.chain()).explorer(batch.network(), id));
    }

    private Result each(Batch start, Listener listener, Step step) {
        List<Intake.Checked> verified = verifyAgain(start);
        Batch batch = start;
        for (Batch.SignedItem item : start.signed()) {
            try {
                listener.began(item);
                Status status = step.take(verified.get(item.index()), item);
                batch = batch.with(item.with(status));
                if (status.stage() == Status.Stage.FAILED) {
                    throw new NodeException(
                            "transaction-failed", status.detail(), "Fix the cause, then prepare a new transaction.");
                }
            } catch (NodeException e) {
                return new Result(batch, e);
            }
        }
        return new Result(batch, null);
    }

    /** What goes to a node is checked as any signed file is, wherever it has been since it was signed. */
    private List<Intake.Checked> verifyAgain(Batch batch) {
        Intake intake = new Intake(
                chains, UserFiles.text(Json.compact(batch.signedFile().json())), null, null);
        Online connected = online.get();
        List<Intake.Checked> all = connected.check(intake, batch.values());
        all.forEach(connected::sendable);
        return all;
    }

    private Status follow(
            Intake.Checked checked, Values values, Batch.SignedItem sent, Duration wait, Listener listener) {
        long end = System.nanoTime() + wait.toNanos();
        Status status = requireNonNull(sent.status());
        while (!status.stage().isFinal()
                && System.nanoTime() - end < 0
                && listener.keepsWaiting(sent)
                && !Thread.currentThread().isInterrupted()) {
            Duration round = Duration.ofNanos(Math.min(ROUND.toNanos(), end - System.nanoTime()));
            Status next = online.get().follow(checked, values, status, round);
            if (!next.equals(status)) {
                listener.changed(sent.with(next));
            }
            status = next;
        }
        return status;
    }
}
