package org.countersign.chains.stellar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.stellar.Fixtures.ANN;
import static org.countersign.chains.stellar.Fixtures.BOB;
import static org.countersign.chains.stellar.Fixtures.CAT;
import static org.countersign.chains.stellar.Fixtures.SAMPLES;
import static org.countersign.chains.stellar.Fixtures.review;

import java.util.HexFormat;
import java.util.List;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Flags;
import org.countersign.chains.stellar.compose.Envelopes;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StellarReviewTest {
    private static List<String> warnings(Review review) {
        return review.warnings().stream()
                .map(warning -> warning.severity() + " " + warning.code())
                .toList();
    }

    @Test
    void aPlainPaymentIsOneSentenceWithNoWarning() {
        Review review = review(Fixtures.payments(1));
        assertThat(review.summary()).isEqualTo("Send 0.0341672 XLM to " + BOB + " on the Stellar public network.");
        assertThat(review.warnings()).isEmpty();
        assertThat(review.recipients()).containsExactly(BOB.toString());
        assertThat(review.slot()).isEqualTo(ANN + "/7");
        assertThat(review.deadline()).isEqualTo(Fixtures.NOW.plusSeconds(60));
        assertThat(review.deviceScreens()).extracting(Row::label).containsExactly("Max Fee", "Send", "To");
        assertThat(review(Fixtures.payments(10)).summary()).startsWith("Send 0.341672 XLM to 10 recipients");
    }

    @ParameterizedTest
    @CsvSource({
        "account-merge, DANGER account-merge",
        "options-master-weight-zero, DANGER master-weight-zero",
        "options-remove-signer, DANGER signer-change",
        "options-hashx-signer, DANGER signer-change",
        "options-all, DANGER threshold-change",
        "soroban-approve, DANGER token-approval",
        "soroban-authorization-root-differs-from-call, DANGER authorization-differs",
        "soroban-nested-authorization, CAUTION nested-token-call",
        "entry-nested, CAUTION nested-token-call",
        "largest-fee-and-sequence, DANGER high-fee",
        "fee-bump-fee-over-32-bits, DANGER high-fee",
        "payment-issued-asset-named-xlm, CAUTION look-alike-asset",
        "conditions-expired, CAUTION expired",
        "conditions-none, CAUTION never-expires",
        "conditions-zero-time-bounds, CAUTION never-expires",
        "address-v2-credentials, CAUTION needs-hash-signing"
    })
    void warns(String sample, String warning) {
        assertThat(warnings(review(SAMPLES.get(sample)))).contains(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "payment-usdc",
                "payment-code-12",
                "payment-muxed-destination",
                "memo-text-utf8",
                "trust-unlimited",
                "soroban-transfer-xlm",
                "soroban-create-contract-v1",
                "fee-bump",
                "entry-transfer-xlm"
            })
    void doesNotCryWolf(String sample) {
        assertThat(review(SAMPLES.get(sample)).warnings()).isEmpty();
    }

    @Test
    void warnsOfWhatLocksAnAccount() {
        byte[] immutable = Envelopes.operation(5)
                .i32(0)
                .i32(0)
                .i32(1)
                .i32(Flags.IMMUTABLE)
                .raw(new byte[24])
                .bytes();
        byte[] lastSequence = Envelopes.operation(11).i64(Long.MAX_VALUE).bytes();
        assertThat(warnings(review(Fixtures.envelope(List.of(immutable, lastSequence)))))
                .containsExactly("DANGER immutable-flags", "DANGER sequence-exhausted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"USDC", "usdc", "U5DC", "XIM", "yXLM"})
    void buyingAnImitationIsDangerous(String code) {
        Asset imitation = Asset.issued(code, CAT.address());
        byte[] offer = imitation
                .write(Envelopes.operation(3).i32(0))
                .i64(5)
                .i32(1)
                .i32(3)
                .i64(0)
                .bytes();
        Review review = review(Fixtures.envelope(List.of(offer)));
        assertThat(warnings(review)).containsExactly("DANGER buys-look-alike-asset", "CAUTION look-alike-asset");
        assertThat(review.summary()).contains(code + " issued by " + CAT);
        assertThat(Reviews.text(review)).contains("about 0.3333333333 " + code + " per XLM (1/3)");
    }

    @Test
    void theHashReviewKeepsEveryFieldAndIsADanger() {
        Request plain = Fixtures.read(Fixtures.payments(27));
        Review foreseen = plain.review(Viewpoint.UNKNOWN);
        Review chosen = plain.byHash().orElseThrow().review(Viewpoint.UNKNOWN);
        String hash = HexFormat.of().formatHex(Hashes.sha256(plain.payload()));
        assertThat(warnings(foreseen)).containsExactly("CAUTION needs-hash-signing");
        assertThat(warnings(chosen)).containsExactly("DANGER hash-signing");
        assertThat(chosen.fields())
                .isEqualTo(foreseen.fields())
                .contains(new Row("Hash to compare", hash, Row.Kind.CODE, 0));
        assertThat(chosen.deviceScreens()).containsExactly(new Row("Hash", hash));
    }

    @Test
    void followsTheSignerAndTheDevice() {
        DeviceState.Ready older = new DeviceState.Ready(Model.NANO_X, "Stellar", new Version(5, 6, 0));
        Review review = Fixtures.read(Fixtures.payments(27)).review(new Viewpoint(CAT.account(), older));
        assertThat(warnings(review)).containsExactly("CAUTION co-signing");
        assertThat(review.deviceScreens()).contains(new Row("Tx Source", ANN.toString()));
        assertThat(review.deviceScreens()).contains(new Row("Destination", Fixtures.BOB.toString()));
    }

    @Test
    void saysWhatTheLedgerMisstates() {
        assertThat(review(SAMPLES.get("create-account")).deviceNotes())
                .anyMatch(note -> note.contains("as an ordinary payment"));
        Review elsewhere = Fixtures.STELLAR
                .read(Input.of(SAMPLES.get("soroban-transfer-usdc-to-contract")), Fixtures.TESTNET)
                .review(Viewpoint.UNKNOWN);
        assertThat(elsewhere.summary()).doesNotContain("USDC");
        assertThat(elsewhere.deviceNotes()).anyMatch(note -> note.contains("on every network"));
        assertThat(warnings(elsewhere)).contains("CAUTION public-network-token");
    }
}
