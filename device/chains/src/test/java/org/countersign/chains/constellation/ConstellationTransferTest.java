package org.countersign.chains.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.constellation.Fixtures.CHAIN;
import static org.countersign.chains.constellation.Fixtures.METAGRAPH;
import static org.countersign.chains.constellation.Fixtures.PARENT;
import static org.countersign.chains.constellation.Fixtures.PROOF;
import static org.countersign.chains.constellation.Fixtures.RECIPIENT;
import static org.countersign.chains.constellation.Fixtures.SENDER;
import static org.countersign.chains.constellation.Fixtures.SIGNATURE;
import static org.countersign.chains.constellation.Fixtures.SIGNED;
import static org.countersign.chains.constellation.Fixtures.UNSIGNED;
import static org.countersign.chains.constellation.Fixtures.read;
import static org.countersign.chains.constellation.Fixtures.refusalCode;
import static org.countersign.chains.constellation.Fixtures.verify;

import java.io.IOException;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.bouncycastle.crypto.signers.StandardDSAEncoding;
import org.countersign.chains.Chain;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.codec.Secp256k1;
import org.countersign.chains.constellation.codec.Addresses;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Warning;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading, reviewing and verifying transfers. */
class ConstellationTransferTest {
    private static final String FIRST = UNSIGNED.replace(PARENT, "0".repeat(64)).replace(":131", ":0");
    private static final Values DOR = Values.NONE.with("token", "DOR").with("metagraph", METAGRAPH);

    private static Review review(String json, String network, Values values) {
        return CHAIN.read(Input.of(json), new Options(CHAIN.network(network), values))
                .review(Viewpoint.UNKNOWN);
    }

    private static List<String> dangers(Review review) {
        return review.warnings().stream()
                .filter(warning -> warning.severity() == Warning.Severity.DANGER)
                .map(Warning::code)
                .toList();
    }

    @Test
    void tellsWhatTheLedgerHidesAndMisstates() {
        Review review = review(UNSIGNED.replace("\"fee\":0", "\"fee\":200000"), "mainnet", Values.NONE);
        assertThat(review.summary()).isEqualTo("Send 12.5 DAG to " + RECIPIENT + ".");
        assertThat(review.recipients()).containsExactly(RECIPIENT);
        assertThat(Reviews.warningCodes(review))
                .containsExactly(
                        "device-shortens-recipient",
                        "device-fee-in-base-units",
                        "device-says-dag",
                        "network-not-signed");
        assertThat(String.join(" ", review.deviceNotes()))
                .contains("DAG0h...8ow4P", "0.002 DAG appears as 200000", "$DAG");
    }

    @Test
    void aNanoSCutsTheLastDigitOfTheLargestAmounts() {
        Request request = read(UNSIGNED.replace("1250000000", "10000000000000007"));
        Viewpoint nanoS =
                new Viewpoint(null, new DeviceState.Ready(Model.NANO_S, "Constellation", new Version(1, 0, 7)));
        assertThat(request.review(nanoS).deviceScreens()).contains(new Row("$DAG", "100000000.0000000"));
        assertThat(request.review(Viewpoint.UNKNOWN).deviceScreens()).contains(new Row("$DAG", "100000000.00000007"));
    }

    @Test
    void soundsTheAlarmOnlyWhereFundsCanBeLost() {
        assertThat(dangers(review(FIRST, "mainnet", Values.NONE))).isEmpty();
        assertThat(dangers(review(UNSIGNED, "testnet", DOR))).isEmpty();
        assertThat(dangers(review(FIRST, "testnet", Values.NONE))).containsExactly("valid-on-mainnet");
        assertThat(dangers(review(FIRST, "mainnet", DOR))).containsExactly("spends-dag");
        assertThat(dangers(review(UNSIGNED.replace("\"fee\":0", "\"fee\":1250000000"), "mainnet", Values.NONE)))
                .containsExactly("high-fee");
        assertThat(dangers(review(UNSIGNED.replace(RECIPIENT, Addresses.LEGACY), "mainnet", Values.NONE)))
                .containsExactly("locked-recipient");
    }

    @Test
    void noticesWhatDoesNotFit() {
        assertThat(Reviews.warningCodes(review(UNSIGNED.replace(":131", ":0"), "mainnet", Values.NONE)))
                .contains("probably-a-token");
        assertThat(Reviews.warningCodes(review(UNSIGNED.replace(PARENT, "0".repeat(64)), "mainnet", Values.NONE)))
                .contains("impossible-parent");
        assertThat(Reviews.text(
                        review(UNSIGNED.replace("\"fee\"", "\"memo\":\"rent\",\"fee\""), "mainnet", Values.NONE)))
                .contains("no place for \"memo\"");
    }

