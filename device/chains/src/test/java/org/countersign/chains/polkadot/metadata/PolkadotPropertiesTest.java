package org.countersign.chains.polkadot.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.polkadot.Fixtures.signerPayload;
import static org.countersign.chains.polkadot.Fixtures.unlessRefused;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.countersign.chains.Options;
import org.countersign.chains.Verification;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.polkadot.codec.Era;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.testing.Mutations;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;

/** Any input gives a result or a refusal of ours, and no change to a signed byte goes unnoticed. */
class PolkadotPropertiesTest {
    private static final List<String> CALLS = List.of(
            Fixtures.TRANSFER,
            SmallRuntime.transfers(3),
            "2a0000" + Fixtures.PAYEE_HEX + "2a0100" + Fixtures.PAYEE_HEX + "0300000000",
            "350902010903" + "00" + Fixtures.PAYEE_HEX + Fixtures.TENTH,
            "2800" + "0c" + "00000c616263" + "6306feffffff" + "0a040104" + "01");

    @Property(seed = "41")
    void compactsRoundTrip(@ForAll @IntRange(max = 256) int bits, @ForAll long seed) {
        BigInteger number = new BigInteger(bits, new Random(seed));
        ScaleReader in = new ScaleReader(new ScaleWriter().compact(number).toBytes(), "It");
        assertThat(in.compact(32)).isEqualTo(number);
        assertThat(in.remaining()).isZero();
    }

    @Property(seed = "42", tries = 2000)
    void aCompactHasOneSpelling(@ForAll @Size(max = 12) byte[] bytes) {
        ScaleReader in = new ScaleReader(bytes, "It");
        unlessRefused(() -> in.compact(16))
                .ifPresent(number ->
                        assertThat(new ScaleWriter().compact(number).toBytes()).isEqualTo(in.since(0)));
    }

    @Property(seed = "43")
    void anEraHasOneSpelling(@ForAll @Size(min = 1, max = 2) byte[] bytes) {
        unlessRefused(() -> Era.read(bytes))
                .ifPresent(era -> assertThat(era.bytes()).isEqualTo(bytes));
    }

    @Property(seed = "44", tries = 1500)
    void aChangedPayloadReadsDifferentlyOrNotAtAll(@ForAll("payloads") Mutations.Mutant mutant) {
        TransactionRequest original = Fixtures.read(Hex.of(mutant.original()), Fixtures.small());
        unlessRefused(() -> Fixtures.read(Hex.of(mutant.changed()), Fixtures.small()))
                // A payload cut off just after its call is call data, which takes the same terms from the options.
                .filter(request -> !Arrays.equals(request.payload(), original.payload()))
                .ifPresent(
                        request -> assertThat(request.review(Viewpoint.UNKNOWN).fields())
                                .isNotEqualTo(original.review(Viewpoint.UNKNOWN).fields()));
    }

    @Property(seed = "45", tries = 1500)
    void aChangedProofIsRefused(@ForAll("proofs") Mutations.Mutant mutant) {
        byte[] payload = Fixtures.read(Fixtures.TRANSFER, Fixtures.small())
                .withProof()
                .payload()
                .bytes();
        assertThat(unlessRefused(() -> PayloadWithProof.read(payload, mutant.changed())))
                .isEmpty();
    }

    @Property(seed = "46", tries = 400)
    void changedMetadataGivesAProvenRequestOrARefusal(@ForAll("metadata") Mutations.Mutant mutant) {
        Options options = new Options(
                Fixtures.HUB.network(), SmallRuntime.terms().withFiles("metadata", List.of(mutant.changed())));
        for (String call : CALLS) {
            unlessRefused(() -> Fixtures.read(call, options))
                    .ifPresent(request -> assertThat(Fixtures.read(request.unsigned(), Options.NONE)
                                    .review(Viewpoint.UNKNOWN))
                            .isEqualTo(request.review(Viewpoint.UNKNOWN)));
        }
    }

    @Property(seed = "47", tries = 1000)
    void changedTextGivesAReviewOrARefusal(@ForAll("texts") Mutations.Mutant mutant) {
        PolkadotChain chain = Fixtures.chain();
        unlessRefused(() -> Input.of(mutant.changed())).ifPresent(input -> {
            assertThat(chain.recognise(input)).isNotNull();
            unlessRefused(() -> chain.read(input, Fixtures.small()))
                    .ifPresent(request -> assertThat(
                                    request.review(Viewpoint.UNKNOWN).summary())
                            .endsWith("."));
        });
    }

    @Property(seed = "48")
    void noiseIsNeverAValidExtrinsic(@ForAll @Size(min = 1, max = 60) byte[] noise) {
        byte[] extrinsic = new Extrinsic(Fixtures.HUB.signatureFormat(), new byte[32], new byte[64], noise).bytes();
        assertThat(unlessRefused(() -> Fixtures.chain().verify(Input.of(Hex.of(extrinsic)), Fixtures.small()))
                        .filter(Verification::valid))
                .isEmpty();
    }

    @Provide
    Arbitrary<Mutations.Mutant> payloads() {
        return Mutations.of(CALLS.stream()
                .map(call -> Fixtures.read(call, Fixtures.small("tip", "0.5"))
                        .withProof()
                        .payload()
                        .bytes())
                .toList());
    }

    @Provide
    Arbitrary<Mutations.Mutant> proofs() {
        return Mutations.of(List.of(Fixtures.read(Fixtures.TRANSFER, Fixtures.small())
                .withProof()
                .proof()
                .bytes()));
    }

    /** Most of the file is the 256 variants of the era, so half the changes are aimed at the rest. */
    @Provide
    Arbitrary<Mutations.Mutant> metadata() {
        byte[] v15 = SmallRuntime.ASSET_HUB.metadata();
        Arbitrary<Mutations.Mutant> early = Mutations.of(List.of(Arrays.copyOf(v15, 3000)))
                .map(head -> new Mutations.Mutant(
                        v15,
                        org.bouncycastle.util.Arrays.concatenate(
                                head.changed(), Arrays.copyOfRange(v15, 3000, v15.length))));
        return Arbitraries.oneOf(
                early,
                Mutations.of(List.of(v15, SmallRuntime.ASSET_HUB.version(1, 16).metadata())));
    }

    @Provide
    Arbitrary<Mutations.Mutant> texts() {
        return Mutations.of(Stream.of(
                        "https://polkadot.js.org/apps/?rpc=wss%3A%2F%2Fnode.example#/extrinsics/decode/0x"
                                + Fixtures.TRANSFER,
                        Json.compact(signerPayload()),
                        Fixtures.read(Fixtures.TRANSFER, Fixtures.small()).unsigned())
                .map(text -> text.getBytes(UTF_8))
                .toList());
    }
}
