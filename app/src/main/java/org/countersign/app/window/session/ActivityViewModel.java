package org.countersign.app.window.session;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.countersign.chains.InputException;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Outcome;
import org.countersign.ledger.Progress;
import org.jspecify.annotations.Nullable;

/** One thing at a time that a page asks of the Ledger: its progress, its ending, and the way to cancel it. */
public final class ActivityViewModel {
    public enum Tone {
        WORKING,
        ASKING,
        GOOD,
        NEUTRAL,
        BAD
    }

    /** {@code fraction} is negative when unknown. An empty text shows nothing. */
    public record Report(Tone tone, String text, double fraction) {}

    private static final Report NOTHING = new Report(Tone.NEUTRAL, "", -1);

    private final ReadOnlyObjectWrapper<Report> report = new ReadOnlyObjectWrapper<>(NOTHING);
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper cancelled = new ReadOnlyBooleanWrapper();
    private final Texts texts;
    private final Executor ui;
    private final BooleanProperty prompting;
    private @Nullable Operation<?> operation;

    public ActivityViewModel(Texts texts, Executor ui, BooleanProperty prompting) {
        this.texts = texts;
        this.ui = ui;
        this.prompting = prompting;
    }

    public ReadOnlyObjectProperty<Report> report() {
        return report.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty cancelled() {
        return cancelled.getReadOnlyProperty();
    }

    /** For work with no prompt. The key's text gets the count done and the total. */
    public <T> void read(String stepKey, Function<Consumer<Progress>, Operation<T>> start, Consumer<T> done) {
        begin(stepKey, "", start, done, this::fail);
    }

    /** For work that ends in a prompt, during which the instruction is shown and the page cannot be left. */
    public <T> void ask(
            String instruction,
            Function<Consumer<Progress>, Operation<T>> start,
            Consumer<T> done,
            Consumer<Throwable> failed) {
        begin("activity.sending", instruction, start, done, failed);
    }

    private <T> void begin(
            String stepKey,
            String instruction,
            Function<Consumer<Progress>, Operation<T>> start,
            Consumer<T> done,
            Consumer<Throwable> failed) {
        boolean asks = !instruction.isEmpty();
        if (running.get() || (asks && prompting.get())) {
            return;
        }
        Operation<T> started;
        try {
            started = start.apply(progress -> ui.execute(() -> report.set(describe(progress, stepKey, instruction))));
        } catch (InputException e) {
            failed.accept(e);
            return;
        }
        operation = started;
        cancelled.set(false);
        running.set(true);
        prompting.set(prompting.get() || asks);
        report.set(new Report(Tone.WORKING, texts.get("activity.connecting"), -1));
        started.whenEnded(ui, outcome -> {
            running.set(false);
            prompting.set(prompting.get() && !asks);
            report.set(NOTHING);
            end(outcome, done, failed);
        });
    }

    private <T> void end(Outcome<T> outcome, Consumer<T> done, Consumer<Throwable> failed) {
        if (cancelled.get() || outcome instanceof Outcome.Cancelled) {
            say(Tone.NEUTRAL, texts.get("activity.cancelled"));
        } else if (outcome instanceof Outcome.Done<T> result) {
            done.accept(result.value());
        } else if (outcome instanceof Outcome.Failed<T> failure) {
            failed.accept(failure.cause());
        } else {
            say(Tone.NEUTRAL, texts.get("activity.rejected"));
        }
    }

    private Report describe(Progress progress, String stepKey, String instruction) {
        if (progress instanceof Progress.Step step) {
            return new Report(
                    Tone.WORKING,
                    texts.get(stepKey, step.done() + 1, step.total()),
                    (step.done() + 1.0) / step.total());
        }
        if (progress instanceof Progress.Confirming) {
            return new Report(Tone.ASKING, instruction, -1);
        }
        return progress instanceof Progress.AwaitingRejection
                ? new Report(Tone.ASKING, texts.get("activity.rejectThere"), -1)
                : new Report(Tone.WORKING, texts.get("activity.connecting"), -1);
    }

    /** A second call stops waiting for a prompt that the device will never answer. */
    public void cancel() {
        if (operation != null && running.get()) {
            if (cancelled.get()) {
                operation.abandon();
            }
            operation.cancel();
            cancelled.set(true);
        }
    }

    public void say(Tone tone, String text) {
        report.set(new Report(tone, text, -1));
    }

    public void fail(Throwable failure) {
        say(Tone.BAD, texts.failure(failure));
    }

    public void clear() {
        report.set(NOTHING);
    }
}
