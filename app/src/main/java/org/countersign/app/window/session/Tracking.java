package org.countersign.app.window.session;

import java.util.List;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import org.countersign.app.core.Workspace;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Follower;
import org.countersign.app.store.TransactionState;
import org.countersign.chains.text.Visible;

/** Follows unfinished transactions in the background for as long as the window is online. */
public final class Tracking {
    private final ReadOnlyIntegerWrapper changes = new ReadOnlyIntegerWrapper();
    private final Follower follower;
    private final OnlineMode mode;
    private final Background background;
    private final Notices notices;
    private final Executor later;
    private boolean running;

    /** {@code later} runs a job on the UI thread after a pause. */
    public Tracking(Workspace workspace, OnlineMode mode, Background background, Notices notices, Executor later) {
        follower = new Follower(workspace, mode::connectQuietly);
        this.mode = mode;
        this.background = background;
        this.notices = notices;
        this.later = later;
    }

    /** Counts the rounds that changed a state, for pages that show states. */
    public ReadOnlyIntegerProperty changes() {
        return changes.getReadOnlyProperty();
    }

    public void start() {
        mode.on().subscribe(online -> {
            if (!running) {
                round();
            }
        });
    }

    private void round() {
        running = mode.on().get();
        if (running) {
            background.online(follower::round, this::report, failure -> {
                running = false;
                notices.failure(failure);
            });
        }
    }

    private void report(List<Batch.SignedItem> changed) {
        for (Batch.SignedItem item : changed) {
            String headline = Visible.line(item.shown().headline());
            if (item.state().isDead()) {
                notices.problemOf("tracking.dead", headline);
            } else if (item.state() == TransactionState.CONFIRMED) {
                notices.tell("tracking.confirmed", headline);
            } else if (item.state() == TransactionState.APPROVED) {
                notices.tell("tracking.approved", headline);
            }
        }
        if (!changed.isEmpty()) {
            changes.set(changes.get() + 1);
        }
        later.execute(this::round);
    }
}
