package org.countersign.simulator;

import java.util.Optional;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.Reply;

/** One running app. A new one is made each time it is opened, as a real app starts with clean memory. */
public interface DemoApp {
    Response handle(Apdu command);

    /** The answer to a command whose length byte is wrong. */
    Reply malformed(byte[] command);

    /** Whether a command with no data may leave its length byte out. */
    default boolean takesFourByteCommands() {
        return true;
    }

    /** A command during a prompt. Most apps drop it; one that answers thereby ends the prompt unanswered. */
    default Optional<Reply> interrupt(Apdu command) {
        return Optional.empty();
    }
}
