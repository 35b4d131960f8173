package org.countersign.app.online.stellar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.online.stellar.FakeHorizon.RECIPIENT;
import static org.countersign.app.online.stellar.FakeHorizon.SENDER;
import static org.countersign.app.online.stellar.FakeHorizon.SEQUENCE;
import static org.countersign.app.online.stellar.FakeLedgers.NETWORK;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.countersign.app.online.Answer;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.testing.FaultDrill;
import org.countersign.app.testing.Trip;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.XdrReader;
import org.countersign.chains.stellar.codec.XdrWriter;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is said, saved and advised when sending does not simply succeed. */
class StellarOutcomesTest {
    private final FakeNode server = new FakeNode();
    private final FakeHorizon horizon = new FakeHorizon(server);
    private final Path folder;
    private final Trip trip;

    /** The chain of the drill's present run. */
    private FakeHorizon drilled;

    StellarOutcomesTest(@TempDir Path folder) {
        this.folder = folder;
        trip = new Trip(folder, "stellar", "testnet", server.url());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    /** A signed envelope. */
    private String pay(String arguments) {
        return Json.parse(trip.sign(trip.prepare(
                        ("--from " + SENDER + " --to " + RECIPIENT + " --amount " + arguments).split(" "))))
                .path("signed")
                .asText();
    }

    private String signedBy(int account, String envelope) {
        return new Cli(folder.resolve("signer"))
                .json(
                        envelope,
                        "sign",
                        "-",
                        "--network",
                        "testnet",
                        "--device",
                        "demo",
                        "--path",
                        "m/44'/148'/" + account + "'")
                .ok()
                .path("signed")
                .asText();
    }

    private static Envelope read(String envelope) {
        return Envelope.read(Base64.getDecoder().decode(envelope));
    }

    private String bumped(String inner, long fee) {
        XdrWriter out = Address.parse(RECIPIENT).write(new XdrWriter().i32(Envelope.FEE_BUMP));
        return signedBy(
                1,
                Base64.getEncoder()
                        .encodeToString(out.i64(fee)
                                .raw(read(inner).bytes())
                                .i32(0)
                                .i32(0)
                                .bytes()));
    }

    /** Unsigned, with no conditions or memo. */
    private static Envelope bumpSequence(long sequence, long target) {
        XdrWriter out = Address.parse(SENDER).write(new XdrWriter().i32(Envelope.V1));
        out.i32(100).i64(sequence).i32(0).i32(0).i32(1);
        return Envelope.read(out.i32(0).i32(11).i64(target).i32(0).i32(0).bytes());
    }

    private JsonNode send(String envelope, String state) {
        Cli.Run run = trip.broadcast(envelope, "--wait", "0");
        assertThat(run.json().path("state").asText()).as(run.out()).isEqualTo(state);
        if (!Set.of("failed", "expired", "replaced").contains(state)) {
            assertThat(error(run.json())).doesNotContainIgnoringCase("prepare");
        }
        return run.json();
    }

    private static String detail(JsonNode result) {
        return result.path("statusDetail").asText();
    }

    private static String error(JsonNode result) {
        return result.at("/error/message").asText();
    }

    /** All but the first are muxed, since each plain one adds a request to be drilled. */
    @TestFactory
    Stream<DynamicTest> paysEachRecipientOnceWhateverGoesWrong() {
        Stream<String> muxed = IntStream.range(0, 40)
                .mapToObj(id -> Address.readMuxed(new XdrReader(
                                new XdrWriter()
                                        .i32(256)
                                        .i64(id)
                                        .raw(Address.parse(RECIPIENT).body().array())
                                        .bytes(),
                                "The address"))
                        .toString());
        return new FaultDrill(
                        folder,
                        "stellar",
                        "testnet",
                        Stream.concat(Stream.of(FakeHorizon.ISSUER), muxed).toList(),
                        node -> drilled = new FakeHorizon(node).slowAfter(2),
                        unpaid -> FaultDrill.rows(unpaid, "0.1")
                                .with("valid-hours", String.valueOf(drilled.validHours())))
                .tests();
    }

    @Test
    void takesHorizonsAnswerAsFinalAndAsksNothingMore() {
        String signed = pay("1 --memo 7 --set memo-type=id");
        server.requests().clear();
        assertThat(detail(send(signed, "confirmed"))).isEqualTo("Confirmed in ledger 901.");
        assertThat(server.requests()).containsExactly("GET /", "POST /transactions");
    }

    @Test
    void aFeeBumpIsConfirmedByItsInnerTransaction() {
        String inner = pay("1");
        horizon.runElsewhere(read(inner));
        assertThat(detail(send(bumped(inner, 40_000), "confirmed")))
                .contains(read(inner).id(NETWORK), "without this fee bump");
    }

    @Test
    void aTransactionIsConfirmedInsideAnyFeeBump() {
        String inner = pay("1");
        String bump = bumped(inner, 40_000);
        assertThat(detail(send(bump, "confirmed"))).isEqualTo("Confirmed in ledger 901.");
        String inside = "inside the fee bump " + read(bump).id(NETWORK);
        assertThat(detail(send(inner, "confirmed"))).contains(inside);
        assertThat(detail(send(bumped(inner, 50_000), "confirmed"))).contains(inside);
        assertThat(horizon.timesPaid(RECIPIENT)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void oneMoreSignatureIsAllThatItNeeds(int lowThreshold) {
        horizon.account(
                SENDER,
                "'thresholds':{'low_threshold':" + lowThreshold
                        + ",'med_threshold':2,'high_threshold':2},'signers':[{'key':'" + SENDER
                        + "','weight':1},{'key':'" + RECIPIENT + "','weight':1}]",
                "");
        String once = pay("1");
        assertThat(error(send(once, "signed")))
                .contains("weigh too little", "add a signature to this same transaction");
        assertThat(horizon.accepted()).isEmpty();
        send(signedBy(1, once), "confirmed");
    }

    @Test
    void expiresByTheNetworksClockAlone() {
        String signed = pay("1 --set valid-hours=1");
        server.interfere((request, handler) ->
                horizon.isSubmission(request) ? FakeHorizon.failed("'transaction':'tx_too_late'") : handler.get());
        assertThat(error(send(signed, "signed"))).contains("Look it up in a minute");
        server.interfere((request, handler) -> handler.get());
        horizon.passDeadlines();
        horizon.forgetHistory();
        assertThat(error(send(signed, "expired"))).contains("It expired on", "safe to prepare it again");
    }

    @Test
    void whatRanBeforeTheNodesHistoryIsNeitherExpiredNorReplaced() {
        String signed = pay("1 --set valid-hours=1");
        horizon.runElsewhere(read(signed));
        horizon.forgetHistory();
        assertThat(error(send(signed, "unknown"))).contains("history does not show");
        horizon.passDeadlines();
        send(signed, "unknown");
        horizon.remove(SENDER);
        send(signed, "unknown");
    }

    @Test
    void seesItsOwnTransactionLandBetweenTwoQuestions() {
        String signed = pay("1");
        horizon.slowAfter(0);
        server.interfere((request, handler) -> {
            Answer answer = handler.get();
            if (request.line().startsWith("GET /transactions/")) {
                horizon.makeBlocks();
            }
            return answer;
        });
        send(signed, "confirmed");
    }

    @Test
    void findsWhatTookItsSequenceNumberPagesBack() {
        String rival = pay("2");
        String signed = pay("1");
        String dearer = pay("2 --set fee=0.01");
        String withMemo = pay("2 --memo 7 --set memo-type=id");
        horizon.runElsewhere(read(rival));
        for (int later = 2; later < 70; later++) {
            horizon.runElsewhere(bumpSequence(SEQUENCE + later, 0));
        }
        assertThat(detail(send(signed, "replaced"))).contains(read(rival).id(NETWORK));
        assertThat(detail(send(dearer, "confirmed"))).contains("does the same");
        send(withMemo, "replaced");
    }

    @Test
    void aTwinThatFailedPaidNobody() {
        String signed = pay("1");
        String dearer = pay("1 --set fee=0.01");
        horizon.remove(RECIPIENT);
        send(dearer, "failed");
        send(signed, "replaced");
    }

    @Test
    void aSkippedSequenceNumberEndsIt() {
        String signed = pay("1 --set sequence=" + (SEQUENCE + 3));
        horizon.runElsewhere(bumpSequence(SEQUENCE + 1, SEQUENCE + 3));
        assertThat(detail(send(signed, "replaced"))).contains("skipped");
    }

    @Test
    void oneThatIsMerelyEarlyWaitsItsTurn() {
        String first = pay("1");
        String second = pay("2 --set sequence=" + (SEQUENCE + 2));
        assertThat(error(send(second, "signed"))).contains("earlier transactions first");
        send(first, "confirmed");
        send(second, "confirmed");
    }

    @Test
    void asksForNoMemoOnWhatHasAlreadyBeenPaid() {
        String signed = pay("1");
        horizon.runElsewhere(read(signed));
        horizon.account(RECIPIENT, "'data':{'config.memo_required':'MQ=='}", "");
        send(signed, "confirmed");
    }
}
