package org.countersign.app.online;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.countersign.app.store.Store;
import org.countersign.app.testing.FakeNode;
import org.countersign.chains.Chain;
import org.countersign.chains.solar.SolarChain;
import org.countersign.chains.text.Json;
import org.java_websocket.WebSocket;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.server.WebSocketServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** HTTP and WebSocket, directly and through proxies on loopback. The node's name resolves nowhere but in the proxy. */
class RoutesTest {
    private static final String NAME = "node.invalid";
    private static final Chain CHAIN = new SolarChain();

    private final FakeNode http = new FakeNode().on("POST .*", "{'id':1,'result':'over http'}");
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Integer> socketPort = new CompletableFuture<>();
    private final WebSocketServer sockets =
            new WebSocketServer(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)) {
                @Override
                public void onStart() {
                    socketPort.complete(getPort());
                }

                @Override
                public void onMessage(WebSocket client, String message) {
                    switch (Json.parse(message).path("method").asText()) {
                        case "huge" -> client.send(" ".repeat(Route.LONGEST_ANSWER + 1));
                        case "garbled" -> client.send("<html>");
                        case "hangUp" -> client.close();
                        case "silent" -> asked.add("silent");
                        default -> client.send("{\"id\":1,\"result\":\"over a socket\"}");
                    }
                }

                @Override
                public void onOpen(WebSocket client, ClientHandshake handshake) {}

                @Override
                public void onClose(WebSocket client, int code, String reason, boolean remote) {}

                @Override
                public void onError(WebSocket client, Exception error) {}
            };

    @BeforeEach
    void start() {
        sockets.start();
    }

    @AfterEach
    void stop() throws InterruptedException {
        http.close();
        sockets.stop();
    }

    private static String call(String url, String proxy, String method) {
        try (Store store = new Store(Path.of("target", "never-written"), notice -> {});
                Site site = new Site(
                        CHAIN,
                        CHAIN.networks().get(0),
                        Clock.systemUTC(),
                        role -> url,
                        new Route(
                                new NodeSettings(store, List.of(), proxy).proxy(),
                                Duration.ofSeconds(method.equals("silent") ? 1 : 20)))) {
            return site.call(method).path("result").asText();
        } catch (NodeException e) {
            return e.explanation().code();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ping,over a socket",
        "huge,node-oversized",
        "garbled,node-garbled",
        "hangUp,node-dropped",
        "silent,node-timeout"
    })
    void explainsEachAnswerOverAWebSocket(String method, String result) {
        assertThat(call("ws://127.0.0.1:" + socketPort.join(), "", method)).isEqualTo(result);
    }

    @Test
    void goesThroughASocksProxyWhichLooksTheNameUp() throws IOException {
        try (ServerSocket proxy = proxy(http.port(), this::greetSocks)) {
            assertThat(call("http://" + NAME, "socks5://127.0.0.1:" + proxy.getLocalPort(), "ping"))
                    .isEqualTo("over http");
        }
        try (ServerSocket proxy = proxy(socketPort.join(), this::greetSocks)) {
            assertThat(call("ws://" + NAME, "socks5://127.0.0.1:" + proxy.getLocalPort(), "ping"))
                    .isEqualTo("over a socket");
        }
        assertThat(asked).containsExactly(NAME, NAME);
    }

    @Test
    void goesThroughAnHttpProxy() throws IOException {
        assertThat(call("http://" + NAME, http.url(), "ping")).isEqualTo("over http");
        assertThat(http.requests()).containsExactly("POST http://" + NAME + "/");
        try (ServerSocket proxy = proxy(socketPort.join(), this::greetConnect)) {
            assertThat(call("ws://" + NAME, "http://127.0.0.1:" + proxy.getLocalPort(), "ping"))
                    .isEqualTo("over a socket");
        }
        assertThat(asked).containsExactly("CONNECT " + NAME + ":80 HTTP/1.1");
    }

    @Test
    void neverGoesRoundAProxyThatIsDown() throws IOException {
        ServerSocket closed = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        closed.close();
        assertThat(call(http.url(), "socks5://127.0.0.1:" + closed.getLocalPort(), "ping"))
                .isEqualTo("node-unreachable");
        assertThat(http.requests()).isEmpty();
    }

    private interface Greeting {
        void exchange(DataInputStream in, OutputStream out) throws IOException;
    }

    private void greetSocks(DataInputStream in, OutputStream out) throws IOException {
        in.readByte();
        in.readNBytes(in.readByte());
        out.write(new byte[] {5, 0});
        in.readInt();
        asked.add(new String(in.readNBytes(in.readByte()), US_ASCII));
        in.readShort();
        out.write(new byte[] {5, 0, 0, 1, 127, 0, 0, 1, 0, 0});
    }

    private void greetConnect(DataInputStream in, OutputStream out) throws IOException {
        StringBuilder head = new StringBuilder();
        while (!head.toString().endsWith("\r\n\r\n")) {
            head.append((char) in.readByte());
        }
        asked.add(head.toString().lines().findFirst().orElseThrow());
        out.write("HTTP/1.1 200 OK\r\n\r\n".getBytes(US_ASCII));
    }

    /** Relays one connection to a port on loopback, whatever the client asks for. */
    private static ServerSocket proxy(int target, Greeting greeting) throws IOException {
        ServerSocket proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        inBackground(() -> {
            try (Socket client = proxy.accept();
                    Socket node = new Socket(InetAddress.getLoopbackAddress(), target)) {
                greeting.exchange(new DataInputStream(client.getInputStream()), client.getOutputStream());
                inBackground(() -> client.getInputStream().transferTo(node.getOutputStream()));
                return node.getInputStream().transferTo(client.getOutputStream());
            }
        });
        return proxy;
    }

    private static void inBackground(Callable<Long> job) {
        Thread thread = new Thread(new FutureTask<>(job));
        thread.setDaemon(true);
        thread.start();
    }
}
