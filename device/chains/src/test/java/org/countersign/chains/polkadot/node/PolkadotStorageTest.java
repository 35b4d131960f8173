package org.countersign.chains.polkadot.node;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.countersign.chains.Shelf;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.Ss58;
import org.countersign.chains.polkadot.codec.XxHash;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.MetadataLibrary;
import org.countersign.chains.testing.polkadot.ReferenceState;
import org.countersign.chains.text.Text;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The keys and values are those that polkadot-js writes for Polkadot Asset Hub. */
class PolkadotStorageTest {
    private static final String RUNTIMES = "org.countersign.chains.testing.polkadot.ReferenceState#runtimes";
    private static final String ME = Fixtures.SENDER;
    private static final String BOB = address("f0");

    private final Map<String, String> stored = new HashMap<>(ReferenceState.storage());
    private final Map<String, String> replies = new HashMap<>();
    private final List<String> block = new ArrayList<>();

    @ParameterizedTest
    @MethodSource(RUNTIMES)
    void readsPendingCallsAndFindsOneOnlyByItsHash(Supplier<byte[]> runtime) {
        JsonNode proposal = ReferenceState.cases("forms.json").get(0);
        String multisig = Vectors.text(proposal, "from");
        Multisigs multisigs = new Multisigs(storage(runtime));
        Multisigs.Pending pending = multisigs.pending(multisig).get(0);
        assertThat(pending).isEqualTo(new Multisigs.Pending(pending.hash(), 1_234_567, 2, BOB, units(1), List.of(BOB)));
        assertThat(multisigs.pending(ME)).isEmpty();
        assertThat(multisigs.proposed(multisig, pending)).isEmpty();

        // The signature holds the indices of as_multi by chance.
        String extrinsic = "0x84" + "2901".repeat(50) + Vectors.text(proposal, "call");
        block.addAll(List.of("0x00", "0x00", extrinsic.replace("abab", "abac")));
        assertThat(multisigs.proposed(multisig, pending)).isEmpty();
        block.set(2, extrinsic);
        assertThat(multisigs.proposed(multisig, pending).orElseThrow().effects())
                .containsExactly("Send 12.5 DOT to " + Fixtures.PAYEE + ".");
    }

    @ParameterizedTest
    @MethodSource(RUNTIMES)
    void readsProxiesAndTheirDeposit(Supplier<byte[]> runtime) {
        Proxies proxies = new Proxies(storage(runtime));
        assertThat(proxies.of(ME))
                .containsExactly(
                        new Proxies.Proxy(address("0c"), "Staking", 0), new Proxies.Proxy(BOB, "Governance", 600));
        assertThat(proxies.of(BOB)).isEmpty();
        assertThat(proxies.depositForAnother(ME)).isEqualTo(3_300_000);
        assertThat(proxies.depositForAnother(BOB)).isEqualTo(2_007_300_000);
        assertThat(proxies.types()).startsWith("Any", "NonTransfer").contains("NominationPools");
    }

    @ParameterizedTest
    @MethodSource(RUNTIMES)
    void onlyOpenVotesAndWinningConvictionsHoldALock(Supplier<byte[]> runtime) {
        Votes votes = new Votes(storage(runtime));
        List<Votes.Track> tracks = votes.of(ME);
        assertThat(tracks)
                .extracting(Votes.Track::id, Votes.Track::locked, Votes.Track::needed)
                .containsExactly(
                        tuple(0L, units(9), units(9)),
                        tuple(33L, units(50), units(10)),
                        tuple(34L, units(30), units(30)));
        assertThat(tracks.get(1).votes()).extracting(Votes.Vote::isSpent).containsExactly(true, true, false);
        assertThat(tracks.get(2).votes())
                .containsExactly(
                        new Votes.Vote(0, Votes.Side.ABSTAIN, units(5), 0, false, 0),
                        new Votes.Vote(3, Votes.Side.NAY, units(30), 3, false, 3 * 100_800));
        assertThat(votes.ongoing()).containsExactly(new Votes.Referendum(4, 33));
    }

