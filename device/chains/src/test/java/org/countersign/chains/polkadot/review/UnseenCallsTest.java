package org.countersign.chains.polkadot.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.codec.Ss58;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Warning;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the app's display code leaves out, after its source and what was seen in the emulator. */
class UnseenCallsTest {
    private static final String OTHER_HEX = "cd".repeat(32);
    private static final String OTHER = new Ss58(0, Fixtures.HEX.parseHex(OTHER_HEX)).text();
    private static final String TO_OTHER = SmallRuntime.TRANSFER + OTHER_HEX + Fixtures.TENTH;

    private static String remark(int bytes) {
        return "0007" + SmallRuntime.compact(bytes) + "5a".repeat(bytes);
    }

    private static String batch(String repeated, int times, String... more) {
        return SmallRuntime.BATCH_ALL
                + SmallRuntime.compact(times + more.length)
                + repeated.repeat(times)
                + String.join("", more);
    }

    private static Review on(Model model, String call, String... options) {
        DeviceState.Ready device =
                model == null ? null : new DeviceState.Ready(model, "Polkadot", new Version(100, 0, 25));
        return Fixtures.read(call, Fixtures.small(options)).review(new Viewpoint(null, device));
    }

    private static List<String> unseen(Review review) {
        return review.warnings().stream()
                .filter(warning -> warning.severity() == Warning.Severity.DANGER
                        && warning.message().contains("unseen"))
                .map(Warning::message)
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"NANO_S_PLUS", "NANO_X", "FLEX", "STAX", "NANO_GEN5", "UNKNOWN"})
    void everyModelStopsAt128Items(Model model) {
        Review review = on(model, batch(Fixtures.TRANSFER, 32, TO_OTHER));

        assertThat(review.deviceScreens()).hasSize(128);
        assertThat(unseen(review))
                .singleElement()
                .asString()
                .startsWith("The Ledger stops after 128 of the 134 items")
                .contains("shown only in part, send 0.1 DOT to " + Fixtures.PAYEE + "; send 0.1 DOT to " + OTHER);
        assertThat(unseen(on(model, batch(Fixtures.TRANSFER, 31)))).isEmpty();
    }

    /** Its 128 items are 2 + 60 × 2 + 1 + 132 + 4 = 259 pieces. */
    private static String wrapping() {
        return batch(remark(1), 60, remark(89 * 132), TO_OTHER);
    }

    @Test
    void aTouchModelsCountWrapsAndANanosDoesNot() {
        assertThat(Fixtures.lines(on(Model.FLEX, wrapping()).deviceScreens()))
                .containsExactly("Chain: statemint", "Utility: batch_all", "System: remark_with_event");
        assertThat(on(Model.NANO_X, wrapping()).deviceScreens()).hasSize(128);
        assertThat(unseen(on(Model.NANO_X, wrapping()))).isEmpty();
    }

    @Test
    void withNoLedgerTheDangerIsTheWorstModelsAndNamesTheMoneyFirst() {
        Review review = on(null, wrapping());

        assertThat(review.deviceScreens()).hasSize(128);
        assertThat(unseen(review))
                .isEqualTo(unseen(on(Model.STAX, wrapping())))
                .singleElement()
                .asString()
                .startsWith("A Ledger Stax, Flex or Nano Gen5 loses count")
                .contains("unseen: send 0.1 DOT to " + OTHER + ";", "and 59 more");
    }

    @Test
    void warnsOfACountThatWrapsOnlyInExpertMode() {
        String call = batch(remark(1), 50, remark(89 * 145), TO_OTHER);

        assertThat(on(Model.FLEX, call).deviceScreens()).hasSize(252);
        assertThat(unseen(on(Model.FLEX, call))).singleElement().asString().contains("in expert mode", OTHER);
    }

    @Test
    void namesATipAndACallInsideAProxy() {
        String proxied = "2a0000" + Fixtures.PAYEE_HEX + batch(remark(1), 62, TO_OTHER);

        assertThat(unseen(on(Model.NANO_X, proxied, "tip", "0.5")))
                .singleElement()
                .asString()
                .contains("inside Proxy.proxy, send 0.1 DOT to " + OTHER, "a tip of 0.5 DOT");
    }

    @Test
    void splitsABatchOfPaymentsIntoPartsThatEveryModelShows() {
        Request whole = Fixtures.read(batch(Fixtures.TRANSFER, 39, TO_OTHER, remark(5)), Fixtures.small());

        List<Review> parts = Fixtures.chain().split(whole, 3).orElseThrow().stream()
                .map(part -> part.review(Viewpoint.UNKNOWN))
                .toList();

        assertThat(parts)
                .flatExtracting(part -> part.effects().payments())
                .isEqualTo(whole.review(Viewpoint.UNKNOWN).effects().payments());
        assertThat(Fixtures.lines(parts.get(0).fields())).contains("Nonce: 10", "remark: ZZZZZ");
        assertThat(Fixtures.lines(parts.get(1).fields())).contains("Nonce: 11", "remark: ZZZZZ");
        assertThat(parts).hasSize(2).flatExtracting(UnseenCallsTest::unseen).isEmpty();
        assertThat(Fixtures.chain().split(Fixtures.read(wrapping(), Fixtures.small()), 0))
                .isEmpty();
    }
}
