package org.countersign.app.online.polkadot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.Trip;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolkadotNodeTest extends WestendTrip {
    @Test
    void makesTheRoundTripWithNoMetadataOfflineAndIsSafeToRepeat() {
        Cli.Run prepared = pay("12.5");
        assertThat(prepared.out()).hasSizeLessThan(6000).contains("0.015 WND");
        JsonNode file = prepared.ok();
        Duration life = Duration.between(
                Instant.parse(file.path("preparedAt").asText()),
                Instant.parse(file.path("deadline").asText()));
        assertThat(life.toSeconds()).isBetween(2 * (4096L - 3) - 2, 2 * (4096L - 3));

        String signed = trip.sign(prepared);
        JsonNode result = trip.broadcast(signed).ok();
        assertThat(result.path("statusDetail").asText())
                .isEqualTo("Confirmed in block " + (FakeSubstrate.START + 1) + ".");
        assertThat(result.path("explorer").asText()).endsWith(result.path("id").asText());
        String bare = Json.parse(signed).path("signed").asText();
        Trip elsewhere = new Trip(folder.resolve("elsewhere"), "polkadot", NETWORK, server.url());
        assertThat(elsewhere.broadcast(bare).ok().path("status").asText()).isEqualTo("confirmed");
        assertThat(node.accepted()).containsExactly(bare);
        assertThat(node.methods())
                .filteredOn("Metadata_metadata_at_version"::equals)
                .hasSize(2);
    }

    @Test
    void splitsALongListAndSendsItInOrder() throws IOException {
        Path list =
                Files.writeString(folder.resolve("list.csv"), "Address;Amount\n" + (RECIPIENT + ";0,5\n").repeat(30));
        JsonNode result = trip.broadcast(trip.sign(trip.prepare("--from", SENDER, "--recipients", list.toString())))
                .ok();
        assertThat(result.path("transactions").findValuesAsText("status")).containsExactly("confirmed", "confirmed");
        assertThat(node.accepted())
                .map(extrinsic -> extrinsic.split("ab".repeat(32)).length - 1)
                .containsExactly(28, 2);
    }

    @Test
    void countsLocksFeesAndTheExistentialDeposit() {
        node.holds(10 * WND, 2 * WND, 5 * WND);
        JsonNode balance = trip.balance(SENDER).ok().at("/balances/0");
        assertThat(List.of(
                        balance.path("total").asText(),
                        balance.path("spendable").asText()))
                .containsExactly("12", "7");
        pay("6.985").ok();
        assertThat(pay("6.985", "--tip", "0.001").failure(2)).isEqualTo("insufficient-funds");
        node.holds(WND, 0, 0);
        assertThat(pay("0.985").failure(2)).isEqualTo("insufficient-funds");
        pay("0.985", "--set", "allow-death").ok();
        assertThat(pay("0.0009").failure(2)).isEqualTo("below-existential-deposit");
        assertThat(pay("0.1", "--block-number", "999900", "--era", "64").failure(2))
                .isEqualTo("expired");
    }

    @Test
    void readsAndChecksTokensOnAssetHub() {
        FakeSubstrate hub = new FakeSubstrate(server, SmallRuntime.ASSET_HUB, "polkadot-asset-hub");
        trip = new Trip(folder, "polkadot", "polkadot-asset-hub", server.url());
        hub.holds(0, 0, 0);
        hub.holdsUsdt(50_000_000, 10_000);
        assertThat(trip.balance(SENDER).ok().path("balances").findValuesAsText("spendable"))
                .containsExactly("0", "49.99");
        BiFunction<String, String, Cli.Run> send = (amount, fee) ->
                pay(amount, "--form", "asset-transfer", "--set", "asset=USDT", "--set", "fee-asset=" + fee);
        assertThat(send.apply("40", "USDT").ok().toString()).contains("converted to USDT");
        assertThat(send.apply("40", "DOT").failure(2)).isEqualTo("insufficient-funds");
        assertThat(send.apply("40", "USDC").failure(2)).isEqualTo("insufficient-funds");
        assertThat(send.apply("49.99", "USDT").failure(2)).isEqualTo("insufficient-funds");
        assertThat(send.apply("0.001", "USDT").failure(2)).isEqualTo("below-existential-deposit");
    }

    @Test
    void doesNotCallATransactionConfirmedWhoseCallFailed() {
        node.failsCalls();
        Cli.Run run = trip.broadcast(trip.sign(pay("1")));
        assertThat(run.failure(5)).isEqualTo("transaction-failed");
        assertThat(run.out()).contains("BadOrigin");
    }

    @Test
    void tellsAnExpiredOrDisplacedTransactionFromOneThatItCannotSee() {
        String brief = trip.sign(pay("1", "--era", "64"));
        String displaced = trip.sign(pay("2"));
        String sent = trip.sign(pay("3"));
        assertThat(trip.broadcast(brief, "--status").ok().path("status").asText())
                .isEqualTo("unseen");
        node.waits(70);
        assertThat(trip.broadcast(brief).out()).contains("transaction-failed", "It expired");
        assertThat(trip.broadcast(brief, "--status").out()).contains("transaction-failed", "It expired");
        trip.broadcast(sent).ok();
        assertThat(trip.broadcast(displaced, "--status").out())
                .contains("transaction-failed", "Another transaction used its nonce");
        node.waits(1000);
        assertThat(elsewhere().broadcast(sent, "--status").ok().path("status").asText())
                .isEqualTo("untracked");
    }

    @ParameterizedTest
    @CsvSource({
        "1010, Inability to pay some fees, node-refused, cannot pay the fee",
        "1010, Transaction has an ancient birth block, node-refused, has expired",
        "1010, Transaction has a bad signature, node-refused, calls the signature bad",
        "1014, Priority is too low, node-refused, with its nonce is waiting",
        "1016, Immediately Dropped, node-refused, Immediately Dropped",
        "-32603, Internal, outcome-unknown, may or may not"
    })
    void putsRefusalsInPlainWords(int code, String data, String failure, String words) {
        String signed = trip.sign(pay("1"));
        node.replies("author_submitExtrinsic", FakeSubstrate.error(code, data));
        Cli.Run run = trip.broadcast(signed, "--wait", "0");
        assertThat(run.failure(5)).isEqualTo(failure);
        assertThat(run.out()).contains(words);
    }

    @Test
    void takesAlreadyImportedForAcceptedButNotAnotherId() {
        String signed = trip.sign(pay("1"));
        node.replies("author_submitExtrinsic", FakeSubstrate.error(1013, "Already imported"));
        assertThat(trip.broadcast(signed, "--wait", "0").ok().path("status").asText())
                .isEqualTo("pending");
        node.replies("author_submitExtrinsic", "'result':'0x" + "00".repeat(32) + "'");
        assertThat(trip.broadcast(signed, "--wait", "0").failure(5)).isEqualTo("outcome-unknown");
    }

    @Test
    void keepsNoMetadataThatIsNotOfTheRuntimeThatTheNodeRuns() {
        node.replies("state_getRuntimeVersion", "'result':{'specVersion':2}");
        assertThat(pay("1").failure(5)).isEqualTo("node-garbled");
        node.replies("state_call", "'result':'0x00'");
        assertThat(pay("1").out()).contains("no V15 metadata");
    }

    @Test
    void explainsEachKindOfBadAnswer() {
        String signed = trip.sign(pay("1"));
        new FakeSubstrate(server, SmallRuntime.ASSET_HUB, "polkadot-asset-hub");
        assertThat(trip.broadcast(signed).failure(5)).isEqualTo("node-wrong-network");
        trip.meetsBadAnswers(server, SENDER, signed);
    }

    private Cli.Run payList(String rows) throws IOException {
        Path list = Files.writeString(
                folder.resolve("list.csv"),
                ("address,amount,asset,memo~" + rows).replace("@", RECIPIENT).replace('~', '\n'));
        return trip.prepare("--from", SENDER, "--recipients", list.toString());
    }

    @Test
    void givesEachMemoItsOwnBatchAndCountsEveryFee() throws IOException {
        String rows = "@,1,WND,rent~@,2,WND,wage~@,3,WND,rent";
        node.holds(6 * WND + 2 * FakeSubstrate.FEE, 0, 0);
        assertThat(payList(rows).failure(2)).isEqualTo("insufficient-funds");

        node.holds(7 * WND, 0, 0);
        trip.broadcast(trip.sign(payList(rows))).ok();
        assertThat(node.accepted())
                .extracting(sent -> sent.split("ab".repeat(32)).length - 1, sent -> sent.substring(sent.length() - 8))
                .containsExactly(tuple(2, "72656e74"), tuple(1, "77616765"));
    }

    @Test
    void paysTheCoinAndATokenInOneBatchAndChecksBoth() throws IOException {
        FakeSubstrate hub = new FakeSubstrate(server, SmallRuntime.ASSET_HUB, "polkadot-asset-hub");
        trip = new Trip(folder, "polkadot", "polkadot-asset-hub", server.url());
        hub.holdsUsdt(50_000_000, 10_000);

        Cli.Run prepared = payList("@,40,USDT,~@,2,DOT,");
        assertThat(prepared.ok().path("transactions")).hasSize(1);
        assertThat(prepared.err()).contains("40 USDT", "2 DOT");
        assertThat(payList("@,40,USDT,a~@,10,USDT,b").failure(2)).isEqualTo("insufficient-funds");
        assertThat(payList("@,40,USDT,~@,20000,DOT,").failure(2)).isEqualTo("insufficient-funds");
    }
}
