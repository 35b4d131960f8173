package org.countersign.app.online.stellar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.online.stellar.FakeHorizon.ISSUER;
import static org.countersign.app.online.stellar.FakeHorizon.RECIPIENT;
import static org.countersign.app.online.stellar.FakeHorizon.SENDER;
import static org.countersign.app.online.stellar.FakeHorizon.UNFUNDED;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.countersign.app.online.Answer;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.testing.Trip;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StellarNodeTest {
    private static final String TEA = " --set asset-code=TEA --set asset-issuer=" + ISSUER;
    private static final String NEEDS_MEMO = "'data':{'config.memo_required':'MQ=='}";

    private final FakeNode server = new FakeNode();
    private final FakeHorizon horizon = new FakeHorizon(server);
    private Path folder;
    private Trip trip;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        trip = new Trip(folder, "stellar", "testnet", server.url());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private Cli.Run prepare(String arguments) {
        return trip.prepare(("--from " + SENDER + " " + arguments).split(" "));
    }

    private Cli.Run pay(String amount) {
        return prepare("--to " + RECIPIENT + " --amount " + amount);
    }

    private String status(String signed) {
        return trip.broadcast(signed).ok().path("status").asText();
    }

    @Test
    void makesTheRoundTripAndIsSafeToRepeat() {
        Cli.Run prepared = pay("12.5 --memo 42 --set memo-type=id");
        assertThat(prepared.err()).contains("Send 12.5 XLM to " + RECIPIENT, "9007199254740994", "0.001 XLM");
        String signed = trip.sign(prepared);
        JsonNode result = trip.broadcast(signed).ok();
        assertThat(result.path("status").asText()).isEqualTo("confirmed");
        assertThat(result.path("explorer").asText())
                .endsWith("/testnet/tx/" + result.path("id").asText());
        assertThat(status(Json.parse(signed).path("signed").asText())).isEqualTo("confirmed");
        assertThat(horizon.accepted()).containsExactly(result.path("id").asText());
    }

    @Test
    void splitsALongListAndSendsItInOrder() throws IOException {
        Path list = Files.writeString(folder.resolve("list.csv"), (RECIPIENT + ",0.5\n").repeat(30));
        Cli.Run prepared = trip.prepare("--from", SENDER, "--recipients", list.toString());
        assertThat(server.requests()).containsOnlyOnce("GET /accounts/" + RECIPIENT);
        assertThat(trip.broadcast(trip.sign(prepared)).ok().path("transactions").findValuesAsText("status"))
                .containsExactly("confirmed", "confirmed");
    }

    @Test
    void countsReserveOffersAndFeeAgainstTheBalance() {
        JsonNode balances = trip.balance("MCNCEJIAZ5D3APIF5XWAJ3JSSTHM4HPHE7GK3NAB6R6WWSZDB2A2AAAAAAAAAAAAA6G52")
                .ok()
                .path("balances");
        assertThat(balances.findValuesAsText("spendable")).containsExactly("90", "30");
        assertThat(balances.toString()).contains(ISSUER);
        assertThat(trip.balance(UNFUNDED).ok().path("balances").findValuesAsText("spendable"))
                .containsExactly("0");
        assertThat(pay("89.999").exitCode()).isZero();
        assertThat(pay("89.9990001").failure(2)).isEqualTo("insufficient-funds");
    }

    @Test
    void followsABusyNetworksFeeOnlySoFar() {
        horizon.fees(50_000);
        assertThat(pay("1").err()).contains("0.005 XLM");
        horizon.fees(900_000_000);
        assertThat(pay("1").err()).contains("0.01 XLM");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--to " + UNFUNDED + " --amount 5 | no-destination",
                "--to " + RECIPIENT + " --amount 10" + TEA + " | ''",
                "--to " + RECIPIENT + " --amount 11" + TEA + " | trustline-full",
                "--to " + ISSUER + " --amount 30" + TEA + " | ''",
                "--to " + ISSUER + " --amount 31" + TEA + " | insufficient-funds",
                "--to " + RECIPIENT + " --amount 1 --set asset-code=tea --set asset-issuer=" + ISSUER
                        + " | no-trustline",
                "--to " + RECIPIENT + " --amount 1 --set fee=0.000001 | fee-too-low",
                "--form create-account --to " + UNFUNDED + " --amount 1 | ''",
                "--form create-account --to " + RECIPIENT + " --amount 1 | account-exists",
                "--form add-trustline" + TEA + " | ''",
                "--form add-trustline --set limit=29" + TEA + " | out-of-range",
                "--form add-trustline --set asset-code=TEA --set asset-issuer=" + UNFUNDED + " | no-issuer",
                "--form remove-trustline" + TEA + " | trustline-in-use",
                "--form merge --to " + RECIPIENT + " | account-in-use"
            })
    void checksWhatOnlyANodeKnows(String arguments, String code) {
        assertThat(prepare(arguments).failure(code.isEmpty() ? 0 : 2)).isEqualTo(code);
    }

    @Test
    void emptiesAndMergesAnAccount() {
        horizon.account(SENDER, "'subentry_count':1", FakeHorizon.tea("0.0000000"));
        assertThat(status(trip.sign(prepare("--form remove-trustline" + TEA)))).isEqualTo("confirmed");
        horizon.account(SENDER, "'sequence':'" + (FakeHorizon.SEQUENCE + 1) + "'", "");
        assertThat(status(trip.sign(prepare("--form merge --to " + RECIPIENT)))).isEqualTo("confirmed");
    }

    @Test
    void refusesToMergeAnImmutableAccount() {
        horizon.account(SENDER, "'flags':{'auth_immutable':true}", "");
        assertThat(prepare("--form merge --to " + RECIPIENT).failure(2)).isEqualTo("account-immutable");
    }

    @Test
    void preparesTwoHundredRecipientsWithinTheRateLimit() throws IOException {
        Path list = Files.write(
                folder.resolve("list.csv"),
                horizon.newAccounts(200).stream().map(payee -> payee + ",0.1").toList());
        // A burst of 100, then one more for each time that the client has been told to wait.
        AtomicInteger allowance = new AtomicInteger(100);
        AtomicInteger answered = new AtomicInteger();
        server.interfere((request, handler) -> {
            if (allowance.getAndUpdate(left -> left == 0 ? 1 : left - 1) == 0) {
                return FakeHorizon.problem(429, "rate_limit_exceeded", "");
            }
            answered.incrementAndGet();
            return handler.get();
        });
        Cli.Run prepared = trip.prepare("--from", SENDER, "--recipients", list.toString());
        assertThat(prepared.ok().path("transactions").size()).isGreaterThanOrEqualTo(10);
        assertThat(prepared.err()).contains("too many requests");
        assertThat(answered).as("one for each recipient, and four more").hasValue(204);
    }

    @Test
    void namesANodeThatIsBehind() {
        horizon.fallBehind(3);
        assertThat(pay("1").exitCode()).isZero();
        horizon.fallBehind(40);
        assertThat(pay("1").json().at("/error/message").asText()).contains("127.0.0.1", "40 ledgers behind");
        horizon.fallBehind(0);
        horizon.setClockAhead(Duration.ofHours(-1));
        assertThat(trip.balance(SENDER).failure(5)).isEqualTo("node-stale");
        server.on("GET /", "{'network_passphrase':'" + FakeLedgers.NETWORK.passphrase() + "'}");
        assertThat(pay("1").exitCode()).as("a node that does not tell").isZero();
    }

    @Test
    void knowsEachNetworksNodesAndExplorer() {
        StellarNode node = new StellarNode();
        assertThat(node.endpoints(StellarNetwork.PUBLIC.network()).get("node")).hasSize(2);
        assertThat(Stream.of(StellarNetwork.values())
                        .map(each -> node.services(each.network()).get("node")))
                .containsExactly(
                        "https://horizon.stellar.org",
                        "https://horizon-testnet.stellar.org",
                        "https://horizon-futurenet.stellar.org");
        assertThat(node.explorer(StellarNetwork.PUBLIC.network(), "ab"))
                .contains("https://stellar.expert/explorer/public/tx/ab");
        assertThat(node.explorer(StellarNetwork.FUTURENET.network(), "ab")).isEmpty();
    }

    @Test
    void stopsAPaymentWithoutAMemoThatItsRecipientNeeds() {
        String signed = trip.sign(pay("1"));
        horizon.account(RECIPIENT, NEEDS_MEMO, "");
        assertThat(pay("1").failure(2)).isEqualTo("memo-required");
        assertThat(pay("1 --memo 7 --set memo-type=text").exitCode()).isZero();
        assertThat(trip.broadcast(signed).failure(2)).isEqualTo("memo-required");
        server.on("GET /accounts/" + RECIPIENT, call -> new Answer(500, ""));
        assertThat(trip.broadcast(signed).out()).contains("held this transaction back");
        assertThat(server.requests()).doesNotContain("POST /transactions");
    }

    @Test
    void learnsTheCoSignersThatABareEnvelopeDoesNotName() {
        horizon.leaveOnlyACoSigner();
        Cli.Run prepared = pay("1");
        assertThat(prepared.out()).contains("Signing weight needed");
        assertThat(trip.broadcast(trip.sign(prepared)).out()).contains("weigh too little");
        String envelope = new Cli(folder)
                .json(
                        prepared.ok().at("/transactions/0/unsigned").asText(),
                        "sign",
                        "-",
                        "--network",
                        "testnet",
                        "--device",
                        "demo",
                        "--path",
                        "m/44'/148'/1'")
                .ok()
                .path("signed")
                .asText();
        assertThat(status(envelope)).isEqualTo("confirmed");
    }

    @Test
    void putsRefusalsInPlainWords() {
        String signed = trip.sign(pay("1"));
        Map.of(
                        FakeHorizon.failed("'transaction':'tx_failed','operations':['op_success','op_no_trust']"),
                                "Operation 2: the recipient has no trustline",
                        FakeHorizon.failed(
                                        "'transaction':'tx_fee_bump_inner_failed','inner_transaction':'tx_too_late'"),
                                "It has expired",
                        FakeHorizon.failed("'transaction':'tx_novel'"), "tx_novel",
                        FakeHorizon.problem(503, "stale_history", ""), "not caught up")
                .forEach((answer, words) -> {
                    server.on("POST /transactions", call -> answer);
                    Cli.Run run = trip.broadcast(signed);
                    assertThat(run.failure(5)).isEqualTo("node-refused");
                    assertThat(run.out()).contains(words);
                });
    }

    @Test
    void aTransactionInALedgerMayStillHaveFailed() {
        String signed = trip.sign(pay("1"));
        horizon.remove(RECIPIENT);
        Cli.Run run = trip.broadcast(signed);
        assertThat(run.failure(5)).isEqualTo("transaction-failed");
        assertThat(run.out()).contains("It failed in ledger 901", "the recipient's account does not exist");
    }

    @Test
    void callsATimeOutUnknownUnlessTheNodeHasTheTransaction() {
        String signed = trip.sign(pay("1"));
        Answer timeOut = FakeHorizon.problem(504, "timeout", "");
        server.on("POST /transactions", call -> timeOut);
        assertThat(trip.broadcast(signed, "--wait", "0").failure(5)).isEqualTo("outcome-unknown");
        server.on("POST /transactions", call -> {
            horizon.take(call);
            return timeOut;
        });
        assertThat(status(signed)).isEqualTo("confirmed");
        assertThat(horizon.accepted()).hasSize(1);
    }

    @Test
    void explainsEachKindOfBadAnswer() {
        String signed = trip.sign(pay("1"));
        server.on("GET /accounts/.*", "{'balances':[{'asset_type':'native','balance':'1e9'}]}");
        assertThat(trip.balance(SENDER).failure(5)).isEqualTo("node-garbled");
        server.on("GET /", "{'network_passphrase':'Public Global Stellar Network ; September 2015'}");
        assertThat(trip.broadcast(signed).failure(5)).isEqualTo("node-wrong-network");
        trip.meetsBadAnswers(server, SENDER, signed);
    }

    private Cli.Run payList(String list, String... more) throws IOException {
        Path file = Files.writeString(
                folder.resolve("list.csv"),
                list.replace("@R", RECIPIENT).replace("@I", ISSUER).replace('~', '\n'));
        // The file's name is not split, since a temporary folder's may hold a space.
        Stream<String> options = Stream.of(more).flatMap(words -> Stream.of(words.split(" ")));
        return trip.prepare(Stream.concat(Stream.of("--from", SENDER, "--recipients", file.toString()), options)
                .filter(word -> !word.isEmpty())
                .toArray(String[]::new));
    }

    /** The memo of each transaction, as XDR. It follows the source, fee, sequence number and time bounds. */
    private static List<String> memos(Cli.Run prepared) {
        return prepared.ok().findValuesAsText("unsigned").stream()
                .map(envelope -> HexFormat.of().formatHex(Base64.getDecoder().decode(envelope), 72, 84))
                .toList();
    }

    @Test
    void givesEachMemoItsOwnTransactionAndSequenceNumber() throws IOException {
        Cli.Run prepared = payList(
                "name,address,amount,asset,memo_id~Ana,@R,1,XLM,55501~Bo,@I,2,XLM,~Cy,@R,3,TEA:@I,7~Di,@R,4,TEA:@I,55501");

        assertThat(memos(prepared))
                .containsExactly("00000002000000000000d8cd", "000000000000000100000000", "000000020000000000000007");
        assertThat(prepared.ok().path("ignoredColumns").toString()).isEqualTo("[\"name\"]");
        assertThat(prepared.err()).contains("Columns ignored: \"name\"", "4 TEA");
        assertThat(trip.broadcast(trip.sign(prepared)).ok().path("transactions").findValuesAsText("status"))
                .containsExactly("confirmed", "confirmed", "confirmed");
    }

    @Test
    void neverGuessesTheTypeOfARowsMemo() throws IOException {
        String list = "address,amount,memo~@R,1,55501~@R,1,";
        assertThat(payList(list).failure(2)).isEqualTo("memo-type-needed");
        assertThat(payList(list, "--memo hello --set memo-type=text").failure(2))
                .isEqualTo("memo-type-needed");
        assertThat(memos(payList(list, "--set memo-type=id")))
                .containsExactly("00000002000000000000d8cd", "000000000000000100000000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@R,120,USDC,1~@R,80,USDC,1 | other-asset",
                "@R,5,TEA:@I,1~@R,5,TEA:@I,2~@R,89.997,XLM,3 | ''",
                "@R,5,TEA:@I,1~@R,5,TEA:@I,2~@R,89.9970001,XLM,3 | insufficient-funds",
                "@R,5,TEA:@I,1~@R,6,TEA:@I,2 | trustline-full",
                "@I,25,TEA:@I,1~@R,6,TEA:@I,2 | insufficient-funds",
                "@I,1,OIL:@I,1 | no-trustline"
            })
    void checksEachAssetAndEveryFeeAcrossTheSplit(String rows, String code) throws IOException {
        assertThat(payList("address,amount,asset,memo_id~" + rows).failure(code.isEmpty() ? 0 : 2))
                .isEqualTo(code);
    }

    @Test
    void refusesAListThatLeavesOneRowForAnExchangeWithoutAMemo() throws IOException {
        horizon.account(RECIPIENT, NEEDS_MEMO, "");
        assertThat(payList("address,amount,memo_id~@R,1,7~@R,1,").failure(2)).isEqualTo("memo-required");
    }
}
