package org.countersign.app.online.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.online.constellation.FakeConstellation.METAGRAPH;
import static org.countersign.app.online.constellation.FakeConstellation.RECIPIENT;
import static org.countersign.app.online.constellation.FakeConstellation.SENDER;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.countersign.app.online.Answer;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.testing.Trip;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConstellationNodeTest {
    private static final String LAST_REFERENCE = "GET /transactions/last-reference/.*";
    private static final String[] DOR = {"--token", "DOR", "--metagraph", METAGRAPH};

    private final FakeNode server = new FakeNode();
    private final FakeConstellation dag = FakeConstellation.dag(server);
    private final FakeConstellation token = FakeConstellation.token(server);
    private final String[] tokenNodes = {
        "--node", "metagraph-l0=" + server.url() + "/token0", "--node", "metagraph-l1=" + server.url() + "/token1"
    };
    private final Path folder;
    private final Trip trip;

    ConstellationNodeTest(@TempDir Path folder) {
        this.folder = folder;
        trip = new Trip(folder, "constellation", "testnet", server.url());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private static String[] joined(String[]... parts) {
        return Stream.of(parts).flatMap(Stream::of).toArray(String[]::new);
    }

    private Cli.Run pay(String amount, String... more) {
        return trip.prepare(joined(new String[] {"--from", SENDER, "--to", RECIPIENT, "--amount", amount}, more));
    }

    private static String status(Cli.Run run) {
        return run.ok().path("status").asText();
    }

    @Test
    void makesTheRoundTripAndIsSafeToRepeat() {
        Cli.Run prepared = pay("12.5");
        assertThat(prepared.out()).contains("100 DAG", "The explorer knows it as one of DAG on Constellation testnet");
        String signed = trip.sign(prepared);
        assertThat(status(trip.broadcast(signed, "--status"))).isEqualTo("unseen");
        JsonNode result = trip.broadcast(signed).ok();
        assertThat(result.path("statusDetail").asText()).isEqualTo("Confirmed in snapshot 9001.");
        assertThat(result.path("explorer").asText())
                .contains("testnet")
                .endsWith(result.path("id").asText());
        assertThat(status(trip.broadcast(Json.parse(signed).path("signed").asText())))
                .isEqualTo("confirmed");
        assertThat(dag.accepted())
                .singleElement()
                .asString()
                .contains("\"amount\":1250000000", "\"fee\":200000", RECIPIENT);
    }

    @Test
    void aTokensTransferFindsItsOwnNodeAfterTheAirGap() {
        assertThat(trip.balance(SENDER, joined(DOR, tokenNodes))
                        .ok()
                        .path("balances")
                        .findValuesAsText("ticker"))
                .containsExactly("DAG", "DOR");
        String signed = trip.sign(pay("75", joined(DOR, tokenNodes)));
        JsonNode result = trip.broadcast(signed, tokenNodes).ok();
        assertThat(result.path("status").asText()).isEqualTo("confirmed");
        assertThat(result.at("/review/summary").asText()).startsWith("Send 75 DOR");
        assertThat(result.path("explorer").asText())
                .isEqualTo("https://testnet.dagexplorer.io/metagraphs/" + METAGRAPH + "/transactions/"
                        + result.path("id").asText());
        assertThat(token.accepted()).hasSize(1);
        assertThat(server.requests()).doesNotContain("POST /transactions");

        String bare = Json.parse(signed).path("signed").asText();
        assertThat(new Trip(folder.resolve("elsewhere"), "constellation", "testnet", server.url())
                        .broadcast(bare)
                        .out())
                .contains("another network or token");
        assertThat(status(trip.broadcast(bare, joined(DOR, tokenNodes)))).isEqualTo("confirmed");
        assertThat(dag.accepted()).isEmpty();
    }

    @Test
    void aTokenWithoutItsMetagraphIdCannotBeFollowed() {
        Cli.Run prepared = pay("1", joined(new String[] {"--token", "DOR"}, tokenNodes));
        assertThat(prepared.out()).contains("Not confirmed by the explorer");
        Cli.Run sent = trip.broadcast(trip.sign(prepared), tokenNodes);
        assertThat(status(sent)).isEqualTo("untracked");
        assertThat(sent.json().path("explorer").isNull()).isTrue();
    }

    @Test
    void refusesANodeWhoseParentWouldSpendAnotherCoin() {
        assertThat(pay("1", DOR).failure(5))
                .as("DAG's node, given for the token")
                .isEqualTo("node-wrong-token");
        server.on(LAST_REFERENCE, "{'ordinal':0,'hash':'" + "0".repeat(64) + "'}");
        assertThat(pay("1", DOR).failure(5)).isEqualTo("node-wrong-token");
        assertThat(pay("1").err()).contains("just as valid on mainnet");
        server.on(LAST_REFERENCE, "{'ordinal':0,'hash':'" + "7".repeat(64) + "'}");
        assertThat(pay("1").failure(5)).isEqualTo("node-wrong-token");
    }

    @Test
    void chainsAListAndSendsItInOrder() throws IOException {
        Path list = Files.writeString(
                folder.resolve("list.csv"), RECIPIENT + ",1\n" + METAGRAPH + ",2\n" + RECIPIENT + ",3\n");
        JsonNode result = trip.broadcast(trip.sign(trip.prepare("--from", SENDER, "--recipients", list.toString())))
                .ok();
        assertThat(result.path("transactions").findValuesAsText("status"))
                .containsExactly("confirmed", "confirmed", "confirmed");
        assertThat(dag.accepted())
                .map(transfer -> transfer.path("amount").asLong())
                .containsExactly(100_000_000L, 200_000_000L, 300_000_000L);
    }

    @Test
    void checksFundsWithTheFeeAndATypedParent() {
        assertThat(pay("99.998").exitCode()).isZero();
        assertThat(pay("99.99800001").failure(2)).isEqualTo("insufficient-funds");
        String hash = "parent-hash=" + "ab".repeat(32);
        assertThat(pay("1", "--set", "parent-ordinal=132", "--set", hash).ok().toString())
                .contains("ab".repeat(32));
        assertThat(pay("1", "--set", "parent-ordinal=131", "--set", hash).failure(2))
                .isEqualTo("stale-parent");
        assertThat(pay("1", "--set", hash).failure(2)).isEqualTo("missing-value");
    }

    @Test
    void tellsItsOwnWaitingTransferFromARival() {
        String signed = trip.sign(pay("1"));
        String rival = trip.sign(pay("2"));
        dag.stall();
        assertThat(status(trip.broadcast(signed, "--wait", "0"))).isEqualTo("pending");
        assertThat(status(trip.broadcast(signed, "--wait", "0"))).isEqualTo("pending");
        assertThat(status(trip.broadcast(signed, "--status"))).isEqualTo("pending");
        Cli.Run refused = trip.broadcast(rival);
        assertThat(refused.failure(5)).isEqualTo("node-refused");
        assertThat(refused.out()).contains("before you pay again");
    }

    @Test
    void putsEachRefusalIntoPlainWords() {
        String signed = trip.sign(pay("1"));
        Map.of(
                        "TransactionLimited", "rationed",
                        "InsufficientBalance", "does not hold enough",
                        "ParentOrdinalLowerThenLastProcessedTxOrdinal", "already gone through",
                        "InvalidSigned", "signature wrong",
                        "NotSignedBySourceAddressOwner", "signer is not the sender",
                        "SameSourceAndDestinationAddress", "recipient is the sender",
                        "AddressLocked", "bars this account",
                        "CustomValidationError", "rule of the token",
                        "SomethingNew", "SomethingNew")
                .forEach((name, words) -> {
                    server.on("POST /transactions", call -> FakeConstellation.refusal(name + "{}"));
                    Cli.Run run = trip.broadcast(signed);
                    assertThat(run.failure(5)).isEqualTo("node-refused");
                    assertThat(run.json().at("/error/message").asText()).contains(words);
                });
        server.on("POST /transactions", call -> new Answer(400, "The request body was malformed."));
        assertThat(trip.broadcast(signed).failure(5)).isEqualTo("node-refused");
    }

    @Test
    void callsALostOrForeignAnswerUnknownUnlessTheTransferIsFound() {
        String signed = trip.sign(pay("1"));
        server.on("POST /transactions", "{'hash':'" + "1".repeat(64) + "'}");
        assertThat(trip.broadcast(signed, "--wait", "0").failure(5)).isEqualTo("outcome-unknown");
        server.on("POST /transactions", call -> {
            dag.take(call);
            return new Answer(502, "");
        });
        assertThat(status(trip.broadcast(signed))).isEqualTo("confirmed");
    }

    @Test
    void sendsNothingThatIsAlteredOrThatTheDemoSignedForMainnet() {
        String signed = Json.parse(trip.sign(pay("1"))).path("signed").asText();
        String altered = signed.replace("\"fee\":200000", "\"fee\":200001");
        assertThat(trip.broadcast(altered).failure(1)).isEqualTo("bad-signature");
        Cli cli = new Cli(folder);
        assertThat(cli.json(signed, "broadcast", "-", "--node", server.url()).failure(2))
                .isEqualTo("no-network");
        assertThat(cli.json(signed, "broadcast", "-", "--node", server.url(), "--network", "mainnet")
                        .failure(2))
                .isEqualTo("demo-on-real-network");
        assertThat(server.requests()).noneMatch(request -> request.startsWith("POST"));
        assertThat(dag.take(new FakeNode.Call(null, altered)).body())
                .as("the fake node's own check")
                .contains("InvalidSigned");
    }

    @Test
    void explainsEachKindOfBadAnswer() {
        String signed = trip.sign(pay("1"));
        server.on(LAST_REFERENCE, "{'ordinal':7,'hash':'../x'}");
        assertThat(pay("1").failure(5)).isEqualTo("node-garbled");
        server.on("GET /dag/.*", call -> new Answer(404, ""));
        assertThat(trip.balance(SENDER).out()).contains("no snapshot");
        trip.meetsBadAnswers(server, SENDER, signed);
    }
}
