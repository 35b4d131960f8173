package org.countersign.app.online.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.online.constellation.FakeConstellation.METAGRAPH;
import static org.countersign.app.online.constellation.FakeConstellation.OTHER_METAGRAPH;
import static org.countersign.app.online.constellation.FakeConstellation.RECIPIENT;
import static org.countersign.app.online.constellation.FakeConstellation.SENDER;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.countersign.app.core.Workspace;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.testing.Trip;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One token's transfer never goes to another's node. */
class TokenNodesTest {
    private final FakeNode server = new FakeNode();
    private final FakeConstellation token = FakeConstellation.token(server);
    private final FakeConstellation other = FakeConstellation.otherToken(server);
    private final Path folder;
    private final Cli cli;

    TokenNodesTest(@TempDir Path folder) {
        this.folder = folder;
        cli = new Cli(folder);
        FakeConstellation.dag(server);
        List.of("node", "l0", "explorer").forEach(role -> save(role, ""));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    /** Under the very keys that are stored. Those with no token are the ones that version 1.0.0 wrote. */
    private void save(String role, String path) {
        try (Workspace workspace = new Workspace(folder, false, Clock.systemUTC(), notice -> {})) {
            workspace.store().set("node/constellation/testnet/" + role, server.url() + path);
        }
    }

    private void saveBoth(String token, String path) {
        save("metagraph-l0" + token, path + "0");
        save("metagraph-l1" + token, path + "1");
    }

    private String flags(String metagraph, String path) {
        return " --node metagraph-l0:" + metagraph + "=" + server.url() + path + "0 --node metagraph-l1:" + metagraph
                + "=" + server.url() + path + "1";
    }

    private Cli.Run prepare(String metagraph, String more) {
        return cli.json(
                "",
                ("prepare --network testnet --from " + SENDER + " --to " + RECIPIENT + " --amount 1 --metagraph "
                                + metagraph + more)
                        .split(" "));
    }

    private Cli.Run pay(String metagraph, String whenPreparing, String whenSending) {
        String signed =
                new Trip(folder, "constellation", "testnet", server.url()).sign(prepare(metagraph, whenPreparing));
        return cli.json(signed, ("broadcast - --wait 0" + whenSending).split(" "));
    }

    @Test
    void eachTokenUsesItsOwnSavedNodes() {
        saveBoth(":" + METAGRAPH, "/token");
        assertThat(prepare(OTHER_METAGRAPH, "").out()).contains("no-node", "metagraph-l1:" + OTHER_METAGRAPH + "=URL");
        saveBoth(":" + OTHER_METAGRAPH, "/other");
        pay(METAGRAPH, "", "").ok();
        pay(OTHER_METAGRAPH, "", "").ok();
        assertThat(token.accepted()).hasSize(1);
        assertThat(other.accepted()).hasSize(1);
    }

    @Test
    void theCommandLineNamesNodesForEachToken() {
        String both = flags(METAGRAPH, "/token") + flags(OTHER_METAGRAPH, "/other");
        pay(OTHER_METAGRAPH, both, both).ok();
        assertThat(other.accepted()).hasSize(1);
        assertThat(server.requests()).noneMatch(request -> request.contains("/token"));
        assertThat(prepare(METAGRAPH, flags("DOR", "/token")).failure(2)).isEqualTo("bad-address");
        assertThat(prepare(METAGRAPH, " --node l0:" + METAGRAPH + "=" + server.url())
                        .failure(2))
                .isEqualTo("usage");
    }

    @Test
    void urlsSavedWithNoTokensNameServeOnlyTheirOwnToken() {
        saveBoth("", "/token");
        assertThat(prepare(OTHER_METAGRAPH, "").failure(5)).isEqualTo("node-wrong-token");
        assertThat(pay(OTHER_METAGRAPH, flags(OTHER_METAGRAPH, "/other"), "").out())
                .contains("not saved for this token");
        assertThat(server.requests()).noneMatch(request -> request.startsWith("POST"));
        pay(METAGRAPH, "", "").ok();
        assertThat(token.accepted()).hasSize(1);

        saveBoth(":" + METAGRAPH, "/token");
        assertThat(prepare(OTHER_METAGRAPH, "").failure(2)).isEqualTo("no-node");
    }

    @Test
    void beforeAFirstTransferTheBalanceTellsWhoseNodeItIs() {
        saveBoth("", "/token");
        server.on("GET /token1/transactions/last-reference/.*", "{'ordinal':0,'hash':'" + "7".repeat(64) + "'}")
                .on("GET /currency/" + METAGRAPH + "/addresses/.*/balance", "{'data':{'balance':10000000000}}")
                .on("GET /currency/" + OTHER_METAGRAPH + "/addresses/.*/balance", "{'data':{'balance':5}}");
        prepare(METAGRAPH, "").ok();
        assertThat(prepare(OTHER_METAGRAPH, "").failure(5)).isEqualTo("node-wrong-token");
    }
}
