package org.countersign.installer;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.countersign.ledger.Connector;
import org.countersign.ledger.Transport;

/** Serves a device to several bridges at once. Like a real Ledger, it answers whoever spoke last. */
final class SharedLedger implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
    private final Transport cable;
    private final AtomicInteger commands = new AtomicInteger();
    private volatile Socket lastSpeaker;

    SharedLedger(Connector device) throws IOException {
        cable = device.open(device.list().get(0));
        repeat(() -> {
            Socket host = server.accept();
            DataInputStream in = new DataInputStream(host.getInputStream());
            repeat(() -> {
                byte[] command = in.readNBytes(in.readInt());
                lastSpeaker = host;
                commands.incrementAndGet();
                cable.send(command);
            });
        });
        repeat(() -> cable.receive(Duration.ofMillis(100)).ifPresent(this::answer));
    }

    int port() {
        return server.getLocalPort();
    }

    int commands() {
        return commands.get();
    }

    private void answer(byte[] reply) {
        try {
            lastSpeaker
                    .getOutputStream()
                    .write(ByteBuffer.allocate(4 + reply.length)
                            .putInt(reply.length - 2)
                            .put(reply)
                            .array());
        } catch (IOException hungUp) {
            // A reply to a program that has ended is lost.
            Thread.onSpinWait();
        }
    }

    private interface Step {
        void run() throws IOException;
    }

    private void repeat(Step step) {
        Thread thread = new Thread(
                () -> {
                    try {
                        while (!server.isClosed()) {
                            step.run();
                        }
                    } catch (IOException hungUp) {
                        Thread.currentThread().interrupt();
                    }
                },
                "shared ledger");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
