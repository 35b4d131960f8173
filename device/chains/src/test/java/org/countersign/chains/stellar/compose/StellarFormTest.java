package org.countersign.chains.stellar.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.stellar.Fixtures.ANN;
import static org.countersign.chains.stellar.Fixtures.BOB;
import static org.countersign.chains.stellar.Fixtures.PUBLIC;
import static org.countersign.chains.stellar.Fixtures.STELLAR;

import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.countersign.chains.Account;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.stellar.Fixtures;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.Memo;
import org.countersign.chains.stellar.input.XdrInput;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StellarFormTest {
    private static final Account WATCHED = new Account(ANN.account().key(), "", ANN.toString());
    private static final DeviceState.Ready DEVICE =
            new DeviceState.Ready(Model.NANO_S_PLUS, "Stellar", new Version(6, 0, 0));
    private static final Values PAYMENT = Values.of(
            Map.of("payments.0.to", BOB.toString(), "payments.0.amount", "12.5", "sequence", "9007199254740993"));

    private static Form form(String id) {
        return STELLAR.forms(PUBLIC.network()).stream()
                .filter(form -> form.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Fills a form with what a sample does; the result must be the reference library's very bytes. */
    @ParameterizedTest
    @CsvSource({
        "payment, payment-xlm",
        "payment, payment-largest-amount",
        "payment, payment-usdc",
        "payment, payment-code-12",
        "payment, payment-issued-asset-named-xlm",
        "payment, payment-muxed-largest-id",
        "payment, muxed-source",
        "payment, memo-text-utf8",
        "payment, memo-id-largest",
        "payment, memo-hash",
        "payment, memo-return",
        "create-account, create-account",
        "add-trustline, trust-unlimited",
        "add-trustline, trust-limit",
        "remove-trustline, trust-remove",
        "merge, account-merge",
        "merge, account-merge-muxed"
    })
    void composesTheReferenceBytes(String id, String name) {
        String expected = Fixtures.SAMPLES.get(name);
        Review review = Fixtures.review(expected);
        Map<String, String> rows =
                review.fields().stream().collect(Collectors.toMap(Row::label, Row::value, (first, second) -> first));
        String[] amount = rows.getOrDefault("Amount", rows.getOrDefault("Starting balance", "0 XLM"))
                .split(" ");
        String to = review.recipients().stream().findFirst().orElse("");
        Values values = Values.of(Map.of(
                "payments.0.to",
                to,
                "payments.0.amount",
                amount[0],
                "to",
                to,
                "amount",
                amount[0],
                "asset-code",
                rows.getOrDefault("Asset", amount[1]),
                "asset-issuer",
                rows.getOrDefault("Issued by", ""),
                "limit",
                rows.getOrDefault("Limit", "").replace("Unlimited", ""),
                "sequence",
                rows.get("Sequence number"),
                "fee",
                rows.get("Maximum fee")));
        for (String type : Memo.CHOICES) {
            if (rows.containsKey("Memo (" + type + ")")) {
                values = values.with("memo-type", type).with("memo", rows.get("Memo (" + type + ")"));
            }
        }
        Clock dayBefore = Clock.fixed(review.deadline().minus(Duration.ofDays(1)), ZoneOffset.UTC);
        Form form = new StellarForm(((StellarForm) form(id)).kind(), dayBefore);
        assertThat(form.compose(values, new Account(WATCHED.key(), "", rows.get("Source")), null))
                .extracting(Request::unsigned)
                .containsExactly(expected);
    }

    @Test
    void theDefaultsSuitOfflineSigningInEveryLocale() {
        Locale usual = Locale.getDefault();
        Values values = PAYMENT.with("memo-type", "ID").with("memo", "42");
        Review expected = form("payment").compose(values, WATCHED, null).get(0).review(Viewpoint.UNKNOWN);
        assertThat(expected.warnings()).isEmpty();
        assertThat(Reviews.text(expected))
                .contains("Valid until: 2026-12-02 00:00:00 UTC", "Maximum fee: 0.001 XLM", "9007199254740993");
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(form("payment").compose(values, WATCHED, null).get(0).review(Viewpoint.UNKNOWN))
                        .isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    private static int operations(Request request) {
        return XdrInput.envelope(Input.of(request.unsigned()))
                .transaction()
                .operations()
                .size();
    }

    private static List<Request> payMany(Values common, String to, String amount, DeviceState.Ready device) {
        Values values = common;
        for (int row = 0; row < 45; row++) {
            values = values.with(Field.cell("payments", row, "to"), to)
                    .with(Field.cell("payments", row, "amount"), amount);
        }
        return form("payment").compose(values.with("sequence", "10"), WATCHED, device);
    }

    @Test
    void splitsManyPaymentsAsTheDeviceNeeds() {
        List<Request> requests = payMany(PAYMENT, BOB.toString(), "1", DEVICE);
        assertThat(requests).extracting(StellarFormTest::operations).containsExactly(20, 20, 5);
        assertThat(requests)
                .extracting(request -> request.review(Viewpoint.UNKNOWN).slot())
                .containsExactly(ANN + "/10", ANN + "/11", ANN + "/12");
        assertThat(payMany(PAYMENT, BOB.toString(), "1", null))
                .hasSize(3)
                .allMatch(request -> request.payload().length <= 1120);

        Values longest = PAYMENT.with("asset-code", "ABCDEFGHIJKL").with("asset-issuer", BOB.toString());
        List<Request> wordy = payMany(
                longest,
                new Address(Address.Kind.MUXED, new Bytes(new byte[40])).toString(),
                "922337203685.4775807",
                DEVICE);
        assertThat(wordy.stream().mapToInt(StellarFormTest::operations).sum()).isEqualTo(45);
        assertThat(operations(wordy.get(0))).isLessThan(20);
        assertThat(wordy)
                .allMatch(request ->
                        Reviews.warningCodes(request.review(Viewpoint.UNKNOWN)).equals(List.of("repeated-recipient")));
    }

    @ParameterizedTest
    @CsvSource({
        "payment, memo=123, memo-type",
        "payment, memo-type=id, memo",
        "payment, memo-type=id;memo=18446744073709551616, memo",
        "payment, memo-type=text;memo=ééééééééééééééé, memo",
        "payment, memo-type=hash;memo=abcd, memo",
        "payment, asset-code=USDC, asset-issuer",
        "payment, asset-issuer=" + Fixtures.USDC_ISSUER + ", asset-code",
        "payment, payments.0.amount=0.00000001, payments.0.amount",
        "payment, payments.0.to=GABC, payments.0.to",
        "payment, fee=0.000001, fee",
        "payment, sequence=0, sequence",
        "payment, valid-hours=0, valid-hours",
        "create-account, to=" + Fixtures.USDC_ISSUER + ";amount=0.9, amount",
        "create-account, to=MCNCEJIAZ5D3APIF5XWAJ3JSSTHM4HPHE7GK3NAB6R6WWSZDB2A2AAAAAAAAAAAAA6G52;amount=1, to",
        "add-trustline, asset-code=US DC, asset-code",
        "merge, to=SELF, to"
    })
    void tiesEachRefusalToItsField(String id, String changes, String field) {
        Values values = PAYMENT;
        for (String change : changes.replace("SELF", ANN.toString()).split(";")) {
            values = values.with(change.split("=")[0], change.split("=")[1]);
        }
        Values filled = values;
        assertThat(Reviews.refusal(() -> form(id).compose(filled, WATCHED, null))
                        .field())
                .hasValue(field);
    }
}