    @ParameterizedTest
    @MethodSource(RUNTIMES)
    void readsStakeByItsEras(Supplier<byte[]> runtime) {
        Stakes stakes = new Stakes(storage(runtime));
        Stakes.Unbonding last = new Stakes.Unbonding(units(20), 2028, Instant.parse("2027-01-17T15:00:00Z"), false);
        assertThat(stakes.direct(ME))
                .contains(new Stakes.Direct(
                        new Stakes.Bond(units(300), List.of(last), units(7)), ME, List.of(address("22")), false));
        Stakes.Pooled pooled = stakes.pooled(ME).orElseThrow();
        assertThat(pooled.bond().unbonding())
                .extracting(Stakes.Unbonding::amount)
                .containsExactly(units(5));
        assertThat(pooled.bond().withdrawable()).isEqualTo(units(2));
        assertThat(pooled.priced()).isFalse();
        assertThat(stakes.direct(BOB)).isEmpty();

        // An offence of era 1970 is still to be judged.
        stored.put(
                Hex.of(XxHash.twox("Staking".getBytes(UTF_8), 2))
                        + Fixtures.HEX.formatHex(XxHash.twox("OffenceQueueEras".getBytes(UTF_8), 2)),
                "0x04b2070000");
        Stakes.Bond held = stakes.direct(ME).orElseThrow().bond();
        assertThat(held.withdrawable()).isEqualTo(units(3));
        assertThat(held.unbonding()).extracting(Stakes.Unbonding::heldBack).containsExactly(true, false);
    }

    @ParameterizedTest
    @MethodSource(RUNTIMES)
    void listsPoolsAndValidators(Supplier<byte[]> runtime) {
        StakingLists lists = new StakingLists(storage(runtime));
        assertThat(lists.pools())
                .map(pool -> pool.id() + " " + pool.name() + " "
                        + pool.commissionPercent().toPlainString() + " " + pool.entry())
                .containsExactly("3  0 BLOCKED", "7  0 DESTROYING", "12 Harbour 2.5 OPEN", "300  0 FULL");
        assertThat(lists.validators(ME))
                .map(each -> each.commissionPercent().toPlainString() + " " + each.blocked() + " " + each.nominated())
                .containsExactly("100 true false", "5 false false", "0 true true");
    }

    @Test
    void asksTheApisOfAPublishedRuntimeByItsTypes() throws IOException {
        byte[] metadata = Files.readAllBytes(Vectors.file("polkadot/public/polkadot-asset-hub-2000000-v15.scale"));
        Storage storage = storage(() -> metadata);
        String high = "00".repeat(8);
        replies.put(
                "TransactionPaymentCallApi_query_call_info 0x" + Fixtures.TRANSFER + "27000000",
                "a10f2800" + high + high);
        replies.put(
                "NominationPoolsApi_points_to_balance 0x0c00000000009573c2480000" + high, "0700000000000000" + high);
        replies.put("NominationPoolsApi_pending_rewards " + Hex.of(storage.account(ME)), "0900000000000000" + high);
        assertThat(new Multisigs(storage).weightOf(List.of(Fixtures.TRANSFER)))
                .isEqualTo(Map.of("max-ref-time", "1000", "max-proof-size", "10"));
        Stakes.Pooled pooled = new Stakes(storage).pooled(ME).orElseThrow();
        assertThat(pooled.bond().active()).isEqualTo(7);
        assertThat(pooled.rewards()).isEqualTo(9);
    }

    private Storage storage(Supplier<byte[]> runtime) {
        Metadata metadata = new MetadataLibrary(Shelf.inMemory(), Clock.systemUTC()).parse(runtime.get());
        return new Storage(new RuntimeGuide(Fixtures.HUB, metadata), new NodeState() {
            @Override
            public Map<String, byte[]> values(List<String> keys) {
                return keys.stream()
                        .filter(stored::containsKey)
                        .collect(Collectors.toMap(
                                key -> key, key -> Text.hex(stored.get(key)).orElseThrow()));
            }

            @Override
            public List<String> keys(String prefix) {
                return stored.keySet().stream()
                        .filter(key -> key.startsWith(prefix))
                        .toList();
            }

            @Override
            public <T> Optional<T> ask(Query<T> query) {
                return Optional.ofNullable(replies.get(query.method() + " " + query.arguments()))
                        .map(Fixtures.HEX::parseHex)
                        .map(query.reader());
            }

            @Override
            public List<String> extrinsics(long number) {
                return number == 1_234_567 ? block : List.of();
            }
        });
    }

    private static BigInteger units(long count) {
        return BigInteger.valueOf(count * 1_000_000_000_000L);
    }

    private static String address(String pair) {
        return new Ss58(0, Fixtures.HEX.parseHex(pair.repeat(32))).text();
    }
}
