package org.countersign.app.online;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Clock;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/** One network's services, for the length of one job. Paths are appended to the URL of the role. */
public final class Site implements AutoCloseable {
    /** The JSON-RPC error of a Substrate node that has not run a call because of its rate limit. */
    private static final int RPC_RATE_LIMIT = -32_999;

    private final Chain chain;
    private final Network network;
    private final Clock clock;
    private final UnaryOperator<String> urls;
    private final Route route;
    private final Http http;
    private final Map<String, Answer> kept = new HashMap<>();
    private @Nullable RpcSocket socket;
    private int calls;

    Site(Chain chain, Network network, Clock clock, UnaryOperator<String> urls, Route route) {
        this.chain = chain;
        this.network = network;
        this.clock = clock;
        this.urls = urls;
        this.route = route;
        this.http = new Http(route);
    }

    public Chain chain() {
        return chain;
    }

    public Network network() {
        return network;
    }

    public Clock clock() {
        return clock;
    }

    /** Whether a URL is known for the role. */
    public boolean has(String role) {
        return !urls.apply(role).isEmpty();
    }

    public Answer get(String role, String path) {
        return patiently(() -> http.get(url(role) + path));
    }

    /** Asks the first time, and gives that answer for the rest of the job. */
    public Answer getOnce(String role, String path) {
        return kept.computeIfAbsent(url(role) + path, url -> get(role, path));
    }

    public Answer postJson(String role, String path, String json) {
        return patiently(() -> http.post(url(role) + path, "application/json", json));
    }

    public Answer postForm(String role, String path, String name, String value) {
        return patiently(() -> http.post(
                url(role) + path, "application/x-www-form-urlencoded", name + "=" + URLEncoder.encode(value, UTF_8)));
    }

    /** A JSON-RPC call to the main service, over HTTP or a WebSocket as its URL says. The reply has "result" or "error". */
    public JsonNode call(String method, String... parameters) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        Arrays.stream(parameters).forEach(list::add);
        return call(method, list);
    }

    public JsonNode call(String method, ArrayNode parameters) {
        ObjectNode request =
                Json.object().put("jsonrpc", "2.0").put("id", ++calls).put("method", method);
        String text = Json.compact(request.set("params", parameters));
        JsonNode reply = RateLimits.waitingOut(route.listener(), () -> {
            JsonNode answer = exchange(text).ok();
            if (answer.at("/error/code").asInt() == RPC_RATE_LIMIT) {
                throw NodeException.rateLimited(host(Node.MAIN), null);
            }
            return answer;
        });
        if (reply.path("id").asInt() != calls || reply.has("result") == reply.hasNonNull("error")) {
            throw NodeException.garbled();
        }
        return reply;
    }

    /** The host of a role's service, for naming it. */
    public String host(String role) {
        return URI.create(url(role)).getHost();
    }

    private Answer exchange(String request) {
        String url = url(Node.MAIN);
        if (url.startsWith("ws") && socket == null) {
            socket = RpcSocket.open(URI.create(url), route);
        }
        return socket != null ? new Answer(200, socket.exchange(request)) : http.post(url, "application/json", request);
    }

    private Answer patiently(Supplier<Answer> request) {
        return RateLimits.waitingOut(route.listener(), request);
    }

    private String url(String role) {
        if (!has(role)) {
            throw new InputException(
                    "no-node",
                    "No URL is known for the " + role + " service of " + network.label() + ".",
                    "Set one under Settings, or give --node " + role + "=URL.");
        }
        return urls.apply(role);
    }

    @Override
    public void close() {
        if (socket != null) {
            socket.close();
        }
        http.close();
    }
}
