package org.countersign.ledger;

import java.util.Optional;
import java.util.function.Consumer;

/** The commands of one operation, with its time limits, progress and cancelling. */
final class Conversation {
    private final Link link;
    private final Operation<?> operation;
    private final Consumer<Progress> progress;
    private final Timing timing;

    Conversation(Link link, Operation<?> operation, Consumer<Progress> progress, Timing timing) {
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

    Reply exchange(Apdu command) {
        checkCancelled();
        return link.exchange(command, timing.reply())
                .orElseThrow(() ->
                        new DeviceException(link.isContested() ? new DeviceState.InUse() : new DeviceState.Busy()));
    }

    Optional<Reply> tryExchange(Apdu command) {
        checkCancelled();
        return link.exchange(command, timing.probe());
    }

    Reply prompt(Apdu command) {
        checkCancelled();
        link.send(command);
        report(new Progress.Confirming());
        boolean askedToReject = false;
        while (!operation.isAbandoned()) {
            Optional<Reply> reply = link.receive(timing.slice());
            if (reply.isPresent()) {
                checkCancelled();
                return reply.get();
            }
            if (operation.isCancelled() && !askedToReject) {
                askedToReject = true;
                report(new Progress.AwaitingRejection());
            }
        }
        throw Stopped.cancelled();
    }
}
