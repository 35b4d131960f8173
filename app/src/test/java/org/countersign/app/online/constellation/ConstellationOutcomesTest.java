package org.countersign.app.online.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.online.constellation.FakeConstellation.METAGRAPH;
import static org.countersign.app.online.constellation.FakeConstellation.OTHER_METAGRAPH;
import static org.countersign.app.online.constellation.FakeConstellation.RECIPIENT;
import static org.countersign.app.online.constellation.FakeConstellation.SENDER;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.online.Answer;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.testing.FaultDrill;
import org.countersign.app.testing.Trip;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What is said, saved and advised when sending does not simply succeed. */
class ConstellationOutcomesTest {
    private final FakeNode server = new FakeNode();
    private final FakeConstellation dag = FakeConstellation.dag(server);
    private final Path folder;
    private final Trip trip;

    ConstellationOutcomesTest(@TempDir Path folder) {
        this.folder = folder;
        trip = new Trip(folder, "constellation", "testnet", server.url());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private Cli.Run prepare(String arguments) {
        return trip.prepare(("--from " + SENDER + " --to " + RECIPIENT + " --amount " + arguments).split(" "));
    }

    private String pay(String arguments) {
        return trip.sign(prepare(arguments));
    }

    private String payThree(String fee) throws IOException {
        Path list = Files.write(
                folder.resolve("list.csv"), List.of(RECIPIENT + ",1", METAGRAPH + ",2", OTHER_METAGRAPH + ",3"));
        return trip.sign(trip.prepare("--from", SENDER, "--recipients", list.toString(), "--set", "fee=" + fee));
    }

    private Cli.Run send(String signed, String state) {
        Cli.Run run = trip.broadcast(signed, "--wait", "0");
        assertThat(run.json().path("state").asText()).as(run.out()).isEqualTo(state);
        return run;
    }

    private List<String> lookUp(String signed) {
        JsonNode result = trip.broadcast(signed, "--status").json();
        return result.has("transactions")
                ? result.path("transactions").findValuesAsText("state")
                : List.of(result.path("state").asText());
    }

    private void sendElsewhere(String signed) {
        dag.take(new FakeNode.Call(null, Json.parse(signed).path("signed").asText()));
    }

    @TestFactory
    Stream<DynamicTest> paysEachRecipientOnceWhateverGoesWrong() {
        return new FaultDrill(
                        folder,
                        "constellation",
                        "testnet",
                        List.of(RECIPIENT, METAGRAPH, OTHER_METAGRAPH),
                        node -> FakeConstellation.dag(node).stall(),
                        unpaid -> FaultDrill.rows(unpaid, "0.1"))
                .tests();
    }

    @Test
    void aDroppedTransferIsSentAgainAndNeverCalledDead() {
        String signed = pay("1");
        dag.stall();
        send(signed, "sent");
        dag.dropPool();
        assertThat(lookUp(signed)).containsExactly("unknown");
        send(signed, "sent");
        dag.makeBlocks();
        assertThat(lookUp(signed)).containsExactly("confirmed");
    }

    @Test
    void aStaleParentMayMeanThisVeryTransfer() {
        String signed = pay("1");
        dag.delayExplorer();
        sendElsewhere(signed);
        assertThat(send(signed, "sent").out()).contains("explorer does not show it yet");
        sendElsewhere(pay("2"));
        assertThat(send(signed, "unknown").failure(5)).isEqualTo("outcome-unknown");
        dag.makeBlocks();
        send(signed, "confirmed");
    }

    @Test
    void isReplacedOnlyOnceTheExplorerShowsTheRival() {
        String signed = pay("1");
        String rival = pay("2");
        dag.delayExplorer();
        sendElsewhere(rival);
        send(signed, "unknown");
        dag.payElsewhere(120);
        assertThat(send(signed, "replaced").out())
                .contains(Json.parse(rival).path("id").asText());
    }

    @Test
    void findsTheRivalWhereTheExplorerListsNothing() {
        String signed = pay("1");
        dag.payElsewhere(1);
        server.on("GET /addresses/.*", call -> new Answer(404, ""));
        send(signed, "replaced");
    }

    @Test
    void theSamePaymentWithAHigherFeeConfirmsBoth() throws IOException {
        String cheap = payThree("0.002");
        String dear = payThree("0.01");
        dag.stall();
        trip.broadcast(cheap, "--wait", "0").ok();
        trip.broadcast(dear, "--wait", "0").ok();
        dag.makeBlocks();
        assertThat(lookUp(cheap)).containsExactly("confirmed", "confirmed", "confirmed");
        assertThat(dag.accepted()).hasSize(3);
    }

    @Test
    void theRestOfABatchEndsWithTheTransferThatItFollows() throws IOException {
        String batch = payThree("0.002");
        dag.payElsewhere(1);
        assertThat(lookUp(batch)).containsExactly("replaced", "replaced", "replaced");
    }

    @Test
    void dagsTransferAtTheSameOrdinalDoesNotReplaceATokens() {
        FakeConstellation.token(server);
        String signed = pay("1 --token DOR --metagraph " + METAGRAPH + " --node metagraph-l0=" + server.url()
                + "/token0 --node metagraph-l1=" + server.url() + "/token1");
        dag.payElsewhere(1);
        assertThat(send(Json.parse(signed).path("signed").asText(), "unknown").out())
                .contains("another token or network");
    }

    @Test
    void namesANodeThatIsNotReadyOrIsBehindTheExplorer() {
        String signed = pay("1");
        server.on("GET /node/info", "{'state':'DownloadInProgress'}");
        assertThat(trip.balance(SENDER).failure(5)).isEqualTo("node-stale");
        assertThat(prepare("1").failure(5)).isEqualTo("node-stale");
        assertThat(send(signed, "signed").out()).contains("127.0.0.1 is out of date");

        server.on("GET /node/info", call -> new Answer(404, ""));
        send(signed, "sent");
        server.on("GET /transactions/last-reference/.*", "{'ordinal':131,'hash':'" + "da".repeat(32) + "'}");
        assertThat(prepare("1").out()).contains("node-stale", "a later transfer");
    }
}
