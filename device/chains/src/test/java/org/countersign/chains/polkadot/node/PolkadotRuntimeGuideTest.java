package org.countersign.chains.polkadot.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.polkadot.Fixtures.HEX;
import static org.countersign.chains.polkadot.Fixtures.PAYEE_HEX;
import static org.countersign.chains.polkadot.Fixtures.TRANSFER;

import java.math.BigInteger;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.Options;
import org.countersign.chains.Shelf;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.polkadot.codec.Era;
import org.countersign.chains.polkadot.codec.KnownTokens;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.MetadataLibrary;
import org.countersign.chains.polkadot.metadata.SigningPayload;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;
import org.countersign.chains.review.Warning;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.testing.polkadot.VectorInput;
import org.countersign.chains.text.Input;
import org.junit.jupiter.api.Test;

/** Against Polkadot Asset Hub's own types. The bytes follow the structs in polkadot-sdk. */
class PolkadotRuntimeGuideTest {
    /** No weight is given, and the fee is paid. */
    private static final String POST_INFO = "0000";

    /** No local XCM, and none forwarded. */
    private static final String NO_XCM = "0000";

    private static RuntimeGuide hub() {
        return new RuntimeGuide(
                Fixtures.HUB,
                new MetadataLibrary(Shelf.inMemory(), Clock.systemUTC())
                        .parse(VectorInput.published("polkadot-asset-hub-2000000-v15.scale")));
    }

    private static SigningPayload payload(Metadata metadata, String call) {
        TransactionExtensions inUsdt = new TransactionExtensions(
                metadata.specVersion(),
                metadata.transactionVersion(),
                Fixtures.HUB.genesisBytes(),
                Era.IMMORTAL,
                Fixtures.HUB.genesisBytes(),
                BigInteger.ZERO,
                BigInteger.ZERO,
                KnownTokens.assets(Fixtures.HUB).get(0).asFeeAsset(),
                new byte[32]);
        return SigningPayload.decode(inUsdt.payload(HEX.parseHex(call), metadata.layout()), metadata);
    }

    private static <T> T read(Query<T> query, String reply) {
        return query.reader().apply(HEX.parseHex(reply));
    }

    @Test
    void asksForADryRunAndNamesItsErrors() {
        RuntimeGuide hub = hub();
        Query<CallOutcome> query = hub.dryRun(
                        HEX.parseHex(PAYEE_HEX),
                        new TrialCall(payload(hub.metadata(), TRANSFER).call()))
                .orElseThrow();
        assertThat(query.arguments()).isEqualTo("0x0001" + PAYEE_HEX + TRANSFER + "04000000");
        assertThat(read(query, "0000" + POST_INFO + "00" + NO_XCM).extent()).isEqualTo(CallOutcome.Extent.ALL);
        assertThat(read(query, "0001" + POST_INFO + "035902000000" + "00" + NO_XCM)
                        .failures())
                .containsExactly(new CallOutcome.Failure("Staking.AlreadyBonded: Stash is already bonded", 0, false));
        assertThat(read(query, "0000" + POST_INFO + "08" + "2803" + "2800010000000705" + NO_XCM))
                .isEqualTo(new CallOutcome(
                        CallOutcome.Extent.PART, List.of(new CallOutcome.Failure("Token(Frozen)", 2, true)), false));
        String multisigExecuted = "2902" + PAYEE_HEX + "00".repeat(8) + PAYEE_HEX.repeat(2);
        assertThat(read(query, "0000" + POST_INFO + "04" + multisigExecuted + "0102" + NO_XCM)
                        .extent())
                .isEqualTo(CallOutcome.Extent.NONE);
    }

    @Test
    void asksWhatAFeeCostsInAToken() {
        RuntimeGuide hub = hub();
        Query<Optional<BigInteger>> query =
                hub.feePrice(payload(hub.metadata(), TRANSFER), BigInteger.TEN).orElseThrow();
        assertThat(query.arguments()).isEqualTo("0x0002043205011f" + "0100" + "0a" + "00".repeat(15) + "01");
        assertThat(read(query, "0107" + "00".repeat(15))).hasValue(BigInteger.valueOf(7));
        assertThat(read(query, "00")).isEmpty();
    }

    @Test
    void tellsAMissingMetadataHashFromABlankSignature() {
        Query<Boolean> query =
                hub().knowsItsDigest("0x0884ff", SmallRuntime.BLOCK_HASH).orElseThrow();
        assertThat(query.arguments()).isEqualTo("0x020884ff" + SmallRuntime.BLOCK_HASH.substring(2));
        assertThat(read(query, "010004")).isTrue();
        assertThat(read(query, "010100")).isFalse();
    }

    @Test
    void knowsWhichCallsLeaveTheAccountInBeing() {
        Metadata metadata = hub().metadata();
        String mayEmpty = "0a00" + TRANSFER.substring(4);
        assertThat(List.of(TRANSFER, "280204" + TRANSFER, "590204", mayEmpty, "280208" + TRANSFER + mayEmpty))
                .map(call -> Tracked.of(new byte[32], payload(metadata, call)).keepsAlive())
                .containsExactly(true, true, true, false, false);
    }

    @Test
    void stillReadsMoonbeamAndSaysThatItHasClosed() {
        PolkadotChain chain = Fixtures.chain();
        Options options =
                new Options(chain.network("moonbeam"), new SmallRuntime("moonbeam", 1, 1284, 15, true, "").values());
        assertThat(chain.read(Input.of("0x00000461"), options)
                        .review(Viewpoint.UNKNOWN)
                        .warnings())
                .map(Warning::code)
                .contains("network-closed");
    }
}
