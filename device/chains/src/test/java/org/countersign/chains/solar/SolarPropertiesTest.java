package org.countersign.chains.solar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Review;
import org.countersign.chains.solar.compose.SolarForm;
import org.countersign.chains.testing.Mutations;
import org.countersign.chains.text.Input;

class SolarPropertiesTest {
    private static final Values VALUES = SolarFormTest.TRANSFER
            .with("memo", "rent")
            .with("fee", "0.5")
            .with("amount", "3")
            .with("votes.0.producer", "alpha")
            .with("votes.1.producer", "bravo")
            .with("content-id", "QmX5fEWPJYcwGYpLm6KjDu99fGGkiaZbp3Us2Eo7sZL24D");

    private final Chain solar = new SolarChain();

    private static Stream<Request> samples() {
        return Arrays.stream(SolarForm.values()).map(form -> SolarFormTest.compose(form, VALUES));
    }

    @Provide
    Arbitrary<Mutations.Mutant> bytes() {
        return Mutations.of(samples().map(Request::payload).toList());
    }

    @Provide
    Arbitrary<Mutations.Mutant> json() {
        return Mutations.of(
                samples().map(request -> request.unsigned().getBytes(UTF_8)).toList());
    }

    private Optional<Request> read(String text) {
        try {
            return Optional.of(solar.read(Input.of(text), Options.NONE));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    @Property(seed = "4", tries = 2000)
    void noChangeToASignedByteGoesUnnoticed(@ForAll("bytes") Mutations.Mutant mutant) {
        Review original =
                read(HexFormat.of().formatHex(mutant.original())).orElseThrow().review(Viewpoint.UNKNOWN);
        read(mutant.toString()).ifPresent(request -> {
            assertThat(request.payload()).isEqualTo(mutant.changed());
            assertThat(request.review(Viewpoint.UNKNOWN).fields()).isNotEqualTo(original.fields());
        });
    }

    @Property(seed = "5", tries = 2000)
    void whateverJsonIsAcceptedIsWrittenBackAsTheSameBytes(@ForAll("json") Mutations.Mutant mutant) {
        read(new String(mutant.changed(), ISO_8859_1))
                .ifPresent(request -> assertThat(
                                read(request.unsigned()).orElseThrow().payload())
                        .isEqualTo(request.payload()));
    }
}
