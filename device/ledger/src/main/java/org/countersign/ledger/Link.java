package org.countersign.ledger;

import java.time.Duration;
import java.util.Optional;

/** The open port: keeps commands and replies in step, and notices other programs. */
final class Link implements AutoCloseable {
    private static final int REPEATED = 2;

    private final Port port;
    private final Transport transport;
    private final Timing timing;
    private final Runnable onContest;
    private boolean replyOwed;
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

    void send(Apdu command) {
        if (replyOwed) {
            transport.restart();
        } else {
            transport.drain();
        }
        replyOwed = true;
        transport.send(command.bytes());
    }

    Optional<Reply> receive(Duration timeout) {
        Optional<Reply> reply = transport.receive(timeout).map(Reply::parse);
        replyOwed &= reply.isEmpty();
        if (isContested()) {
            onContest.run();
        }
        return reply;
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
