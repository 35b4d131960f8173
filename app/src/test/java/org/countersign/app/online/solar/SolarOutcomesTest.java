package org.countersign.app.online.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.online.solar.FakeSolar.RECIPIENT;
import static org.countersign.app.online.solar.FakeSolar.SENDER;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.countersign.app.online.Answer;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.testing.FaultDrill;
import org.countersign.app.testing.Trip;
import org.countersign.simulator.DemoApps;
import org.countersign.simulator.DemoDevice;
import org.countersign.simulator.testing.EmulatorServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What is said, saved and advised when sending does not simply succeed. */
class SolarOutcomesTest {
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
        return trip.prepare("--from", SENDER, "--to", RECIPIENT, "--amount", amount);
    }

    /** A computer that knows nothing of what this one has sent. */
    private Trip elsewhere() {
        return new Trip(folder.resolve("elsewhere"), "solar", "testnet", server.url());
    }

    private Cli.Run vote(String producer) {
        return trip.prepare("--from", SENDER, "--form", "vote", "--set", "votes.0.producer=" + producer);
    }

    @TestFactory
    Stream<DynamicTest> paysEachRecipientOnceWhateverGoesWrong() {
        return new FaultDrill(
                        folder,
                        "solar",
                        "testnet",
                        FakeSolar.recipients(81),
                        node -> new FakeSolar(node).holdingInPool(),
                        unpaid -> FaultDrill.rows(unpaid, "0.1"))
                .tests();
    }

    @Test
    void doesNotBelieveARefusalThatItCannotCheck() {
        String signed = trip.sign(pay("1"));
        trip.broadcast(signed).ok();
        solar.makeBlocks();
        server.on("GET /transactions/.*", call -> new Answer(500, ""));
        Cli.Run resent = elsewhere().broadcast(signed, "--wait", "0");
        assertThat(resent.failure(5)).isEqualTo("outcome-unknown");
        assertThat(resent.json().path("state").asText()).isEqualTo("unknown");
    }

    @Test
    void keepsLookingForAsLongAsItWasToldToWait() {
        String signed = trip.sign(pay("1"));
        solar.holdingInPool();
        AtomicInteger failures = new AtomicInteger(2);
        server.interfere((request, handler) -> {
            Answer answer = handler.get();
            solar.makeBlocks();
            return request.line().contains("/transactions") && failures.getAndDecrement() > 0
                    ? new Answer(502, "")
                    : answer;
        });
        assertThat(trip.broadcast(signed, "--wait", "60").ok().path("state").asText())
                .isEqualTo("confirmed");
    }

    @Test
    void advisesSendingADroppedTransactionAgainAndWarnsOfASecondPayment() {
        String signed = trip.sign(pay("1"));
        solar.holdingInPool();
        assertThat(trip.broadcast(signed, "--wait", "0").ok().path("state").asText())
                .isEqualTo("sent");
        assertThat(pay("1").err()).contains("DANGER: A payment of 1 tSXP to " + RECIPIENT + " was sent");
        solar.dropPool();
        JsonNode dropped = trip.broadcast(signed, "--status").ok();
        assertThat(dropped.path("state").asText()).isEqualTo("unknown");
        assertThat(dropped.path("advice").asText()).contains("send this same transaction again");
    }

    @Test
    void tellsAReplacementFromTheSameTransactionSignedTwice() {
        Cli.Run request = pay("1");
        String twin = trip.sign(request);
        String other = trip.sign(pay("2"));
        trip.broadcast(trip.sign(request)).ok();
        assertThat(elsewhere().broadcast(twin).ok().path("state").asText()).isEqualTo("confirmed");
        Cli.Run replaced = elsewhere().broadcast(other);
        assertThat(replaced.failure(5)).isEqualTo("transaction-failed");
        assertThat(replaced.json().path("state").asText()).isEqualTo("replaced");
        assertThat(solar.timesPaid(RECIPIENT)).isEqualTo(1);
    }

    @Test
    void namesWhoIsPaidAndThenSendsOnlyTheRest() throws IOException {
        List<String> recipients = FakeSolar.recipients(81);
        Path list = Files.write(
                folder.resolve("list.csv"),
                recipients.stream().map(each -> each + ",0.1").toList());
        String signed = trip.sign(trip.prepare("--from", SENDER, "--recipients", list.toString()));
        server.interfere((request, handler) ->
                solar.isSubmission(request) && solar.accepted().size() == 1 ? solar.refusal(request) : handler.get());
        JsonNode stopped = trip.broadcast(signed).json();
        assertThat(stopped.path("transactions").findValuesAsText("state"))
                .containsExactly("confirmed", "signed", "signed");
        assertThat(stopped.at("/progress/paid").findValuesAsText("to")).isEqualTo(recipients.subList(0, 40));
        assertThat(stopped.at("/progress/waiting").findValuesAsText("to")).isEqualTo(recipients.subList(40, 81));

        server.interfere((request, handler) -> handler.get());
        solar.makeBlocks();
        server.requests().clear();
        assertThat(trip.broadcast(signed).ok().at("/progress/confirmed").asInt())
                .isEqualTo(3);
        assertThat(server.requests())
                .noneMatch(request ->
                        request.contains(stopped.at("/transactions/0/id").asText()));
        assertThat(server.requests()).filteredOn("POST /transactions"::equals).hasSize(2);
    }

    @Test
    void namesANodeThatIsOutOfStep() {
        server.on("GET /node/status", "{'data':{'synced':false,'now':12}}");
        Cli.Run run = pay("1");
        assertThat(run.failure(5)).isEqualTo("node-stale");
        assertThat(run.out()).contains("127.0.0.1");
    }

    @Test
    void keepsToTheNodesVoteRules() {
        server.on("GET /delegates/resigned", "{'data':{'isResigned':true}}")
                .on("GET /delegates/silent", "{'data':{'isResigned':false}}")
                .on("GET /delegates/running", "{'data':{'isResigned':false,'version':'4.3.1'}}");
        assertThat(vote("resigned").exitCode()).isZero();
        assertThat(vote("running").exitCode()).isZero();
        assertThat(vote("silent").failure(2)).isEqualTo("bad-vote");
        server.on("GET /wallets/.*", call -> solar.wallet("{'running':{'percent':100,'votes':'1'}}"));
        assertThat(vote("running").out()).contains("already votes in exactly this way");
    }

    @Test
    void signsOnlyTheRestOfARequestThatWasLeftHalfSigned() throws IOException {
        Path list = Files.write(
                folder.resolve("list.csv"),
                FakeSolar.recipients(81).stream().map(each -> each + ",0.1").toList());
        String request =
                trip.prepare("--from", SENDER, "--recipients", list.toString()).out();
        Cli offline = new Cli(folder.resolve("offline"));
        DemoDevice demo = DemoDevice.automatic(DemoApps.newest());
        demo.openApp("Solar");
        AtomicInteger prompts = new AtomicInteger();
        demo.watch(screen -> {
            if (screen.asking()) {
                demo.setUser(prompts.incrementAndGet() == 2 ? DemoDevice.User.REJECTS : DemoDevice.User.APPROVES);
            }
        });
        try (EmulatorServer emulator = new EmulatorServer(demo)) {
            String[] sign = {"sign", "-", "--device", "speculos:" + emulator.port()};
            Cli.Run stopped = offline.json(request, sign);
            assertThat(stopped.failure(4)).isEqualTo("rejected");
            assertThat(stopped.err()).contains("1 of 3 signed");
            JsonNode finished = offline.json(request, sign).ok();
            assertThat(finished.at("/transactions/0/id"))
                    .isEqualTo(stopped.json().path("id"));
            assertThat(finished.path("transactions")).hasSize(3);
            assertThat(prompts).hasValue(4);
        }
    }
}
