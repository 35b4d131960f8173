package org.countersign.simulator;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.Transport;

/** The host's end of the demo device, good until the device next leaves the bus. */
record DemoCable(BlockingQueue<byte[]> replies, BooleanSupplier connected, Consumer<byte[]> device)
        implements Transport {
    @Override
    public void send(byte[] command) {
        checkConnected();
        device.accept(command);
    }

    @Override
    public Optional<byte[]> receive(Duration timeout) {
        if (replies.isEmpty()) {
            checkConnected();
        }
        try {
            return Optional.ofNullable(replies.poll(timeout.toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw DeviceException.unplugged();
        }
    }

    @Override
    public void drain() {
        checkConnected();
        replies.clear();
    }

    @Override
    public void close() {}

    private void checkConnected() {
        if (!connected.getAsBoolean()) {
            throw DeviceException.unplugged();
        }
    }
}
