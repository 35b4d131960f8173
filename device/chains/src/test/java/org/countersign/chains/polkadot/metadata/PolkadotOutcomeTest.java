package org.countersign.chains.polkadot.metadata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.polkadot.node.BlockEvents;
import org.countersign.chains.polkadot.node.CallOutcome;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolkadotOutcomeTest {
    /** 2801 to 2804 end a batch or an item, 2800 interrupts a batch, 2902 and 2a00 end a multisig's and a proxy's call. */
    @ParameterizedTest
    @CsvSource({
        "2803 2803 2801, ALL, '', false",
        "290200, ALL, '', false",
        "2900, ALL, '', true",
        "29020102, NONE, 0, false",
        "2a000102 290200, NONE, 0, false",
        "28000000000002, NONE, 1, false",
        "280402 280402 2802, NONE, 1 2, false",
        "28000100000002, PART, 1, false",
        "2803 280402 2803 2802, PART, 2, false",
        "2a0000 2803 2a000102 2803 2801, PART, 2, false",
        "2803 28000100000002 2803 2801 290200, PART, 0, false"
    })
    void tellsHowMuchOfASuccessfulExtrinsicTookEffect(
            String events, CallOutcome.Extent extent, String positions, boolean awaitsApprovals) {
        String[] own = (events + " 0000").split(" ");
        String block = SmallRuntime.compact(own.length)
                + Stream.of(own).map(event -> "0001000000" + event).collect(Collectors.joining());
        CallOutcome outcome = BlockEvents.outcome(
                        new Metadata(SmallRuntime.WESTEND.metadata()),
                        HexFormat.of().parseHex(block),
                        1)
                .orElseThrow();
        assertThat(outcome.extent()).isEqualTo(extent);
        assertThat(outcome.failures().stream()
                        .map(failure -> Integer.toString(failure.position()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(positions);
        assertThat(outcome.awaitsApprovals()).isEqualTo(awaitsApprovals);
    }
}
