package org.countersign.chains.stellar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.display.Unseen;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Warning;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.XdrWriter;
import org.countersign.chains.stellar.compose.Envelopes;
import org.countersign.chains.testing.Reviews;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;
import org.junit.jupiter.api.Test;

/** What differs between the app's models and versions. */
class StellarModelsTest {
    private static Review on(Request request, Model model, String version) {
        return request.review(new Viewpoint(null, new DeviceState.Ready(model, "Stellar", Version.parse(version))));
    }

    private static List<String> unseen(Review review) {
        return review.warnings().stream()
                .filter(warning -> warning.code().equals(Unseen.CODE))
                .map(Warning::message)
                .toList();
    }

    private static Request usdcPayments(int count) {
        Asset usdc = Asset.issued("USDC", Address.parse(Fixtures.USDC_ISSUER));
        return Fixtures.read(Fixtures.envelope(
                Collections.nCopies(count, Envelopes.payment(Fixtures.BOB.address(), usdc, 8_308_316_678L))));
    }

    @Test
    void keepsClearOfEveryRequestOnWhichTheAppWasSeenToQuit() {
        List<Request> fatal = List.of(
                Fixtures.read(Fixtures.payments(26)),
                usdcPayments(23),
                usdcPayments(20),
                Fixtures.STELLAR.message("a".repeat(5269).getBytes(UTF_8), Fixtures.PUBLIC),
                Fixtures.STELLAR.message("\u0001".repeat(1329).getBytes(UTF_8), Fixtures.PUBLIC));

        assertThat(fatal)
                .allSatisfy(request -> assertThat(Reviews.warningCodes(request.review(Viewpoint.UNKNOWN)))
                        .contains(Request.NEEDS_HASH_SIGNING));
    }

    @Test
    void version5SignsClaimantsAndListsUnseen() {
        Request claimable = Fixtures.read(Fixtures.SAMPLES.get("claimable-create"));
        Request call = Fixtures.read(Fixtures.base64(
                Fixtures.entry(99, new XdrWriter().i32(16).i32(1).i32(0).bytes())));

        assertThat(unseen(on(claimable, Model.NANO_X, "5.6.0")))
                .singleElement()
                .asString()
                .contains(claimable.review(Viewpoint.UNKNOWN).recipients().get(0), "can claim");
        assertThat(unseen(on(call, Model.NANO_X, "5.6.0")))
                .singleElement()
                .asString()
                .contains("argument 1 of the call of \"f\"");
        assertThat(unseen(on(claimable, Model.NANO_X, "6.0.0"))).isEmpty();
    }

    @Test
    void version5GetsNoNoteThatHoldsOnlyForVersion6() {
        for (String sample : List.of("create-account", "soroban-transfer-xlm")) {
            assertThat(on(Fixtures.read(Fixtures.SAMPLES.get(sample)), Model.FLEX, "5.6.0")
                            .deviceNotes())
                    .noneMatch(note -> note.matches(".*(Blind Signing|ordinary payment|expiry).*"));
        }
    }

    @Test
    void aTouchModelCanRunOutOfPagesForALongMessage() {
        Request message = Fixtures.STELLAR.message(("i".repeat(4000) + "END").getBytes(UTF_8), Fixtures.PUBLIC);

        assertThat(unseen(message.review(Viewpoint.UNKNOWN)))
                .singleElement()
                .asString()
                .contains("runs out of pages");
        assertThat(unseen(on(message, Model.NANO_S_PLUS, "6.0.0"))).isEmpty();
    }

    @Test
    void splitsOnlyWhatItWouldHaveComposed() {
        Request whole = usdcPayments(23);

        List<Review> parts = Fixtures.STELLAR.split(whole, 2).orElseThrow().stream()
                .map(part -> part.review(Viewpoint.UNKNOWN))
                .toList();

        assertThat(parts)
                .flatExtracting(part -> part.effects().payments())
                .isEqualTo(whole.review(Viewpoint.UNKNOWN).effects().payments());
        assertThat(parts)
                .extracting(Review::slot)
                .containsExactly(Fixtures.ANN + "/9", Fixtures.ANN + "/10", Fixtures.ANN + "/11");
        assertThat(parts).flatExtracting(Reviews::warningCodes).doesNotContain(Request.NEEDS_HASH_SIGNING);
        assertThat(Fixtures.STELLAR.split(Fixtures.read(Fixtures.CAT.sign(whole.unsigned(), Fixtures.PUBLIC)), 0))
                .isEmpty();
        assertThat(Fixtures.STELLAR.split(Fixtures.read(Fixtures.SAMPLES.get("claimable-create")), 0))
                .isEmpty();
    }
}
