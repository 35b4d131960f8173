package org.countersign.ledger;

import java.time.Duration;
import java.util.Optional;

/** Carries whole commands and replies. A broken link is a {@link DeviceException}. */
public interface Transport extends AutoCloseable {
    void send(byte[] command);

    /** The next reply with its status word, or empty when none starts in time. */
    Optional<byte[]> receive(Duration timeout);

    /** Throws away whatever has arrived unasked. */
    void drain();

    /** Starts a fresh conversation after a time-out or a garbled reply. */
    default void restart() {
        drain();
    }

    /** How many packets meant for another program have passed since the last call. */
    default int takeForeignPackets() {
        return 0;
    }

    @Override
    void close();
}
