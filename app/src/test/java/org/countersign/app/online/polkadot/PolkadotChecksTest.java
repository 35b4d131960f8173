package org.countersign.app.online.polkadot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.countersign.app.online.Node;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.testing.Trip;
import org.countersign.chains.Network;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.Test;

/** What is checked before signing: the node, and the transaction. */
class PolkadotChecksTest extends WestendTrip {
    private static final String DRY_RUN = "DryRunApi_dry_run_call";
    private static final String QUOTE = "AssetConversionApi_quote_price_tokens_for_exact_tokens";

    private Cli.Run unbond(String... more) {
        return trip.prepare(
                Stream.concat(Stream.of("--from", SENDER, "--form", "unbond", "--amount", "1"), Stream.of(more))
                        .toArray(String[]::new));
    }

    @Test
    void refusesWhatADryRunShowsWouldFail() {
        assertThat(pay("1").ok().toString()).contains("Dry run", "Succeeded").doesNotContain("Not checked");
        Cli.Run run = unbond();
        assertThat(run.failure(2)).isEqualTo("would-fail");
        assertThat(run.out()).contains("Staking.NotController");
    }

    @Test
    void onlyWarnsWhenAnEarlierTransactionMayChangeTheResult() {
        assertThat(unbond("--nonce", "7").ok().toString()).contains("Staking.NotController", "have yet to run");
    }

    @Test
    void namesTheRecipientWhoWouldSinkABatch() throws IOException {
        String blocked = "cd".repeat(32);
        node.change(chain -> chain.state(0).blocked.add(blocked));
        Path list = Files.writeString(
                folder.resolve("list.csv"),
                "address,amount\n" + (RECIPIENT + ",0.5\n").repeat(29) + address(blocked) + ",0.5\n");
        Cli.Run run = trip.prepare("--from", SENDER, "--recipients", list.toString());
        assertThat(run.failure(2)).isEqualTo("would-fail");
        assertThat(run.out())
                .contains("transaction 2 of 2", "Token(Blocked)", "Call 2 of the batch, for " + address(blocked));
    }

    @Test
    void saysWhichChecksCouldNotBeMade() {
        for (String reply : new String[] {FakeSubstrate.NOT_OFFERED, "'result':'0x0100'", "'result':'0x00'"}) {
            node.replies(DRY_RUN, reply);
            assertThat(pay("1").ok().toString()).contains("Not made: the node gave no result");
        }
        node.lacksApis();
        trip = elsewhere();
        assertThat(pay("1").ok().toString()).contains("Not made: the runtime offers none", "Not checked");
    }

    @Test
    void doesNotEmptyAnAccountThatSomethingDependsOn() {
        node.lacksApis();
        node.has(new FakeState.Account(6, 1, WND, 0, 0));
        Cli.Run run = pay("0.985", "--set", "allow-death");
        assertThat(run.failure(2)).isEqualTo("insufficient-funds");
        assertThat(run.out()).contains("cannot be emptied");
        pay("0.984", "--set", "allow-death").ok();
    }

    @Test
    void countsTheRealPriceOfAFeeInAToken() {
        FakeSubstrate hub = new FakeSubstrate(server, SmallRuntime.ASSET_HUB, "polkadot-asset-hub");
        trip = new Trip(folder, "polkadot", "polkadot-asset-hub", server.url());
        hub.holdsUsdt(50_000_000, 10_000);
        String[] inUsdt = {"--form", "asset-transfer", "--set", "asset=USDT", "--set", "fee-asset=USDT"};
        assertThat(pay("46.99", inUsdt).ok().toString()).contains("1.5 DOT, converted to USDT: 3 USDT");
        assertThat(pay("46.990001", inUsdt).failure(2)).isEqualTo("insufficient-funds");
        hub.replies(QUOTE, "'result':'0x00'");
        assertThat(pay("1", inUsdt).failure(2)).isEqualTo("no-fee-price");
        hub.replies(QUOTE, FakeSubstrate.NOT_OFFERED);
        assertThat(pay("1", inUsdt).ok().toString()).contains("a price that the node did not give");
    }

    @Test
    void saysThatNothingHelpsOnARuntimeWithoutItsMetadataHash() {
        String signed = trip.sign(pay("1"));
        node.change(chain -> chain.knowsDigest = false);
        assertThat(pay("1").failure(5)).isEqualTo("no-metadata-hash");
        assertThat(trip.broadcast(signed).out()).contains("node-refused", "CannotLookup", "cannot help");
    }

    @Test
    void namesANodeThatIsSyncingOrStuckButUsesOneThatDoesNotTell() {
        node.lags(Duration.ofMinutes(190));
        assertThat(trip.balance(SENDER).out()).contains("node-stale", "127.0.0.1", "3 hours old");
        node.replies("system_health", "'result':{'peers':0,'isSyncing':false,'shouldHavePeers':false}");
        trip.balance(SENDER).ok();
        node.lags(Duration.ZERO);
        node.replies("system_health", "'result':{'peers':3,'isSyncing':true,'shouldHavePeers':true}");
        assertThat(trip.balance(SENDER).out()).contains("node-stale", "catching up");
        node.replies("system_health", FakeSubstrate.NOT_OFFERED);
        trip.balance(SENDER).ok();
    }

    @Test
    void waitsOutTheNodesOwnRateLimit() {
        AtomicBoolean limited = new AtomicBoolean(true);
        server.interfere((request, handler) -> limited.getAndSet(false)
                ? FakeNode.ok(
                        "{'jsonrpc':'2.0','id':" + Json.parse(request.body()).get("id")
                                + ",'error':{'code':-32999,'message':'RPC rate limit exceeded'}}")
                : handler.get());
        Cli.Run run = trip.balance(SENDER);
        run.ok();
        assertThat(run.err()).contains("too many requests");
    }

    @Test
    void listsLiveEndpointsForEveryNetworkButMoonbeam() {
        Node polkadot = new PolkadotNode(CHAIN);
        for (Network network : CHAIN.networks()) {
            boolean closed = network.id().equals("moonbeam");
            assertThat(polkadot.endpoints(network).get(Node.MAIN))
                    .matches(urls -> urls.isEmpty() == closed)
                    .allMatch(url -> url.matches("wss://\\S+") && !url.matches(".*(ibp|dotters)\\.network.*"));
            assertThat(polkadot.notice(network).isPresent()).isEqualTo(closed);
            assertThat(network.label().contains("closed")).isEqualTo(closed);
            assertThat(polkadot.explorer(network, "0x01").orElseThrow()).endsWith(".subscan.io/extrinsic/0x01");
        }
        assertThat(polkadot.endpoints(CHAIN.network("kusama")).get(Node.MAIN))
                .containsExactly("wss://kusama-rpc.n.dwellir.com", "wss://rpc-kusama.luckyfriday.io");
    }

    @Test
    void saysWhyMoonbeamHasNoNode() {
        Cli.Run run = new Cli(folder)
                .json("", "balance", "0x" + "ab".repeat(20), "--chain", "polkadot", "--network", "moonbeam");
        assertThat(run.failure(2)).isEqualTo("no-node");
        assertThat(run.out()).contains("closed on 31 July 2026");
    }
}
