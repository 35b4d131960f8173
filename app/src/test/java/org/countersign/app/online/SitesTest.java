package org.countersign.app.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.online.solar.SolarNode;
import org.countersign.app.store.Store;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.testing.SampleReviews;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Failing over and waiting, with two nodes on loopback standing for a network's public ones. */
class SitesTest {
    private static final Chain SOLAR = SampleReviews.SOLAR;
    private static final Network TESTNET = SOLAR.network("testnet");

    private final FakeNode first = new FakeNode();
    private final FakeNode second = new FakeNode();
    private final List<String> notes = new ArrayList<>();
    private Store store;

    @BeforeEach
    void start(@TempDir Path folder) {
        store = new Store(folder, notice -> {});
        Stream.of(first, second).forEach(FakeSolar::new);
    }

    @AfterEach
    void stop() {
        store.close();
        first.close();
        second.close();
    }

    private Sites sites(String... chosen) {
        Node solar = new SolarNode();
        Node withOurDefaults = (Node) java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Node.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("endpoints")) {
                        return Map.of(Node.MAIN, List.of(first.url(), second.url()));
                    }
                    try {
                        return method.invoke(solar, arguments);
                    } catch (java.lang.reflect.InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
        return new Sites(
                new NodeSettings(store, List.of(chosen), null),
                Clock.systemUTC(),
                Online.PATIENCE,
                chain -> withOurDefaults);
    }

    private int ask(Sites sites) {
        return sites.read(
                SOLAR,
                TESTNET,
                notes::add,
                site -> site.get(Node.MAIN, "/wallets/" + FakeSolar.SENDER)
                        .ok()
                        .at("/data/nonce")
                        .asInt());
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET /node/configuration", "GET /node/status", "GET /wallets/.*"})
    void movesOnToTheNextPublicNodeAndStaysThere(String failing) {
        first.on(failing, call -> new Answer(500, ""));
        Sites sites = sites();
        assertThat(ask(sites)).isEqualTo(6);
        assertThat(notes).singleElement().asString().contains("Trying another node");
        first.requests().clear();
        ask(sites);
        assertThat(first.requests()).isEmpty();
    }

    @Test
    void neverMovesOnFromANodeThatTheUserChose() {
        first.on(".*", call -> new Answer(500, ""));
        assertThatThrownBy(() -> ask(sites(first.url()))).isInstanceOf(NodeException.class);
        new NodeSettings(store).saveUrl(SOLAR, TESTNET, Node.MAIN, first.url());
        assertThatThrownBy(() -> ask(sites())).isInstanceOf(NodeException.class);
        assertThat(second.requests()).isEmpty();
    }

    @Test
    void saysWhatIsKnownOfTheNetworkWhenEveryNodeFails() {
        Stream.of(first, second).forEach(node -> node.on(".*", call -> new Answer(500, "")));
        assertThatThrownBy(() -> ask(sites())).hasMessageContainingAll("other public nodes", "January 2026");
    }

    @Test
    void waitsOutARateLimitAndSaysSo() {
        AtomicInteger refusals = new AtomicInteger(3);
        first.interfere((request, handler) -> refusals.getAndDecrement() > 0 ? new Answer(429, "") : handler.get());
        assertThat(ask(sites())).isEqualTo(6);
        assertThat(notes).hasSize(3).allMatch(note -> note.contains("too many requests. Trying again in"));
        assertThat(second.requests()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {307, 408, 421, 503})
    void repeatsNoPostByItself(int status) {
        first.on("POST .*", call -> new Answer(status, ""));
        try (Site site = sites().open(SOLAR, TESTNET, NodeListener.NONE)) {
            assertThat(site.postJson(Node.MAIN, "/transactions", "{}").status()).isEqualTo(status);
        }
        assertThat(first.requests()).containsOnlyOnce("POST /transactions");
    }
}
