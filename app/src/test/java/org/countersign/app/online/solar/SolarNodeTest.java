package org.countersign.app.online.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.countersign.app.online.solar.FakeSolar.RECIPIENT;
import static org.countersign.app.online.solar.FakeSolar.SENDER;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.countersign.app.online.Answer;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.testing.Trip;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolarNodeTest {
    private final FakeNode server = new FakeNode();
    private final FakeSolar solar = new FakeSolar(server);
    private Path folder;
    private Trip trip;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        trip = new Trip(folder, "solar", "testnet", server.url());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private Cli.Run pay(String amount) {
        return trip.prepare("--from", SENDER, "--to", RECIPIENT, "--amount", amount, "--memo", "rent");
    }

    @Test
    void makesTheRoundTripAndIsSafeToRepeat() {
        String signed = trip.sign(pay("12.5"));
        JsonNode result = trip.broadcast(signed).ok();

        assertThat(result.path("status").asText()).isEqualTo("confirmed");
        assertThat(result.path("explorer").asText()).endsWith(result.path("id").asText());
        assertThat(trip.broadcast(Json.parse(signed).path("signed").asText())
                        .ok()
                        .path("status")
                        .asText())
                .isEqualTo("confirmed");
        assertThat(solar.accepted()).singleElement().asString().contains("\"1250000000\"", "\"nonce\":\"7\"", "rent");
    }

    @Test
    void splitsALongListAndSendsItInOrder() throws IOException {
        Path list =
                Files.writeString(folder.resolve("list.csv"), "Address;Amount\n" + (RECIPIENT + ";0,5\n").repeat(41));
        JsonNode result = trip.broadcast(trip.sign(trip.prepare("--from", SENDER, "--recipients", list.toString())))
                .ok();

        assertThat(result.path("transactions").findValuesAsText("status")).containsExactly("confirmed", "confirmed");
        assertThat(solar.accepted())
                .map(transaction -> transaction.at("/asset/transfers").size())
                .containsExactly(40, 1);
    }

    @Test
    void countsWaitingTransactionsAndTheNodesOwnFee() {
        server.on("GET /node/configuration", FakeSolar.configuration(20_000))
                .on(
                        "GET /transactions/unconfirmed\\?.*",
                        "{'meta':{},'data':[{'sender':'" + SENDER
                                + "','nonce':'7','fee':'100000000','amount':'5900000000'}]}");

        assertThat(trip.balance(SENDER).ok().at("/balances/0/spendable").asText())
                .isEqualTo("40");
        assertThat(pay("1").ok().at("/transactions/0/unsigned").asText())
                .contains("\"nonce\":\"8\"", "\"fee\":\"" + (85 + 79) * 20_000 + "\"");
        assertThat(pay("40").failure(2)).isEqualTo("insufficient-funds");
    }

    @Test
    void refusesAnUnknownProducerAndAMistypedField() {
        assertThat(trip.prepare("--from", SENDER, "--form", "vote", "--set", "votes.0.producer=nobody")
                        .failure(2))
                .isEqualTo("bad-vote");
        assertThat(trip.prepare("--from", SENDER, "--set", "meno=x").failure(2)).isEqualTo("usage");
    }

    @Test
    void takesARefusalInsideHttp200ForAFailure() {
        String signed = trip.sign(pay("1"));
        server.on(
                "POST /transactions",
                call -> FakeSolar.refusal(
                        Json.parse(call.body()).at("/transactions/0/id").asText(), "ERR_LOW_FEE"));

        Cli.Run run = trip.broadcast(signed);
        assertThat(run.failure(5)).isEqualTo("node-refused");
        assertThat(run.out()).contains("fee is too low");
    }

    @Test
    void callsALostAnswerUnknownUnlessTheNodeHasTheTransaction() {
        String signed = trip.sign(pay("1"));
        server.on("POST /transactions", call -> FakeNode.hang());
        assertThat(trip.impatientBroadcast(signed)).isEqualTo("outcome-unknown");

        server.on("POST /transactions", call -> {
            solar.take(call);
            return new Answer(502, "");
        });
        assertThat(trip.broadcast(signed).ok().path("status").asText()).isEqualTo("confirmed");
        assertThat(server.requests()).filteredOn("POST /transactions"::equals).hasSize(2);
    }

    @Test
    void sendsNothingThatIsAlteredOrThatTheDemoSignedForARealNetwork() {
        assertThat(trip.broadcast(trip.sign(pay("1")).replace("rent", "debt")).failure(1))
                .isEqualTo("bad-signature");

        Cli cli = new Cli(folder);
        String mainnet = cli.json("", "sign", Cli.example("solar-transfer.json"), "--device", "demo")
                .ok()
                .path("signed")
                .asText();
        assertThat(cli.json(mainnet, "broadcast", "-", "--node", server.url()).failure(2))
                .isEqualTo("demo-on-real-network");
        assertThat(server.requests()).noneMatch(request -> request.startsWith("POST"));
    }

    @Test
    void explainsEachKindOfBadAnswer() {
        String signed = trip.sign(pay("1"));
        server.on("GET /node/configuration", "{'data':{'nethash':'16db'}}");
        assertThat(trip.broadcast(signed).failure(5)).isEqualTo("node-wrong-network");
        trip.meetsBadAnswers(server, SENDER, signed);
    }

    @Test
    void givesEachMemoItsOwnTransactionNonceAndFee() throws IOException {
        server.on("GET /node/configuration", FakeSolar.configuration(20_000));
        Path list = Files.writeString(
                folder.resolve("list.csv"),
                "address,amount,memo\n" + RECIPIENT + ",1,rent\n" + (RECIPIENT + ",2,wage\n").repeat(3));
        trip.broadcast(trip.sign(trip.prepare("--from", SENDER, "--recipients", list.toString())))
                .ok();

        // Each further recipient takes 29 bytes, of which half count.
        assertThat(solar.accepted())
                .extracting(
                        sent -> sent.path("nonce").asInt(),
                        sent -> sent.path("memo").asText(),
                        sent -> sent.path("fee").asInt())
                .containsExactly(tuple(7, "rent", (85 + 79) * 20_000), tuple(8, "wage", (85 + 79 + 29) * 20_000));
    }

    @Test
    void countsEveryTransactionsFeeAgainstTheBalance() throws IOException {
        Path list = folder.resolve("list.csv");
        Files.writeString(list, "address,amount,memo\n" + RECIPIENT + ",49,a\n" + RECIPIENT + ",49,b\n");
        trip.prepare("--from", SENDER, "--recipients", list.toString(), "--set", "fee=1")
                .ok();
        assertThat(trip.prepare("--from", SENDER, "--recipients", list.toString(), "--set", "fee=1.1")
                        .failure(2))
                .isEqualTo("insufficient-funds");
    }
}
