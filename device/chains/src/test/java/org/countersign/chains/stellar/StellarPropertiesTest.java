package org.countersign.chains.stellar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.stellar.Fixtures.STELLAR;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Row;
import org.countersign.chains.testing.Mutations;
import org.countersign.chains.text.Input;
import org.junit.jupiter.api.Test;

class StellarPropertiesTest {
    /** Hashes of the signed bytes, which would change whether or not the review explains the change. */
    private static final Set<String> HASHES = Set.of("Transaction id", "Inner transaction id", "Hash to compare");

    private static final Options PAYER =
            new Options(null, Values.of(Map.of("link-from", Fixtures.ANN.toString(), "link-sequence", "8")));

    private static List<byte[]> samples() {
        return Fixtures.SAMPLES.values().stream()
                .map(Base64.getDecoder()::decode)
                .filter(sample -> read(sample, Fixtures.PUBLIC).isPresent())
                .toList();
    }

    @Provide
    Arbitrary<Mutations.Mutant> xdr() {
        return Mutations.of(samples());
    }

    @Provide
    Arbitrary<Mutations.Mutant> links() {
        return Mutations.of(Stream.of(
                        "web+stellar:pay?destination=" + Fixtures.BOB + "&amount=1.5&asset_code=USDC&asset_issuer="
                                + Fixtures.USDC_ISSUER + "&memo=a%20b&memo_type=MEMO_TEXT&msg=caf%C3%A9",
                        "web+stellar:pay?destination=" + Fixtures.BOB + "&amount=2&memo=" + "A".repeat(43)
                                + "%3D&memo_type=MEMO_HASH&origin_domain=a.example&signature=AA",
                        "web+stellar:tx?xdr=" + URLEncoder.encode(Fixtures.payments(1), UTF_8) + "&pubkey="
                                + Fixtures.ANN
                                + "&callback=url%3Ax&network_passphrase=Test+SDF+Network+%3B+September+2015")
                .map(link -> link.getBytes(UTF_8))
                .toList());
    }

    private static Optional<Request> read(byte[] bytes, Options options) {
        try {
            Input input = Input.of(bytes);
            STELLAR.recognise(input);
            return Optional.of(STELLAR.read(input, options));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static List<Row> fields(Request request) {
        return request.review(Viewpoint.UNKNOWN).fields().stream()
                .filter(row -> !HASHES.contains(row.label()))
                .toList();
    }

    @Property(seed = "3", tries = 4000)
    void noChangeToASignedByteGoesUnnoticed(@ForAll("xdr") Mutations.Mutant mutant) {
        Request original = read(mutant.original(), Fixtures.PUBLIC).orElseThrow();
        read(mutant.changed(), Fixtures.PUBLIC).ifPresent(request -> {
            assertThat(request.unsigned()).isEqualTo(Fixtures.base64(mutant.changed()));
            if (!Arrays.equals(request.payload(), original.payload())) {
                assertThat(fields(request)).isNotEqualTo(fields(original));
            }
        });
    }

    /** Tags, flags and lengths sit in the low bits of a word, where chance seldom strikes. */
    @Test
    void norDoesAChangeToTheLowBitsOfAnyWord() {
        for (byte[] sample : samples()) {
            Request original = read(sample, Fixtures.PUBLIC).orElseThrow();
            List<Row> shown = fields(original);
            for (int at = 3; at < sample.length; at += 4) {
                byte[] changed = sample.clone();
                changed[at] ^= 1;
                read(changed, Fixtures.PUBLIC)
                        .filter(request -> !Arrays.equals(request.payload(), original.payload()))
                        .ifPresent(request -> assertThat(fields(request)).isNotEqualTo(shown));
            }
        }
    }

    @Property(seed = "6", tries = 2000)
    void whateverLinkIsAcceptedIsReviewedAndCarriedAsTheSameBytes(@ForAll("links") Mutations.Mutant mutant) {
        read(mutant.changed(), PAYER).ifPresent(request -> {
            Request carried = STELLAR.read(Input.of(request.unsigned()), Options.on(request.network()));
            assertThat(carried.payload()).isEqualTo(request.payload());
            assertThat(fields(request)).containsAll(fields(carried));
        });
    }
}
