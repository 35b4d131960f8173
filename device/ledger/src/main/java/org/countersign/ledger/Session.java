package org.countersign.ledger;

import java.util.List;
import java.util.Optional;
import org.countersign.ledger.Operation.Stopped;

/** Sole use of a device on which the wanted app is open, for the length of one operation. */
public final class Session {
    private final Conversation conversation;
    private final LedgerApp app;
    private final DeviceState.Ready device;

    Session(Conversation conversation, LedgerApp app, DeviceState.Ready device) {
        this.conversation = conversation;
        this.app = app;
        this.device = device;
    }

    /** The model, and the app's name and version as the operating system reports them. */
    public DeviceState.Ready device() {
        return device;
    }

    /** Sends a command that needs no user and returns its data. Any status but success is a failure. */
    public byte[] send(Apdu command) {
        return dataOf(exchange(command));
    }

    /** Sends a command that needs no user, and leaves the status to the caller. */
    public Reply exchange(Apdu command) {
        return conversation.exchange(command);
    }

    /** For commands that an app may drop: empty when it stays silent for a couple of seconds. */
    public Optional<Reply> tryExchange(Apdu command) {
        return conversation.tryExchange(command);
    }

    /** Sends a command that opens a prompt, and waits for as long as the user takes. */
    public byte[] ask(Apdu command) {
        Reply reply = conversation.prompt(command);
        if (reply.status() == app.rejection()) {
            throw Stopped.rejected();
        }
        return dataOf(reply);
    }

    /** Sends chunks with progress; the last opens the prompt. A chunk is never sent twice. */
    public byte[] upload(List<Apdu> chunks) {
        int last = chunks.size() - 1;
        for (int index = 0; index < last; index++) {
            step(index, chunks.size());
            if (dataOf(conversation.exchangeOnce(chunks.get(index))).length != 0) {
                throw DeviceException.garbled();
            }
        }
        return ask(chunks.get(last));
    }

    public void step(int done, int total) {
        conversation.report(new Progress.Step(done, total));
    }

    /** The data of a successful reply; a refusal is thrown, in the app's own words. */
    public byte[] dataOf(Reply reply) {
        if (!reply.isOk()) {
            throw new DeviceException(app.statusWords().explain(reply.status()), reply);
        }
        return reply.data();
    }
}
