package org.countersign.app.online;

import java.net.Proxy;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.java_websocket.client.WebSocketClient;
import org.java_websocket.drafts.Draft_6455;
import org.java_websocket.framing.CloseFrame;
import org.java_websocket.handshake.ServerHandshake;
import org.jspecify.annotations.Nullable;

/** A WebSocket on which each request gets one reply. */
final class RpcSocket extends WebSocketClient {
    private final Route route;
    private volatile CompletableFuture<String> reply = new CompletableFuture<>();

    private RpcSocket(URI url, Route route) {
        super(url, new Draft_6455(List.of(), Route.LONGEST_ANSWER), Map.of("User-Agent", "Countersign"), (int)
                route.patience().toMillis());
        this.route = route;
        setDaemon(true);
        if (route.proxy().type() != Proxy.Type.DIRECT) {
            setProxy(route.proxy());
            // The proxy looks the name up, so that no DNS query leaves this computer.
            setDnsResolver(null);
        }
    }

    static RpcSocket open(URI url, Route route) {
        RpcSocket socket = new RpcSocket(url, route);
        try {
            if (socket.connectBlocking(route.patience().toMillis(), TimeUnit.MILLISECONDS)) {
                return socket;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        socket.close();
        throw socket.failure()
                .filter(failure -> !failure.leavesOutcomeOpen())
                .orElse(NodeException.unreachable(url.getHost()));
    }

    String exchange(String request) {
        reply = new CompletableFuture<>();
        try {
            send(request);
            return reply.get(route.patience().toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw NodeException.slow(uri.getHost());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw NodeException.slow(uri.getHost());
        } catch (ExecutionException | org.java_websocket.exceptions.WebsocketNotConnectedException e) {
            throw failure().orElse(NodeException.dropped(uri.getHost()));
        }
    }

    private Optional<NodeException> failure() {
        return reply.handle((text, error) ->
                        error instanceof NodeException failure ? Optional.of(failure) : Optional.<NodeException>empty())
                .getNow(Optional.empty());
    }

    @Override
    public void onOpen(ServerHandshake handshake) {}

    @Override
    public void onMessage(String message) {
        reply.complete(message);
    }

    @Override
    public void onClosing(int code, @Nullable String reason, boolean remote) {
        onClose(code, reason, remote);
    }

    @Override
    public void onClose(int code, @Nullable String reason, boolean remote) {
        String host = uri.getHost();
        if (code == CloseFrame.TOOBIG) {
            reply.completeExceptionally(NodeException.oversized(host));
        } else {
            reply.completeExceptionally(
                    reason != null && reason.contains("received: 429")
                            ? NodeException.rateLimited(host, null)
                            : NodeException.dropped(host));
        }
    }

    @Override
    public void onError(Exception error) {
        // The close that follows carries the cause.
    }
}
