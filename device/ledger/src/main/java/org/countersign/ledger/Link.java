package org.countersign.ledger;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The open port: keeps commands and replies in step, and notices other programs. */
final class Link implements AutoCloseable {
    private static final int REPEATED = 2;

    private final Port port;
    private final Transport transport;
    private final Timing timing;
    private final Runnable onContest;
    private boolean replyOwed;
    private boolean inStep = true;
    private boolean promptMayBeOpen;
    private byte[] identity = new byte[0];
    private boolean identifying;
    private int foreignPackets;
    private Deadline quiet = Deadline.in(Duration.ZERO);

    Link(Port port, Transport transport, Timing timing, Runnable onContest) {
        this.port = port;
        this.transport = transport;
        this.timing = timing;
        this.onContest = onContest;
    }

    Port port() {
        return port;
    }

    /** False while a command that timed out may still be answered. Only {@link #identify} brings it back. */
    boolean isInStep() {
        return inStep && !replyOwed;
    }

    /** Notes that nobody waits any longer for the prompt that is on screen. */
    void leavePrompt() {
        promptMayBeOpen = true;
    }

    boolean promptMayBeOpen() {
        return promptMayBeOpen;
    }

    /** Notes that the last reply may have been the prompt's, in which case the command's own is still to come. */
    void endPrompt() {
        promptMayBeOpen = false;
        inStep = false;
    }

    /**
     * Asks which app runs, and skips late replies to earlier commands. A device answers in order, so after this answer
     * none of those can follow. Empty when it stays silent.
     */
    Optional<DeviceState> identify(List<LedgerApp> wanted) {
        Deadline deadline = Deadline.in(timing.probe());
        send(SystemCommands.APP_AND_VERSION);
        identifying = true;
        Optional<DeviceState> state = Optional.empty();
        do {
            Reply reply = receive(Duration.ofMillis(deadline.millisLeft())).orElse(null);
            if (reply == null) {
                continue;
            }
            Optional<DeviceState> said = SystemCommands.stateOf(reply, port.model(), wanted);
            if (said.isEmpty()) {
                promptMayBeOpen = false;
                inStep = false;
            } else if (reply.isOk()) {
                identity = reply.bytes();
                inStep = true;
                return said;
            } else if (inStep) {
                return said;
            } else {
                // A bare status word could answer either command, so only the last one is believed.
                state = said;
            }
        } while (!deadline.passed());
        // A device that calls itself busy may still be working on the earlier command.
        inStep = state.filter(last -> !(last instanceof DeviceState.Busy)).isPresent();
        return state;
    }

    void send(Apdu command) {
        if (isInStep()) {
            transport.drain();
        } else {
            inStep = false;
            transport.restart();
        }
        replyOwed = true;
        identifying = false;
        transport.send(command.bytes());
    }

    Optional<Reply> receive(Duration timeout) {
        Deadline deadline = Deadline.in(timeout);
        Optional<byte[]> reply = transport.receive(timeout);
        // The question which app runs is repeated when it meets silence, and may then be answered twice.
        while (!identifying
                && reply.filter(bytes -> Arrays.equals(bytes, identity)).isPresent()) {
            reply = deadline.passed() ? Optional.empty() : transport.receive(Duration.ofMillis(deadline.millisLeft()));
        }
        Optional<Reply> parsed = reply.map(Reply::parse);
        replyOwed &= parsed.isEmpty();
        if (isContested()) {
            onContest.run();
        }
        return parsed;
    }

    Optional<Reply> exchange(Apdu command, Duration timeout) {
        send(command);
        return receive(timeout);
    }

    /** Reads without sending, so as not to trample on another program's conversation. */
    void listen() {
        transport.drain();
    }

    /** Whether another program's packets have passed more than once, and lately. */
    boolean isContested() {
        int fresh = transport.takeForeignPackets();
        if (quiet.passed()) {
            foreignPackets = 0;
        }
        if (fresh > 0) {
            foreignPackets += fresh;
            quiet = Deadline.in(timing.poll().multipliedBy(3));
        }
        return foreignPackets >= REPEATED;
    }

    @Override
    public void close() {
        transport.close();
    }
}
