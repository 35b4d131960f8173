package org.countersign.ledger;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/** Ledger's emulator. Its replies go to the newest connection, so listing never connects. */
final class SpeculosConnector implements Connector {
    private static final int CONNECT_MILLIS = 2000;
    private static final int REST_OF_REPLY_MILLIS = 2000;
    private static final int LONGEST_REPLY = 4096;

    private final int port;

    SpeculosConnector(int port) {
        this.port = port;
    }

    @Override
    public List<Port> list() {
        return List.of(new Port("speculos:" + port, Model.UNKNOWN));
    }

    @Override
    public Transport open(Port ignored) {
        Socket socket = new Socket(java.net.Proxy.NO_PROXY);
        SocketTransport transport = new SocketTransport(socket);
        try {
            socket.setTcpNoDelay(true);
            socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), CONNECT_MILLIS);
            return transport;
        } catch (IOException e) {
            transport.close();
            throw new DeviceException(new DeviceState.Absent());
        }
    }

    private record SocketTransport(Socket socket) implements Transport {
        @Override
        public void send(byte[] command) {
            try {
                socket.getOutputStream()
                        .write(ByteBuffer.allocate(4 + command.length)
                                .putInt(command.length)
                                .put(command)
                                .array());
            } catch (IOException e) {
                throw DeviceException.unplugged();
            }
        }

        @Override
        public Optional<byte[]> receive(Duration timeout) {
            try {
                DataInputStream in = new DataInputStream(socket.getInputStream());
                socket.setSoTimeout((int) Math.max(1, timeout.toMillis()));
                int first = in.readUnsignedByte();
                return Optional.of(readRest(in, first));
            } catch (SocketTimeoutException e) {
                return Optional.empty();
            } catch (IOException e) {
                throw DeviceException.unplugged();
            }
        }

        private byte[] readRest(DataInputStream in, int first) throws IOException {
            socket.setSoTimeout(REST_OF_REPLY_MILLIS);
            try {
                int length = first << 24 | in.readUnsignedByte() << 16 | in.readUnsignedShort();
                if (length >= 0 && length <= LONGEST_REPLY) {
                    // The length leaves out the status word.
                    byte[] reply = new byte[length + 2];
                    in.readFully(reply);
                    return reply;
                }
            } catch (SocketTimeoutException e) {
                throw outOfStep();
            }
            throw outOfStep();
        }

        /** A stream has no packet boundaries to recover at; only a new connection will do. */
        private DeviceException outOfStep() {
            close();
            return DeviceException.garbled();
        }

        @Override
        public void drain() {
            try {
                for (int count = 0; count < 16 && socket.getInputStream().available() > 0; count++) {
                    receive(Duration.ZERO);
                }
            } catch (IOException e) {
                throw DeviceException.unplugged();
            }
        }

        @Override
        public void close() {
            try {
                socket.close();
            } catch (IOException e) {
                LoggerFactory.getLogger(SpeculosConnector.class)
                        .debug("The emulator's socket did not close cleanly", e);
            }
        }
    }
}
