package org.countersign.chains.polkadot.metadata;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.polkadot.Fixtures.HEX;
import static org.countersign.chains.polkadot.Fixtures.HUB;
import static org.countersign.chains.polkadot.Fixtures.codeOf;
import static org.countersign.chains.polkadot.Fixtures.signerPayload;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Shelf;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Tool;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.Ss58;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.review.Review;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Importing metadata, adding networks, and the keys that they allow. */
class PolkadotMetadataTest {
    private static final byte[] RAW = SmallRuntime.ASSET_HUB.metadata();
    private static final Instant NOW = Instant.parse("2027-01-01T00:00:00Z");

    private final Shelf shelf = Shelf.inMemory();
    private final PolkadotChain chain = at(NOW);

    static Stream<byte[]> savedForms() {
        String counted = SmallRuntime.compact(RAW.length) + HEX.formatHex(RAW);
        String reply = "{\"jsonrpc\":\"2.0\",\"result\":\"0x01" + counted + "\",\"id\":1}";
        return Stream.of(
                RAW,
                HEX.parseHex(counted),
                HEX.parseHex("01" + counted),
                Hex.of(RAW).getBytes(UTF_8),
                ("\ufeff\"0x01" + counted.toUpperCase(Locale.ROOT).replaceAll(".{76}", "$0\r\n") + "\"")
                        .getBytes(UTF_16LE),
                reply.getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void readsMetadataInEveryFormThatItIsSavedIn(byte[] file) {
        assertThat(MetadataFile.unwrap(file)).isEqualTo(RAW);
        assertThat(codeOf(() -> chain.read(Input.of(file), Options.NONE))).isEqualTo("is-metadata");
    }

    @Test
    void refusesWhatIsNoUsableMetadata() {
        byte[] v14 = RAW.clone();
        v14[4] = 14;
        assertThat(codeOf(() -> importing(v14))).isEqualTo("metadata-version");
        assertThat(codeOf(() -> importing("{\"result\":\"0x00\"}".getBytes(UTF_8))))
                .isEqualTo("not-metadata");
        assertThat(codeOf(() -> importing(RAW, Arrays.copyOf(RAW, 900)))).isEqualTo("malformed");
        assertThat(codeOf(() -> importing(SmallRuntime.named("stranger", 7).metadata())))
                .isEqualTo("missing-network");
        assertThat(codeOf(() -> importing(new byte[Input.MOST_BYTES + 1]))).isEqualTo("too-large");
        assertThat(shelf.keys("")).isEmpty();
    }

    @Test
    void refusesMetadataThatWouldFillTheMemory() {
        String tail = "00" + "04" + "00".repeat(4) + "00";
        String hugeTuple = "000000" + "04" + SmallRuntime.compact(2_000_000) + "00".repeat(2_000_000) + "00";
        String hugePath = "00" + SmallRuntime.compact(1000) + "0461".repeat(1000) + "00" + "0500" + "00";
        for (String type : List.of(hugeTuple, hugePath)) {
            assertThat(codeOf(() -> importing(HEX.parseHex("6d6574610f04" + type + tail))))
                    .isEqualTo("too-large");
        }
    }

    @Test
    void keepsEachRuntimeAndSaysExactlyWhichIsLacking() {
        importing(
                RAW,
                SmallRuntime.ASSET_HUB.version(10, 16).metadata(),
                SmallRuntime.ASSET_HUB.version(9, 15).metadata());
        Input first = Input.of(Json.compact(signerPayload()));
        assertThat(runtimeOf(at(NOW).read(first, Options.NONE))).isEqualTo(1);
        assertThat(runtimeOf(callData(chain))).isEqualTo(10);
        InputException missing = Reviews.refusal(() ->
                chain.read(Input.of(Json.compact(signerPayload().put("specVersion", 11))), Options.NONE));
        assertThat(missing).hasMessageContaining("runtime 11 of Polkadot Asset Hub. Imported so far: 10, 9, 1.");
        assertThat(missing.field()).hasValue("metadata");
    }

    @Test
    void prefersV15AndWarnsOnceMetadataIsOld() {
        byte[] v16 = SmallRuntime.ASSET_HUB.version(1, 16).metadata();
        assertThat(importing(v16).summary()).contains("V16");
        assertThat(importing(RAW).summary()).doesNotContain("V16");
        assertThat(importing(v16).summary()).doesNotContain("V16");
        assertThat(Fixtures.hazards(callData(at(NOW.plus(Duration.ofDays(14)))).review(Viewpoint.UNKNOWN)))
                .isEmpty();
        assertThat(Fixtures.hazardCodes(
                        callData(at(NOW.plus(Duration.ofDays(15)))).review(Viewpoint.UNKNOWN)))
                .containsExactly("old-metadata");
    }

    @Test
    void anAddedNetworkWorksAtOnceEvenInAProgramThatWasAlreadyRunning() {
        PolkadotChain running = at(NOW);
        assertThat(running.networks()).hasSize(8);
        add("My Chain", "11".repeat(32));
        Network added = running.network("MY-CHAIN");
        assertThat(running.networks()).hasSize(9).endsWith(added);
        Review review = running.read(Input.of(Fixtures.TRANSFER), new Options(added, SmallRuntime.terms()))
                .review(Viewpoint.UNKNOWN);
        assertThat(review.summary())
                .isEqualTo("Send 1000 MINE to " + new Ss58(777, HEX.parseHex(Fixtures.PAYEE_HEX)).text() + ".");
        assertThat(Fixtures.lines(review.fields())).contains("Era: Period 2048, phase 596");
    }

    @Test
    void aNetworkCannotTakeAnothersNameOrGenesisHash() {
        add("mine", "11".repeat(32));
        assertThat(codeOf(() -> add("kusama", "22".repeat(32)))).isEqualTo("network-exists");
        assertThat(codeOf(() -> add("other", HUB.genesis()))).isEqualTo("network-exists");
        assertThat(codeOf(() -> add(HUB.id(), HUB.genesis()))).isEqualTo("network-exists");
        assertThat(codeOf(() -> add("mine", "22".repeat(32)))).isEqualTo("network-exists");
        assertThat(add("mine", "11".repeat(32)).facts()).containsEntry("network", "mine");
    }

    @ParameterizedTest
    @CsvSource({
        "polkadot, m/44'/354'/0', ed25519, bad-path",
        "polkadot, m/44'/60'/0'/0'/0', ed25519, bad-path",
        "mythos, m/44'/434'/0'/0'/0', ecdsa, bad-path",
        "polkadot, m/44'/354'/0'/0'/0', ecdsa, unknown-scheme",
        "polkadot, m/44'/354'/0'/0'/0', sr25519, unknown-scheme",
        "moonbeam, m/44'/354'/0'/0'/0', ed25519, unknown-scheme"
    })
    void refusesAKeyThatNoAppMakesForTheNetwork(String network, String path, String scheme, String code) {
        assertThat(codeOf(() -> chain.keys().key(chain.network(network), Bip32Path.parse(path), scheme)))
                .isEqualTo(code);
    }

    private PolkadotChain at(Instant now) {
        return new PolkadotChain(shelf, Clock.fixed(now, ZoneOffset.UTC));
    }

    private Tool.Result importing(byte[]... files) {
        return chain.tools().get(0).run(new Options(null, Values.NONE.withFiles("files", List.of(files))));
    }

    private Tool.Result add(String name, String genesis) {
        Values values = Values.of(Map.of("name", name, "genesis-hash", genesis, "symbol", "MINE", "decimals", "6"))
                .withFiles("metadata", List.of(SmallRuntime.named("mine", 777).metadata()));
        return chain.tools().get(1).run(new Options(null, values));
    }

    private static Request callData(PolkadotChain chain) {
        return chain.read(Input.of(Fixtures.TRANSFER), new Options(HUB.network(), SmallRuntime.terms()));
    }

    private static long runtimeOf(Request request) {
        return ((TransactionRequest) request).withProof().payload().extensions().specVersion();
    }
}
