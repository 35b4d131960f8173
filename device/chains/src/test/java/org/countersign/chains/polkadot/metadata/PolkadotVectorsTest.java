package org.countersign.chains.polkadot.metadata;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.countersign.chains.polkadot.Fixtures.HEX;
import static org.countersign.chains.polkadot.Fixtures.lines;
import static org.countersign.chains.polkadot.Fixtures.unlessRefused;
import static org.countersign.ledger.testing.Vectors.bytes;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Shelf;
import org.countersign.chains.Signed;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Networks;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.polkadot.node.BlockEvents;
import org.countersign.chains.polkadot.review.TransactionReview;
import org.countersign.chains.polkadot.screens.DeviceScreens;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.testing.polkadot.VectorInput;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolkadotVectorsTest {
    private final PolkadotChain chain = Fixtures.chain();

    @TestFactory
    Stream<DynamicTest> computesEveryDigest() {
        return DynamicTest.stream(
                Vectors.cases("polkadot/public/index.json").stream(), file -> text(file, "file"), file -> {
                    Metadata metadata = new Metadata(VectorInput.published(text(file, "file")));
                    NetworkProfile network = new Networks(Shelf.inMemory())
                            .withGenesis(bytes(file, "genesisHash"))
                            .orElseThrow();
                    assertThat(network.id()).isEqualTo(text(file, "network"));
                    assertThat(metadata.layout().bytes()).isEqualTo(bytes(file, "extrinsicMetadata"));
                    assertThat(metadata.info(network.coin()).bytes()).isEqualTo(bytes(file, "extraInfo"));
                    assertThat(metadata.digest(network.coin())).isEqualTo(bytes(file, "digest"));
                    assertThat(metadata.signatureFormat()).isEqualTo(network.signatureFormat());
                    assertThat(metadata.prefix()).isEqualTo(network.prefix());
                    assertThat(metadata.number(PalletConstants.EXISTENTIAL_DEPOSIT))
                            .hasValue(network.existentialDeposit());
                    assertThat(metadata.number(PalletConstants.BLOCK_HASH_COUNT))
                            .hasValue(BigInteger.valueOf(network.blockHashCount()));
                });
    }

    @TestFactory
    Stream<DynamicTest> provesAndShowsEveryTransaction() {
        return Vectors.each("polkadot/transactions.json", vector -> {
            TransactionRequest request = read(vector);
            assertThat(request.withProof().payload().bytes()).isEqualTo(bytes(vector, "blob"));
            assertThat(request.withProof().proof().bytes()).isEqualTo(bytes(vector, "proof"));
            assertThat(request.payload()).isEqualTo(Fixtures.devicePayload(vector));
            assertThat(request.withProof().payload().call().id()).isEqualTo(text(vector, "call"));
            Review review = request.review(Viewpoint.UNKNOWN);
            String fields = String.join("\n", lines(review.fields()));
            Vectors.texts(vector, "shows").forEach(shown -> assertThat(fields).contains(shown));
            vector.path("showsAnyOf")
                    .forEach(pair -> assertThat(fields)
                            .containsAnyOf(pair.get(0).asText(), pair.get(1).asText()));
            assertThat(chain.read(Input.of(request.unsigned()), Options.NONE).review(Viewpoint.UNKNOWN))
                    .isEqualTo(review);
        });
    }

    @TestFactory
    Stream<DynamicTest> attachesAndVerifiesEverySignature() {
        return Vectors.each("polkadot/transactions.json", vector -> {
            TransactionRequest request = read(vector);
            JsonNode input = Json.parse(text(vector, "input"));
            Account signer = Fixtures.watched(request.network(), text(input, "address"));
            byte[] signature = bytes(vector, "signature");
            assertThat(request.verifies(signer, signature)).isTrue();
            Signed signed = request.attach(signer, signature);
            assertThat(List.of(signed.text(), signed.id())).containsExactly(text(vector, "signed"), text(vector, "id"));
            Values beside = VectorInput.hasPublishedRuntimes()
                    ? VectorInput.onPublishedRuntime(vector).values().with("block-hash", text(input, "blockHash"))
                    : Values.NONE.with(Signed.CONTEXT, signed.context());
            Options withHash = new Options(request.network(), beside);
            assertThat(chain.verify(Input.of(signed.text()), withHash).signed().id())
                    .isEqualTo(signed.id());
            signature[signature.length - 1] ^= 1;
            assertThat(request.verifies(signer, signature)).isFalse();
        });
    }

    @TestFactory
    Stream<DynamicTest> predictsTheScreensOfBothModes() {
        Map<String, JsonNode> transactions = Vectors.cases("polkadot/transactions.json").stream()
                .collect(Collectors.toMap(vector -> text(vector, "name"), vector -> vector));
        return Vectors.each("polkadot/device-screens.json", vector -> {
            TransactionRequest request = read(transactions.get(text(vector, "name")));
            assertThat(lines(request.review(Viewpoint.UNKNOWN).deviceScreens()))
                    .isEqualTo(Vectors.texts(vector, "normal"));
            assertThat(lines(screens(request.withProof()).expert())).isEqualTo(Vectors.texts(vector, "expert"));
        });
    }

    @TestFactory
    Stream<DynamicTest> readsOtherSpellingsAsTheSameTransaction() {
        return Vectors.each("polkadot/other-inputs.json", vector -> {
            JsonNode same = Fixtures.transaction(text(vector, "sameAs"));
            VectorInput given = VectorInput.ofSpelling(vector);
            Input input = Input.of(given.text());
            Request request = chain.read(input, new Options(null, given.values()));
            assertThat(chain.recognise(input)).isEqualTo(Chain.Match.YES);
            assertThat(HEX.formatHex(request.payload())).startsWith(VectorInput.withDigestAtHand(text(same, "blob")));
            assertThat(request.payload())
                    .isEqualTo(Fixtures.read(same, VectorInput.ofSpelling(same)).payload());
            if (VectorInput.hasPublishedRuntimes()) {
                assertThat(request.payload()).isEqualTo(bytes(same, "devicePayload"));
            }
            assertThat(Fixtures.hazardCodes(request.review(Viewpoint.UNKNOWN)))
                    .isEqualTo(text(vector, "name").contains("mode") ? List.of("mode-switched") : List.of());
        });
    }

    @TestFactory
    Stream<DynamicTest> refusesEachInvalidCaseForItsOwnReason() {
        Map<String, String> codes = Map.of(
                "wrong-network", "wrong-network",
                "bad-address-checksum", "bad-address",
                "spec-version-mismatch", "wrong-metadata",
                "metadata-hash-mismatch", "wrong-digest",
                "over-device-limit", "too-large",
                "too-many-screens", "too-large",
                "unknown-pallet", "undecodable",
                "other-signer", "wrong-signer",
                "transaction-version-mismatch", "wrong-transaction-version",
                "empty", "empty");
        return Vectors.each(
                "polkadot/invalid.json",
                vector -> assertThat(Fixtures.codeOf(() -> Fixtures.read(vector, VectorInput.ofSpelling(vector))
                                .checkSigner(Fixtures.watched(Fixtures.HUB.network(), Fixtures.SENDER))))
                        .isEqualTo(codes.getOrDefault(text(vector, "name"), "malformed")));
    }

    @TestFactory
    Stream<DynamicTest> wrapsAndVerifiesEveryMessage() {
        return Vectors.each("polkadot/messages.json", vector -> {
            Request request =
                    chain.message(bytes(vector, "message"), Options.on(chain.network(text(vector, "network"))));
            assertThat(request.payload()).isEqualTo(bytes(vector, "devicePayload"));
            assertThat(Fixtures.hazardCodes(request.review(Viewpoint.UNKNOWN)).contains("long-message"))
                    .isEqualTo(!vector.get("polkadotJsVerifies").asBoolean());
            for (String signature : List.of("signature", "deviceReply")) {
                SignedMessage signed = new SignedMessage(
                        bytes(vector, "message"),
                        bytes(vector, "publicKey"),
                        bytes(vector, signature),
                        Map.of("address", text(vector, "address")));
                assertThat(chain.verifyMessage(signed, Options.NONE).valid()).isTrue();
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"issue-231.json", "issue-253.json"})
    void showsTheFirmwaresOwnCasesFromTheirProofsAlone(String file) {
        JsonNode vector = Vectors.cases("polkadot/public/" + file).get(0);
        PayloadWithProof withProof = PayloadWithProof.read(bytes(vector, "blob"), bytes(vector, "metadata"));
        assertThat(withProof.proof().digest()).isEqualTo(bytes(vector, "digest"));
        assertThat(lines(screens(withProof).normal())).isEqualTo(joinPages(Vectors.texts(vector, "output")));
        assertThat(lines(screens(withProof).expert())).isEqualTo(joinPages(Vectors.texts(vector, "output_expert")));
    }

    @Test
    void makesTheProofThatTheFirmwaresTestsHold() {
        JsonNode vector = Vectors.cases("polkadot/public/issue-231.json").get(0);
        String file = HEX.formatHex(VectorInput.published("polkadot-asset-hub-2000000-v15.scale"));
        String names = HEX.formatHex("statemint".getBytes(US_ASCII)) + "01000000";
        assertThat(file).containsOnlyOnce(names + "80841e00");
        Metadata metadata = new Metadata(HEX.parseHex(file.replace(names + "80841e00", names + "82841e00")));
        assertThat(metadata.prove(SigningPayload.decode(bytes(vector, "blob"), metadata), Fixtures.HUB.coin()))
                .isEqualTo(bytes(vector, "metadata"));
    }

    @TestFactory
    Stream<DynamicTest> acceptsJustWhatTheFirmwaresEmulatorTestsAccept() {
        return Vectors.each("polkadot/public/emulator-transactions.json", vector -> {
            Supplier<PayloadWithProof> read =
                    () -> PayloadWithProof.read(bytes(vector, "blob"), bytes(vector, "proof"));
            if (vector.get("accepted").asBoolean()) {
                assertThat(read.get().proof().digest()).isEqualTo(bytes(vector, "metadataHash"));
            } else {
                assertThatThrownBy(read::get).isInstanceOf(InputException.class);
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            transfer-keep-alive        | Send 12.5 DOT to 12q4sdqc2j9g2TojtX1A8krqC4f5dPWpyT48tJ2AbXsFa1NK. |
            batch-30-transfers         | Send 738.75 DOT to 30 recipients.                                  |
            assets-usdt                | Send 125.5 USDT to                                                 |
            foreign-assets-ksm         | Send 1.25 KSM to                                                   | device-misstates-amount
            staking-bond-and-nominate  | Bond 1250.5 DOT for staking, then nominate 3 validators.           | rewards-elsewhere
            multisig-approve-by-hash   | Approve the multisig call whose hash is 0xfdf1                     | approves-hash
            xcm-teleport-to-people-v4  | Send 2.5 DOT to 15BH                                               | cross-chain
            xcm-transfer-assets-usdt-v5| Send 50.5 USDT to 15TX                                             | cross-chain
            relay-transfer             | Send 1.75 DOT to                                                   | relay-transfer
            transfer-period-65536      | Send 77 DOT to                                                     | long-period
            staking-validate-perbill   | Validate with a commission of 5%.                                  |
            """)
    void saysWhatItDoesAndWarnsOfNothingElse(String name, String summary, String warning) {
        Review review = read(Fixtures.transaction(name)).review(Viewpoint.UNKNOWN);
        assertThat(review.summary()).contains(summary);
        assertThat(Fixtures.hazardCodes(review))
                .isEqualTo(Stream.ofNullable(warning).toList());
    }

    /** Flips the lowest and the highest bit of each byte of the call and the explicit data, up to the 300th. */
    @TestFactory
    Stream<DynamicTest> showsEveryChangeToASignedByte() {
        return Vectors.each("polkadot/transactions.json", vector -> {
            TransactionRequest request = read(vector);
            RuntimeTypes types = VectorInput.hasPublishedRuntimes()
                    ? new Metadata(VectorInput.published(text(vector, "metadata")))
                    : request.withProof().proof();
            Function<byte[], List<Row>> fields = blob -> new TransactionReview(
                            request.profile(),
                            SigningPayload.decode(blob, types),
                            request.withProof().proof().info())
                    .build(null, null)
                    .fields();
            byte[] blob = bytes(vector, "blob");
            List<Row> original = fields.apply(blob);
            int end = Math.min(300, request.withProof().payload().explicitEnd());
            for (int bit = 0; bit < 2 * end; bit++) {
                byte[] changed = blob.clone();
                changed[bit / 2] ^= (byte) (bit % 2 == 0 ? 0x01 : 0x80);
                unlessRefused(() -> fields.apply(changed))
                        .ifPresent(rows ->
                                assertThat(rows).as(HEX.formatHex(changed)).isNotEqualTo(original));
            }
        });
    }

    /** The events were encoded by polkadot-api: a success, a failure, and a proxied call that failed. */
    @Test
    void readsWhatBecameOfAnExtrinsicFromRealEvents() {
        Metadata metadata = new Metadata(VectorInput.published("polkadot-asset-hub-2003001-v16.scale"));
        byte[] events = HEX.parseHex("1000000000000000a10f28000000000100000000010700a10f28000000"
                + "00020000002a0001020000020000000000a10f28000000");
        assertThat(BlockEvents.failures(metadata, events, 0)).hasValue(List.of());
        assertThat(BlockEvents.failures(metadata, events, 1)).hasValue(List.of("Token(FundsUnavailable)"));
        assertThat(BlockEvents.failures(metadata, events, 2)).hasValue(List.of("BadOrigin"));
        assertThat(BlockEvents.failures(metadata, events, 3)).isEmpty();
        assertThat(BlockEvents.failures(metadata, Arrays.copyOf(events, 30), 0)).isEmpty();
    }

    private TransactionRequest read(JsonNode vector) {
        return Fixtures.read(vector, VectorInput.ofTransaction(vector));
    }

    private static DeviceScreens screens(PayloadWithProof withProof) {
        return new DeviceScreens(withProof.payload(), withProof.proof().info(), null);
    }

    /** From lines such as "3 | dest [1/2] : 12q4". */
    private static List<String> joinPages(List<String> pages) {
        Map<String, String> items = new LinkedHashMap<>();
        for (String page : pages) {
            Matcher parts = Pattern.compile("(\\d+) \\| (.*?)(?: \\[\\d+/\\d+])? : (.*)")
                    .matcher(page);
            assertThat(parts.matches()).isTrue();
            items.merge(
                    parts.group(1), parts.group(2) + ": " + parts.group(3), (start, more) -> start + parts.group(3));
        }
        return List.copyOf(items.values());
    }
}
