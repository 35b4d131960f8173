package org.countersign.chains.solar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Review;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.chains.solar.compose.SolarForm;
import org.countersign.chains.solar.device.SolarKeys;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolarFormTest {
    static final Account FROM = new Account(
            new SolarKeys().key(SolarNetwork.MAINNET.network(), null, null),
            "02937e1b9294d07c91b46d511851d698ad606a64950dd3a332fcfac9c0a3fb0bad",
            "SSdBDdccZ2h7XNpvZmMRP2WMHJ4VoqYFvZ");
    static final String TO = "SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aF";
    static final Values TRANSFER = Values.of(Map.of("payments.0.to", TO, "payments.0.amount", "1", "nonce", "1"));

    static Request compose(SolarForm form, Values values) {
        List<Request> requests = form.compose(values, FROM, null);
        assertThat(requests).hasSize(1);
        return requests.get(0);
    }

    private static DeviceState.Ready device(Model model, String version) {
        return new DeviceState.Ready(model, "Solar", Version.parse(version));
    }

    @Test
    void composesTheBytesThatTheReferenceLibraryDoes() {
        assertThat(HexFormat.of()
                        .formatHex(compose(SolarForm.TRANSFER, TRANSFER.with("fee", "0.05"))
                                .payload()))
                .isEqualTo("ff033f0100000006000100000000000000" + FROM.publicKey()
                        + "404b4c000000000000010000e1f505000000003f797accd0d4cf8bb169fbfd66e88824004c1353ea");
    }

    @ParameterizedTest
    @CsvSource({"TRANSFER,0.01830438", "CANCEL_VOTE,0.0180784", "IPFS,0.01999923", "BURN,0"})
    void suggestsAndUsesTheNetworksMinimumFee(SolarForm form, String fee) {
        Values values =
                TRANSFER.with("amount", "1").with("content-id", "QmX5fEWPJYcwGYpLm6KjDu99fGGkiaZbp3Us2Eo7sZL24D");
        assertThat(form.suggest(values, FROM, null)).containsEntry("fee", fee);
        assertThat(Reviews.text(compose(form, values).review(Viewpoint.UNKNOWN)))
                .contains("Fee: " + fee + " SXP");
    }

    @Test
    void splitsAVoteEvenlyWhenNoSharesAreGiven() {
        Values values = Values.of(Map.of(
                "votes.0.producer", "alpha", "votes.1.producer", "bravo", "votes.2.producer", "charlie", "nonce", "4"));
        assertThat(compose(SolarForm.VOTE, values).unsigned())
                .contains("{\"alpha\":33.34,\"bravo\":33.33,\"charlie\":33.33}");
    }

    @Test
    void splitsManyPaymentsByTheAppsLimit() {
        Values values = TRANSFER;
        for (int row = 1; row < 130; row++) {
            values = values.with("payments." + row + ".to", TO).with("payments." + row + ".amount", "1");
        }
        assertThat(SolarForm.TRANSFER.compose(values, FROM, device(Model.NANO_X, "1.2.0")))
                .map(request -> request.review(Viewpoint.UNKNOWN))
                .map(review -> review.summary().substring(0, 9) + review.slot())
                .containsExactly("Send 127 " + FROM.address() + "/1", "Send 3 SX" + FROM.address() + "/2");
        assertThat(SolarForm.TRANSFER.compose(values, FROM, device(Model.NANO_S, "1.1.3")))
                .hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({
        "payments.0.to,DFUBP9xdAPDKEHo4hThgVEENawc56psauw",
        "payments.0.to,SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aG",
        "payments.0.amount,0",
        "nonce,0",
        "nonce,''",
        "fee,0.01",
        "memo,caf\u00e9"
    })
    void tiesEachRefusalToItsField(String field, String value) {
        assertThat(Reviews.refusal(() -> compose(SolarForm.TRANSFER, TRANSFER.with(field, value)))
                        .field())
                .hasValue(field);
    }

    @Test
    void warnsOfAHighFeeAndOfFieldsThatAreNotSigned() {
        String json = compose(SolarForm.TRANSFER, TRANSFER.with("fee", "50"))
                .unsigned()
                .replaceFirst("\\{", "{\"amount\":\"5\",");
        Review review = new SolarChain().read(Input.of(json), Options.NONE).review(Viewpoint.UNKNOWN);
        assertThat(Reviews.warningCodes(review)).containsExactly("high-fee", "ignored-fields");
    }

    @Test
    void tellsTouchScreenUsersToOpenTheList() {
        Request request = compose(
                SolarForm.TRANSFER,
                TRANSFER.with("payments.1.to", FROM.address()).with("payments.1.amount", "2"));
        Review review = request.review(new Viewpoint(FROM, device(Model.FLEX, "1.2.0")));
        assertThat(Reviews.pairs(review.deviceScreens()))
                .startsWith(List.of("Review", "transaction to send SXP"), List.of("Payments", "2 Payments"));
        assertThat(review.deviceNotes()).anyMatch(note -> note.contains("Tap it"));
    }

    @Test
    void refusesAPathThatTheAppMayNotUse() {
        assertThat(Reviews.refusal(() -> new SolarKeys().key(FROM.network(), Bip32Path.parse("44'/111'/0'/0/0"), null)))
                .hasMessageContaining("44'/3333'");
    }
}
