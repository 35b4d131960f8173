package org.countersign.app.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.time.Clock;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.countersign.app.testing.Brought;
import org.countersign.app.testing.VaultCodes;
import org.countersign.chains.InputException;
import org.countersign.chains.Shelf;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.testing.Mutations;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.BinaryCodes;
import org.countersign.chains.text.Json;

class IntakePropertiesTest {
    private static final Chains CHAINS = Chains.standard(Shelf.inMemory(), Clock.systemUTC());
    private static final List<String> ENVELOPES = Brought.envelopes();
    private static final Values METADATA = SmallRuntime.ASSET_HUB.values();

    private static final List<UnaryOperator<String>> LAYERS = List.of(
            inner -> Json.compact(Json.object().put("id", 1).put("xdr", inner)),
            inner -> Json.pretty(
                    Json.object().set("records", Json.object().arrayNode().add(inner))),
            inner -> "https://a.invalid/sign?xdr=" + encoded(inner) + "&tab=2",
            IntakePropertiesTest::encoded);

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static List<String> read(String text) {
        return new Intake(CHAINS, text.getBytes(UTF_8), null, "public")
                .unsigned(Values.NONE).stream()
                        .map(item -> item.request().unsigned())
                        .toList();
    }

    @Property(seed = "15")
    void layersOfWrappingChangeNothing(
            @ForAll @Size(max = 4) List<@IntRange(max = 3) Integer> layers, @ForAll boolean labelled) {
        String text = ENVELOPES.get(0);
        for (int layer : layers) {
            text = LAYERS.get(layer).apply(text);
        }
        assertThat(read((labelled ? "To sign:\n" : "") + text)).containsExactly(ENVELOPES.get(0));
    }

    @Property(seed = "15")
    void wrappedLinesKeepEveryTransactionInOrder(
            @ForAll @Size(min = 1, max = 5) List<@IntRange(max = 1) Integer> picks,
            @ForAll @IntRange(min = 20, max = 220) int width,
            @ForAll("separators") String separator) {
        List<String> expected = IntStream.range(0, picks.size())
                .mapToObj(place -> Brought.envelope(picks.get(place), place + 1))
                .toList();
        String text = expected.stream()
                .map(each -> each.replaceAll("(.{" + width + "})(?=.)", "$1\n"))
                .collect(Collectors.joining(separator));

        assertThat(read(text)).isEqualTo(expected);
    }

    @Provide
    Arbitrary<String> separators() {
        return Arbitraries.of("\n", "\r\n\r\n", " ", ",\n", "\n# next\n", "\nPayment 2: ");
    }

    @Property(seed = "15", tries = 1000)
    void damageNeverLosesATransactionUnnoticed(
            @ForAll @IntRange(max = 380) int at,
            @ForAll @IntRange(min = 1, max = 12) int lost,
            @ForAll @Chars({'A', 'z', '!', ' ', '\n', '%', '"'}) char added) {
        StringBuilder text =
                new StringBuilder(String.join("\n", ENVELOPES)).replace(at, at + lost, String.valueOf(added));
        try {
            assertThat(read(text.toString())).hasSize(2);
        } catch (InputException refusal) {
            assertThat(refusal.explanation().nextStep()).isNotBlank();
        }
    }

    @Provide
    Arbitrary<Mutations.Mutant> wrappers() {
        Stream<byte[]> cases = Stream.of(
                        "json-wrapper.json",
                        "lab-link.txt",
                        "solar-wrapper.json",
                        "dag-explorer.json",
                        "auth-preimage.xdr",
                        "papi-link.txt",
                        "verify-by-address.json")
                .map(Brought::bytes);
        Stream<byte[]> made = Stream.of(
                VaultCodes.transaction(1).get(0),
                VaultCodes.transaction(28).stream()
                        .map(BinaryCodes::line)
                        .collect(Collectors.joining("\n"))
                        .getBytes(UTF_8),
                ("https://a.invalid/?$=network$id=mainnet;&list@=a&:1;&xdr$blob="
                                + ENVELOPES.get(0).replace("/", "//") + ";;")
                        .getBytes(UTF_8));
        return Mutations.of(Stream.concat(cases, made).toList());
    }

    @Property(seed = "15", tries = 2000)
    void aChangedWrapperGivesAResultOrARefusal(@ForAll("wrappers") Mutations.Mutant mutant) {
        try {
            assertThat(new Intake(CHAINS, mutant.changed(), null, null).open(METADATA))
                    .isNotEmpty();
        } catch (InputException refusal) {
            assertThat(refusal.explanation().message()).doesNotContainPattern("\\p{Cntrl}");
        }
    }
}