    @Test
    void theTokenTravelsAsAClaimAndChangesNoSignedByte() {
        Request chosen = CHAIN.read(Input.of(UNSIGNED), new Options(null, DOR));
        assertThat(Reviews.text(chosen.review(Viewpoint.UNKNOWN)))
                .contains("Send 12.5 DOR", "Token (your choice): DOR");
        Request carried = read(chosen.unsigned());
        Review review = carried.review(Viewpoint.UNKNOWN);
        assertThat(Reviews.text(review))
                .contains("Token (the preparer's claim): DOR", "Metagraph (the preparer's claim): " + METAGRAPH);
        assertThat(review.deviceScreens()).contains(new Row("$DAG", "12.50000000"));
        assertThat(review.slot())
                .isNotEqualTo(read(UNSIGNED).review(Viewpoint.UNKNOWN).slot());
        assertThat(carried.payload()).isEqualTo(read(UNSIGNED).payload());
        assertThat(carried.attach(Fixtures.SIGNER, HexFormat.of().parseHex(SIGNATURE))
                        .text())
                .isEqualTo(SIGNED);
        assertThat(refusalCode(() -> review(chosen.unsigned(), "mainnet", Values.NONE.with("token", "DAG"))))
                .isEqualTo("wrong-token");
    }

    @ParameterizedTest
    @ValueSource(strings = {"000", "DAG to Savings", "D\u202eOR", "dag"})
    void refusesATickerThatCouldDeceive(String ticker) {
        assertThat(refusalCode(() -> review(UNSIGNED, "mainnet", DOR.with("token", ticker))))
                .isEqualTo("bad-token");
    }

    @Test
    void readsATransferAsPeoplePasteIt() {
        String wrapped = "```json\r\n" + UNSIGNED.replaceAll("(.{50})", "$1\r\n") + "\r\n```";
        Input input = Input.of(wrapped.getBytes(java.nio.charset.StandardCharsets.UTF_16));
        assertThat(CHAIN.read(input, Options.NONE).payload())
                .isEqualTo(read(UNSIGNED).payload());
        assertThat(CHAIN.recognise(input)).isEqualTo(Chain.Match.YES);
    }

    @Test
    void refusesWhatANodeOrTheAppWould() {
        assertThat(refusalCode(() -> read(UNSIGNED.replace(PARENT, PARENT.toUpperCase(Locale.ROOT)))))
                .isEqualTo("malformed");
        assertThat(refusalCode(() -> read(UNSIGNED.replace(":131", ":100000000000000000"))))
                .isEqualTo("too-large");
        assertThat(refusalCode(() -> read(UNSIGNED.replace("DAG0h", "DAG9h")))).isEqualTo("bad-address");
        assertThat(refusalCode(() -> read(UNSIGNED.replace(RECIPIENT, SENDER)))).isEqualTo("pays-self");
        assertThat(refusalCode(() -> read(SIGNED))).isEqualTo("already-signed");
        assertThat(refusalCode(() -> verify(UNSIGNED))).isEqualTo("not-signed");
    }

    @Test
    void takesTheHighSThatNodesMake() throws IOException {
        BigInteger order = Secp256k1.CURVE.getN();
        BigInteger[] pair =
                StandardDSAEncoding.INSTANCE.decode(order, HexFormat.of().parseHex(SIGNATURE));
        byte[] high = StandardDSAEncoding.INSTANCE.encode(order, pair[0], order.subtract(pair[1]));
        assertThat(verify(SIGNED.replace(SIGNATURE, HexFormat.of().formatHex(high)))
                        .valid())
                .isTrue();
    }

    @Test
    void aTransferIsValidOnlyWithOneWellFormedProof() {
        assertThat(verify(SIGNED).valid()).isTrue();
        assertThat(List.of(
                        SIGNED.replace(PROOF, PROOF + "," + PROOF),
                        SIGNED.replace(SIGNATURE, SIGNATURE + "00"),
                        SIGNED.replace(SIGNATURE, ""),
                        SIGNED.replace("\"id\":\"", "\"id\":\"04"),
                        SIGNED.replace("1250000000", "9223372036854775807")))
                .allMatch(json -> !verify(json).valid());
    }

    @Test
    void anExplorerRecordMustAgreeWithTheTransferInIt() {
        String record = "{\"amount\":%s,\"transactionOriginal\":%s}";
        assertThat(verify(record.formatted("1250000000", SIGNED)).valid()).isTrue();
        assertThat(verify(record.formatted("1", SIGNED)).detail()).contains("record's amount");
    }
}
