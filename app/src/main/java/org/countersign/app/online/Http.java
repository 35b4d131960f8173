package org.countersign.app.online;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import okhttp3.Call;
import okhttp3.EventListener;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.countersign.chains.InputException;
import org.jspecify.annotations.Nullable;

/** HTTP with a limit on time and size. Nothing is retried, and no redirect is followed to a host that the user did not name. */
final class Http implements AutoCloseable {
    private static final int TOO_MANY_REQUESTS = 429;

    private final OkHttpClient client;
    private boolean sent;

    Http(Route route) {
        client = new OkHttpClient.Builder()
                .proxy(route.proxy())
                .callTimeout(route.patience())
                .connectTimeout(route.patience())
                .readTimeout(route.patience())
                .followRedirects(false)
                .retryOnConnectionFailure(false)
                .eventListener(new EventListener() {
                    @Override
                    public void requestHeadersStart(Call call) {
                        sent = true;
                    }
                })
                .build();
    }

    Answer get(String url) {
        return send(url, new Request.Builder());
    }

    Answer post(String url, String type, String body) {
        return send(url, new Request.Builder().post(new OneShotBody(type, body)));
    }

    private Answer send(String url, Request.Builder request) {
        HttpUrl parsed = HttpUrl.parse(url);
        if (parsed == null) {
            throw new InputException(
                    "bad-url",
                    "This chain's nodes are reached over HTTP.",
                    "Give a URL that starts with https:// or http://.");
        }
        // With no retries, a kept-alive connection that the node has closed meanwhile would fail the next request.
        request.url(parsed)
                .header("Accept", "application/json")
                .header("User-Agent", "Countersign")
                .header("Connection", "close");
        sent = false;
        try (Response response = client.newCall(request.build()).execute()) {
            if (response.code() == TOO_MANY_REQUESTS) {
                throw NodeException.rateLimited(parsed.host(), retryAfter(response));
            }
            byte[] body = response.body().byteStream().readNBytes(Route.LONGEST_ANSWER + 1);
            if (body.length > Route.LONGEST_ANSWER) {
                throw NodeException.oversized(parsed.host());
            }
            return new Answer(response.code(), new String(body, UTF_8));
        } catch (IOException e) {
            if (!sent) {
                throw NodeException.unreachable(parsed.host());
            }
            throw e instanceof InterruptedIOException
                    ? NodeException.slow(parsed.host())
                    : NodeException.dropped(parsed.host());
        }
    }

    @Override
    public void close() {
        client.connectionPool().evictAll();
    }

    private static @Nullable Duration retryAfter(Response response) {
        String seconds = response.header("Retry-After");
        return seconds != null && seconds.matches("[0-9]{1,6}") ? Duration.ofSeconds(Long.parseLong(seconds)) : null;
    }

    /** OkHttp repeats any other body by itself after some answers, such as a 503 that says to retry at once. */
    private static final class OneShotBody extends RequestBody {
        private final MediaType type;
        private final byte[] content;

        OneShotBody(String type, String content) {
            this.type = MediaType.get(type);
            this.content = content.getBytes(UTF_8);
        }

        @Override
        public MediaType contentType() {
            return type;
        }

        @Override
        public long contentLength() {
            return content.length;
        }

        @Override
        public void writeTo(okio.BufferedSink sink) throws IOException {
            sink.write(content);
        }

        @Override
        public boolean isOneShot() {
            return true;
        }
    }
}
