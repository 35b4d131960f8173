package org.countersign.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.HexFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SpeculosConnectorTest {
    private static final Duration WAIT = Duration.ofSeconds(20);

    private ServerSocket server;
    private Transport transport;
    private Socket emulator;

    @BeforeEach
    void connect() throws IOException {
        server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Connector connector = Connector.speculos(server.getLocalPort());
        transport = connector.open(connector.list().get(0));
        emulator = server.accept();
    }

    @AfterEach
    void disconnect() throws IOException {
        transport.close();
        emulator.close();
        server.close();
    }

    @Test
    void framesACommandAndReadsAReplyThatArrivesInPieces() throws IOException {
        transport.send(SystemCommands.APP_AND_VERSION.bytes());
        assertThat(emulator.getInputStream().readNBytes(9)).asHexString().isEqualTo("00000005B001000000");
        assertThat(transport.receive(Duration.ZERO)).isEmpty();

        for (byte each : HexFormat.of().parseHex("00000002abcd9000")) {
            emulator.getOutputStream().write(each);
        }
        assertThat(transport.receive(WAIT).orElseThrow()).asHexString().isEqualTo("ABCD9000");
    }

    @Test
    void refusesAnAbsurdLength() throws IOException {
        emulator.getOutputStream().write(HexFormat.of().parseHex("7fffffff"));
        assertThatThrownBy(() -> transport.receive(WAIT)).hasMessageContaining("made no sense");
    }

    @Test
    void takesAClosedConnectionForAPulledCable() throws IOException {
        emulator.close();
        assertThatThrownBy(() -> transport.receive(WAIT)).hasMessageContaining("disconnected");
    }
}
