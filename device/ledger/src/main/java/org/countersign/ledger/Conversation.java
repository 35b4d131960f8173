package org.countersign.ledger;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.countersign.ledger.Operation.Stopped;

/** The commands of one operation, with its time limits, progress and cancelling. */
final class Conversation {
    private final Link link;
    private final Operation<?> operation;
    private final Consumer<Progress> progress;
    private final Timing timing;
    private final List<LedgerApp> wanted;
    private final DeviceState expected;
    private boolean prompting;

    /** {@code expected} is the state, measured against the wanted apps, in which its commands make sense. */
    Conversation(
            Link link,
            List<LedgerApp> wanted,
            DeviceState expected,
            Operation<?> operation,
            Consumer<Progress> progress,
            Timing timing) {
        this.wanted = wanted;
        this.expected = expected;
        this.link = link;
        this.operation = operation;
        this.progress = progress;
        this.timing = timing;
    }

    void report(Progress step) {
        progress.accept(step);
    }

    void checkCancelled() {
        if (operation.isCancelled()) {
            throw Stopped.cancelled();
        }
    }

    /** Whether the last command sent was one that opens a prompt, and has not been answered. */
    boolean isPrompting() {
        return prompting;
    }

    /** For a command that does no harm when it is sent twice. */
    Reply exchange(Apdu command) {
        return tryExchange(command, timing.reply()).orElseThrow(this::silence);
    }

    Reply exchangeOnce(Apdu command) {
        getInStep();
        return link.exchange(command, timing.reply()).orElseThrow(this::silence);
    }

    Optional<Reply> tryExchange(Apdu command) {
        return tryExchange(command, timing.probe());
    }

    private Optional<Reply> tryExchange(Apdu command, Duration timeout) {
        getInStep();
        Optional<Reply> reply = link.exchange(command, timeout);
        if (reply.isEmpty() || !link.promptMayBeOpen()) {
            return reply;
        }
        // Some apps name themselves during a prompt, drop the next command, and give the prompt's answer in its place.
        link.endPrompt();
        return tryExchange(command, timeout);
    }

    /** After silence, nothing else is sent until the device has shown that no late reply is on its way. */
    private void getInStep() {
        checkCancelled();
        Deadline deadline = Deadline.in(timing.patience());
        while (!link.isInStep()) {
            DeviceState state = link.identify(wanted).orElseGet(DeviceState.Busy::new);
            checkCancelled();
            if (!link.isInStep() && deadline.passed()) {
                throw silence();
            }
            if (link.isInStep() && !state.equals(expected)) {
                throw new DeviceException(state instanceof DeviceState.Ready ? new DeviceState.Busy() : state);
            }
        }
    }

    private DeviceException silence() {
        return new DeviceException(link.isContested() ? new DeviceState.InUse() : new DeviceState.Busy());
    }

    Reply prompt(Apdu command) {
        getInStep();
        link.send(command);
        prompting = true;
        report(new Progress.Confirming());
        boolean askedToReject = false;
        while (!operation.isAbandoned()) {
            Optional<Reply> reply = link.receive(timing.slice());
            if (reply.isPresent()) {
                prompting = false;
                checkCancelled();
                return reply.get();
            }
            if (operation.isCancelled() && !askedToReject) {
                askedToReject = true;
                report(new Progress.AwaitingRejection());
            }
        }
        link.leavePrompt();
        throw Stopped.cancelled();
    }
}
