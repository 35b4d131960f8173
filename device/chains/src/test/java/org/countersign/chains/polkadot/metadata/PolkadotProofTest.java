package org.countersign.chains.polkadot.metadata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.polkadot.Fixtures.HEX;
import static org.countersign.chains.polkadot.Fixtures.HUB;
import static org.countersign.chains.polkadot.Fixtures.TRANSFER;
import static org.countersign.chains.polkadot.Fixtures.codeOf;
import static org.countersign.chains.polkadot.Fixtures.read;
import static org.countersign.chains.polkadot.Fixtures.small;

import java.util.List;
import org.countersign.chains.Coin;
import org.countersign.chains.Options;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.testing.polkadot.VectorInput;
import org.junit.jupiter.api.Test;

/** Which proofs are believed. */
class PolkadotProofTest {
    @Test
    void aProofAloneMustBeOfTheNetworksRuntimeAndCoin() {
        Metadata metadata = new Metadata(SmallRuntime.ASSET_HUB.metadata());
        TransactionExtensions extensions =
                read(TRANSFER, small()).withProof().payload().extensions();
        assertThat(codeOf(() -> read(forge(metadata, extensions, new Coin("DOT", 18)), Options.NONE)))
                .isEqualTo("wrong-proof");
        for (SmallRuntime other : List.of(SmallRuntime.WESTEND, SmallRuntime.ASSET_HUB.version(2, 15))) {
            assertThat(codeOf(() -> read(forge(new Metadata(other.metadata()), extensions, HUB.coin()), Options.NONE)))
                    .isEqualTo("wrong-proof");
        }
    }

    @Test
    void typesAreNotBelievedUnlessTheirDigestIsTheLastThingSigned() {
        Values values = new SmallRuntime("statemint", 1, 0, 15, false, "CheckTxVersion").values();
        assertThat(codeOf(() -> read(TRANSFER, new Options(null, values)))).isEqualTo("unprovable");
    }

    @Test
    void aProofMustAgreeWithMetadataThatIsGivenToo() {
        String carried = read(TRANSFER, small()).unsigned();
        Values other = new SmallRuntime("statemint", 1, 5, 15, false, "").values();
        assertThat(read(carried, small()).payload())
                .isEqualTo(read(TRANSFER, small()).payload());
        assertThat(codeOf(() -> read(carried, new Options(null, other)))).isEqualTo("wrong-digest");
    }

    @Test
    void aLeafOutsideTheTreeIsRefused() {
        byte[] proof = read(TRANSFER, small()).withProof().proof().bytes();
        ScaleReader in = new ScaleReader(proof, "It");
        int count = in.list(() -> TypeLeaf.read(in, 0)).size();
        int leavesEnd = in.position();
        long firstNode = in.list(in::u32).get(0);
        byte[] extended = new ScaleWriter()
                .index(count + 1)
                .bytes(proof, 1, leavesEnd)
                .bytes(HEX.parseHex("00020300"))
                .index(count + 1)
                .bytes(proof, leavesEnd + 1, in.position())
                .u32(firstNode)
                .bytes(proof, in.position(), proof.length)
                .toBytes();
        assertThat(Reviews.refusal(() -> new Proof(extended))).hasMessageContaining("do not form a tree");
    }

    private static String forge(Metadata metadata, TransactionExtensions extensions, Coin coin) {
        byte[] bytes = extensions.withDigest(metadata.digest(coin)).payload(HEX.parseHex(TRANSFER), metadata.layout());
        byte[] proof = metadata.prove(SigningPayload.decode(bytes, metadata), coin);
        return VectorInput.withProof(Hex.of(bytes), Hex.of(proof), Fixtures.SENDER);
    }
}
