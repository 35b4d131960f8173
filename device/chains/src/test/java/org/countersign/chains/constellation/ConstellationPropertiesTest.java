package org.countersign.chains.constellation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.constellation.Fixtures.CHAIN;
import static org.countersign.chains.constellation.Fixtures.UNSIGNED;

import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Verification;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.constellation.codec.TokenClaim;
import org.countersign.chains.constellation.codec.Transfer;
import org.countersign.chains.constellation.codec.TransferBytes;
import org.countersign.chains.constellation.device.TransferRequest;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Row;
import org.countersign.chains.testing.Mutations;
import org.countersign.chains.text.Input;

class ConstellationPropertiesTest {
    private static final String WITH_TOKEN = CHAIN.read(
                    Input.of(UNSIGNED.replace("\"fee\":0", "\"fee\":200000").replace("\"8799659707073628\"", "-2")),
                    new Options(null, Values.of(Map.of("token", "DOR", "metagraph", Fixtures.METAGRAPH))))
            .unsigned();
    private static final String REQUEST =
            "{\"content\":\"Sign in\\n\",\"metadata\":{\"n\":4.5,\"ok\":true,\"s\":\"1\",\"x\":null}}";

    @Provide
    Arbitrary<Mutations.Mutant> payloads() {
        return Mutations.of(List.of(
                Fixtures.read(UNSIGNED).payload(), Fixtures.read(WITH_TOKEN).payload()));
    }

    @Provide
    Arbitrary<Mutations.Mutant> unsigned() {
        return Mutations.of(List.of(UNSIGNED.getBytes(UTF_8), WITH_TOKEN.getBytes(UTF_8)));
    }

    @Provide
    Arbitrary<Mutations.Mutant> signed() {
        return Mutations.of(List.of(Fixtures.SIGNED.getBytes(UTF_8)));
    }

    @Provide
    Arbitrary<Mutations.Mutant> signatures() {
        return Mutations.of(List.of(HexFormat.of().parseHex(Fixtures.SIGNATURE)));
    }

    @Provide
    Arbitrary<Mutations.Mutant> requests() {
        return Mutations.of(List.of(REQUEST.getBytes(UTF_8)));
    }

    /** Any other exception than a refusal fails the property. */
    private static <T> Optional<T> unlessRefused(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    /** Without the rows that repeat the bytes in a form that nobody reads. */
    private static List<Row> readable(Request request) {
        return request.review(Viewpoint.UNKNOWN).fields().stream()
                .filter(row -> !Set.of("Transaction id", "Signed as", "Length").contains(row.label()))
                .toList();
    }

    private static Request transfer(byte[] payload) {
        return new TransferRequest(payload, Fixtures.MAINNET, TokenClaim.chosen(Values.NONE), List.of());
    }

    @Property(seed = "51", tries = 2000)
    void noChangeToASignedByteGoesUnnoticed(@ForAll("payloads") Mutations.Mutant mutant) {
        unlessRefused(() -> transfer(mutant.changed()))
                .ifPresent(
                        changed -> assertThat(readable(changed)).isNotEqualTo(readable(transfer(mutant.original()))));
    }

    @Property(seed = "52", tries = 2000)
    void whateverJsonIsAcceptedIsWrittenBackAsTheSameRequest(@ForAll("unsigned") Mutations.Mutant mutant) {
        unlessRefused(() -> CHAIN.read(Input.of(mutant.changed()), Options.NONE))
                .ifPresent(request -> {
                    Request again = Fixtures.read(request.unsigned());
                    assertThat(again.payload()).isEqualTo(request.payload());
                    assertThat(again.review(Viewpoint.UNKNOWN).summary())
                            .isEqualTo(request.review(Viewpoint.UNKNOWN).summary());
                });
    }

    @Property(seed = "53", tries = 600)
    void aDamagedTransferVerifiesOnlyIfItIsStillTheSame(@ForAll("signed") Mutations.Mutant mutant) {
        unlessRefused(() -> CHAIN.verify(Input.of(mutant.changed()), Options.NONE))
                .filter(Verification::valid)
                .ifPresent(
                        verification -> assertThat(verification.signed().text()).isEqualTo(Fixtures.SIGNED));
    }

    @Property(seed = "54")
    void noDamagedSignatureVerifies(@ForAll("signatures") Mutations.Mutant mutant) {
        assertThat(Fixtures.read(UNSIGNED).verifies(Fixtures.SIGNER, mutant.changed()))
                .isFalse();
    }

    @Property(seed = "55")
    void everyNumberSurvivesTheDevicesFormat(
            @ForAll @LongRange(min = 1) long amount,
            @ForAll @LongRange long fee,
            @ForAll @LongRange long ordinal,
            @ForAll long salt) {
        Transfer transfer = new Transfer(
                Fixtures.SENDER, Fixtures.RECIPIENT, amount, fee, new Transfer.Parent(Fixtures.PARENT, ordinal), salt);
        assertThat(TransferBytes.read(TransferBytes.write(transfer))).isEqualTo(transfer);
    }

    @Property(seed = "56", tries = 2000)
    void noChangeToAStargazerRequestGoesUnnoticed(@ForAll("requests") Mutations.Mutant mutant) {
        Function<byte[], Request> request =
                json -> CHAIN.message(Base64.getEncoder().encode(json), Fixtures.RAW);
        unlessRefused(() -> request.apply(mutant.changed()))
                .ifPresent(changed ->
                        assertThat(readable(changed)).isNotEqualTo(readable(request.apply(mutant.original()))));
    }

    @Property(seed = "57")
    void anyTextComesOutOfItsWrappingUnchanged(@ForAll @StringLength(min = 1, max = 80) String text) {
        byte[] bytes = text.getBytes(UTF_8);
        assertThat(readable(CHAIN.message(bytes, Options.NONE))).contains(new Row("Message", new String(bytes, UTF_8)));
    }
}
