package org.countersign.ledger;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.countersign.ledger.Operation.Stopped;

/** One operation's dealings with the operating system: getting the wanted app in front, and a session with it. */
final class AppOpener {
    private static final int REFUSED_AT_SYSTEM_PROMPT = 0x5501;
    private static final int REFUSED = 0x6985;

    private final Finder finder;
    private final List<LedgerApp> wanted;
    private final Operation<?> operation;
    private final Consumer<Progress> progress;
    private final Consumer<DeviceState> states;
    private final Timing timing;

    AppOpener(
            Finder finder,
            List<LedgerApp> wanted,
            Operation<?> operation,
            Consumer<Progress> progress,
            Consumer<DeviceState> states,
            Timing timing) {
        this.finder = finder;
        this.wanted = wanted;
        this.operation = operation;
        this.progress = progress;
        this.states = states;
        this.timing = timing;
    }

    <T> T run(Function<Session, T> task) {
        DeviceState.Ready ready = ready(settled());
        LedgerApp app = wanted.stream()
                .filter(each -> each.name().equals(ready.app()))
                .findFirst()
                .orElseThrow();
        Port port = finder.link().port();
        Conversation conversation = conversation(ready);
        try {
            return task.apply(new Session(conversation, app, ready));
        } catch (DeviceException e) {
            throw whyLost(e, ready, port, conversation.isPrompting());
        }
    }

    /**
     * An app that quits leaves the bus or falls silent, as a pulled cable does. But a Ledger that is plugged in again is
     * locked or still runs its app, so one that is on its dashboard straight away has lost only the app.
     */
    private DeviceException whyLost(DeviceException failure, DeviceState.Ready was, Port port, boolean duringPrompt) {
        DeviceState lost = failure.reply().isEmpty() ? failure.state().orElse(was) : was;
        if (!(lost instanceof DeviceState.Absent
                || lost instanceof DeviceState.Busy
                || lost instanceof DeviceState.Dashboard)) {
            return failure;
        }
        // Apps quit while they build a review, so only then is the Ledger given time to come back.
        Deadline deadline = Deadline.in(duringPrompt ? timing.probe().multipliedBy(2) : Duration.ZERO);
        DeviceState now = finder.probe(wanted, true);
        while (now instanceof DeviceState.Absent && !deadline.passed() && !operation.isCancelled()) {
            Deadline.pause(timing.slice());
            now = finder.probe(wanted, true);
        }
        // An emulator ends with its app: it stays listed, and takes no connection.
        boolean ended = duringPrompt
                && now instanceof DeviceState.Absent
                && finder.attached().contains(port);
        return now instanceof DeviceState.Dashboard || ended ? DeviceException.appQuit(was.app(), now) : failure;
    }

    DeviceState.Ready openApp() {
        DeviceState state = settled();
        if (state instanceof DeviceState.OtherApp other) {
            mayDropOffTheBus(() -> conversation(other).tryExchange(SystemCommands.QUIT_APP));
            state = await(true, next -> next instanceof DeviceState.Dashboard || next instanceof DeviceState.Ready);
        }
        if (state instanceof DeviceState.Dashboard dashboard) {
            mayDropOffTheBus(() -> launch(dashboard));
            state = await(true, next -> next instanceof DeviceState.Ready || next instanceof DeviceState.AppTooOld);
        }
        return ready(state);
    }

    private void launch(DeviceState.Dashboard dashboard) {
        String app = dashboard.wanted();
        Reply reply = conversation(dashboard).prompt(SystemCommands.openApp(app));
        if (reply.status() == REFUSED_AT_SYSTEM_PROMPT || reply.status() == REFUSED) {
            throw Stopped.rejected();
        }
        if (!reply.isOk()) {
            Explanation word = StatusWords.SYSTEM.explain(reply.status());
            throw new DeviceException(
                    new Explanation(
                            word.code(), "The " + app + " app could not be opened. " + word.cause(), word.nextStep()),
                    reply);
        }
    }

    /** Opening or quitting an app can restart USB before the reply is out. Only the app's name proves success. */
    private void mayDropOffTheBus(Runnable command) {
        try {
            command.run();
        } catch (DeviceException e) {
            if (e.reply().isPresent()) {
                throw e;
            }
            finder.disconnect();
        }
    }

    /** Waits out a closing screen or a menu, during which a device drops commands or calls itself busy. */
    private DeviceState settled() {
        progress.accept(new Progress.Connecting());
        return await(false, state -> !(state instanceof DeviceState.Busy));
    }

    private DeviceState await(boolean switching, Predicate<DeviceState> goal) {
        Deadline deadline = Deadline.in(timing.patience());
        while (!operation.isCancelled()) {
            DeviceState state = finder.probe(wanted, switching);
            if (goal.test(state) || deadline.passed()) {
                states.accept(state);
                return state;
            }
            Deadline.pause(timing.slice());
        }
        throw Stopped.cancelled();
    }

    private Conversation conversation(DeviceState expected) {
        return new Conversation(finder.link(), wanted, expected, operation, progress, timing);
    }

    private static DeviceState.Ready ready(DeviceState state) {
        if (state instanceof DeviceState.Ready ready) {
            return ready;
        }
        throw new DeviceException(state);
    }
}
