package org.countersign.chains.polkadot.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.polkadot.Fixtures.PAYEE;
import static org.countersign.chains.polkadot.Fixtures.PAYEE_HEX;
import static org.countersign.chains.polkadot.Fixtures.TENTH;
import static org.countersign.chains.polkadot.Fixtures.TRANSFER;
import static org.countersign.chains.polkadot.Fixtures.lines;
import static org.countersign.chains.polkadot.Fixtures.review;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Warning;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PolkadotReviewTest {
    private static final String USDT = "3209011f00" + PAYEE_HEX + TENTH;

    @Test
    void aPlainTransferWarnsOnlyOfStatemint() {
        Account signer = Fixtures.watched(Fixtures.HUB.network(), Fixtures.SENDER);
        Review review = Fixtures.read(TRANSFER, Fixtures.small()).review(new Viewpoint(signer, null));
        assertThat(review.summary()).isEqualTo("Send 0.1 DOT to " + PAYEE + ".");
        assertThat(Reviews.warningCodes(review)).containsExactly("device-renames-network");
        assertThat(review.recipients()).containsExactly(PAYEE);
        assertThat(review.slot()).isEqualTo(Fixtures.SENDER + "/7");
        assertThat(review.deviceNotes()).anyMatch(note -> note.contains("\"statemint\""));
        assertThat(lines(review.fields()))
                .contains("Lifetime: 4096 blocks (about 136 minutes), counted from the block below");
    }

    static Stream<Arguments> hazards() {
        String addProxy = "2a0100" + PAYEE_HEX;
        return Stream.of(
                Arguments.of(addProxy + "0000000000", "DANGER proxy-any"),
                // The small runtime's Proxy.proxy lacks an argument of the real one.
                Arguments.of(
                        "280204" + "2a0000" + PAYEE_HEX + addProxy + "0000000000",
                        "DANGER not-understood, DANGER proxy-any"),
                Arguments.of(addProxy + "0300000000", "CAUTION proxy"),
                Arguments.of("0a0a" + TENTH + "01", "DANGER burn"),
                Arguments.of("0a0000" + PAYEE_HEX + TENTH, "CAUTION may-reap"),
                Arguments.of("0a0400" + PAYEE_HEX + "00", "CAUTION may-reap, CAUTION sends-everything"),
                Arguments.of("0a0400" + PAYEE_HEX + "01", "CAUTION sends-everything"),
                Arguments.of(SmallRuntime.TRANSFER + PAYEE_HEX + "04", "CAUTION below-existential-deposit"),
                Arguments.of("0a030104" + TENTH, "CAUTION unusual-address"),
                Arguments.of("280208" + TRANSFER + TRANSFER, "CAUTION repeated-recipient"),
                Arguments.of("35090201090300" + PAYEE_HEX + TENTH, "CAUTION device-misstates-amount"),
                Arguments.of("00000ce280ae", "CAUTION hidden-characters"),
                Arguments.of("280204".repeat(17) + TRANSFER, "NOTE deep-nesting"),
                Arguments.of(SmallRuntime.transfers(31), ""),
                Arguments.of(SmallRuntime.transfers(32), "DANGER too-many-items"));
    }

    @ParameterizedTest
    @MethodSource("hazards")
    void warnsOfExactlyThese(String call, String warnings) {
        assertThat(Fixtures.hazards(review(call)).stream()
                        .map(warning -> warning.severity() + " " + warning.code())
                        .collect(Collectors.joining(", ")))
                .isEqualTo(warnings);
    }

    @Test
    void warnsOfTheTerms() {
        assertThat(Fixtures.hazardCodes(review(TRANSFER, "era", "immortal"))).containsExactly("immortal");
        assertThat(Fixtures.hazards(review(TRANSFER, "tip", "0.9"))).isEmpty();
        assertThat(Fixtures.hazards(review(TRANSFER, "tip", "10")).get(0).severity())
                .isEqualTo(Warning.Severity.DANGER);
    }

    @Test
    void warnsOfStakingOnTheRelayChainOnly() {
        String unbond = "5902" + TENTH;
        Request relay = Fixtures.read(
                unbond, new Options(null, SmallRuntime.named("polkadot", 0).values()));
        assertThat(Fixtures.hazardCodes(relay.review(Viewpoint.UNKNOWN))).containsExactly("filtered-call");
        assertThat(Fixtures.hazards(review(unbond))).isEmpty();
    }

    @Test
    void neverGivesATokenTheUnitsOfTheCoin() {
        assertThat(lines(review(USDT).fields())).contains("amount: 1000 USDT (1000000000 base units)");
        assertThat(review("32090400" + PAYEE_HEX + TENTH).summary())
                .isEqualTo("Send 1000000000 base units of asset (1) to " + PAYEE + ".");
    }

    @Test
    void knowsThatAnOlderAppShowsAssetsAsDot() {
        DeviceState.Ready older = new DeviceState.Ready(Model.NANO_X, "Polkadot", new Version(100, 0, 19));
        Review review = Fixtures.read(USDT, Fixtures.small()).review(new Viewpoint(null, older));
        assertThat(lines(review.deviceScreens())).endsWith("amount: DOT 0.1");
        assertThat(Fixtures.hazardCodes(review)).containsExactly("device-misstates-amount");
        assertThat(lines(review(USDT).deviceScreens())).endsWith("Raw amount: 1000000000");
    }

    @Test
    void totalsABatchByAsset() {
        assertThat(review("280210" + USDT.repeat(4)).summary())
                .isEqualTo("Send 4000 USDT to " + PAYEE + " in 4 payments.");
        assertThat(review("280210" + USDT.repeat(3) + TRANSFER).summary())
                .isEqualTo("Send 0.1 DOT and 3000 USDT to " + PAYEE + " in 4 payments.");
        assertThat(review(SmallRuntime.transfers(5)).summary()).isEqualTo("Send 0.5 DOT to 5 recipients.");
        assertThat(review("280214" + TRANSFER.repeat(4) + "0a0400" + PAYEE_HEX + "01")
                        .summary())
                .isEqualTo("Send all DOT to " + PAYEE + " in 5 payments.");
    }

    @Test
    void aMessageIsLimitedWithItsWrapper() {
        PolkadotChain chain = Fixtures.chain();
        assertThat(chain.message(new byte[16_369], Options.NONE).payload()).hasSize(16_384);
        assertThat(Fixtures.codeOf(() -> chain.message(new byte[16_370], Options.NONE)))
                .isEqualTo("too-large");
    }
}
