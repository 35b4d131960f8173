package org.countersign.simulator.testing;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.countersign.ledger.Connector;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.Transport;

/** Serves a device on loopback, in the protocol of Ledger's emulator. The device must answer its own prompts. */
public final class EmulatorServer implements AutoCloseable {
    private final ServerSocket server;

    public EmulatorServer(Connector device) throws IOException {
        server = new ServerSocket(0, 4, InetAddress.getLoopbackAddress());
        Thread thread = new Thread(
                () -> {
                    while (!server.isClosed()) {
                        try (Socket host = server.accept()) {
                            serve(host, device.open(device.list().get(0)));
                        } catch (IOException | DeviceException hungUp) {
                            // The next connection starts afresh, as after a replug.
                            Thread.onSpinWait();
                        }
                    }
                },
                "emulator");
        thread.setDaemon(true);
        thread.start();
    }

    public int port() {
        return server.getLocalPort();
    }

    private static void serve(Socket host, Transport cable) throws IOException {
        DataInputStream in = new DataInputStream(host.getInputStream());
        while (true) {
            cable.send(in.readNBytes(in.readInt()));
            byte[] reply = cable.receive(Duration.ZERO).orElse(null);
            if (reply != null) {
                host.getOutputStream()
                        .write(ByteBuffer.allocate(4 + reply.length)
                                .putInt(reply.length - 2)
                                .put(reply)
                                .array());
            }
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
