package org.countersign.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.countersign.app.online.Answer;

/** A node on loopback that answers from handlers. A request that none matches gets 404. */
public final class FakeNode implements AutoCloseable {
    /** The groups are those of the handler's pattern, which is matched against "METHOD /path?query". */
    public record Call(MatchResult groups, String body) {}

    /** The line is "METHOD /path?query". */
    public record Incoming(String line, String body) {}

    private final HttpServer server;
    private volatile BiFunction<Incoming, Supplier<Answer>, Answer> interference = (request, handler) -> handler.get();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Deque<Map.Entry<Pattern, Function<Call, Answer>>> handlers = new ConcurrentLinkedDeque<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();

    public FakeNode() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    public int port() {
        return server.getAddress().getPort();
    }

    public String url() {
        return "http://127.0.0.1:" + port();
    }

    /** A later handler wins over an earlier one. */
    public FakeNode on(String pattern, Function<Call, Answer> handler) {
        handlers.addFirst(Map.entry(Pattern.compile(pattern), handler));
        return this;
    }

    /** Answers 200 with fixed JSON, written with single quotes. */
    public FakeNode on(String pattern, String json) {
        return on(pattern, call -> ok(json));
    }

    public static Answer ok(String json) {
        return new Answer(200, json.replace('\'', '"'));
    }

    /** A handler's way to never answer. */
    public static Answer hang() {
        try {
            Thread.sleep(60_000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return new Answer(504, "");
    }

    /** Each as "METHOD /path?query". */
    public List<String> requests() {
        return requests;
    }

    /** Stands between every request and its handler. It may answer in the handler's place; null breaks the connection. */
    public void interfere(BiFunction<Incoming, Supplier<Answer>, Answer> fault) {
        interference = fault;
    }

    private Answer answer(String request, String body) {
        for (Map.Entry<Pattern, Function<Call, Answer>> handler : handlers) {
            Matcher match = handler.getKey().matcher(request);
            if (match.matches()) {
                return handler.getValue().apply(new Call(match, body));
            }
        }
        return new Answer(404, "{\"message\":\"Not found\"}");
    }

    private void serve(HttpExchange exchange) throws IOException {
        String request = exchange.getRequestMethod() + " " + exchange.getRequestURI();
        requests.add(request);
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        Answer answer = interference.apply(new Incoming(request, body), () -> answer(request, body));
        if (answer == null) {
            exchange.close();
            return;
        }
        byte[] bytes = answer.body().getBytes(UTF_8);
        if (answer.status() == 429 || answer.status() == 503) {
            // So that no test has to sit out a pause.
            exchange.getResponseHeaders().set("Retry-After", "0");
        }
        exchange.sendResponseHeaders(answer.status(), bytes.length == 0 ? -1 : bytes.length);
        try (exchange) {
            exchange.getResponseBody().write(bytes);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
