package org.countersign.app.core.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.store.TransactionState.CONFIRMED;
import static org.countersign.app.store.TransactionState.SENT;

import java.nio.file.Path;
import java.time.Duration;
import org.countersign.app.online.ScriptedNode;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FollowerTest {
    @AutoClose
    private Computer computer;

    private ScriptedNode node;
    private Follower follower;

    @BeforeEach
    void start(@TempDir Path folder) {
        computer = new Computer(folder);
        node = computer.node;
        node.onSend = signed -> ScriptedNode.PENDING;
        node.onLookUp = signed -> ScriptedNode.PENDING;
        follower = new Follower(computer.workspace, () -> node.online(computer.workspace));
    }

    private int lookUpsAfter(Duration time) {
        computer.pass(time);
        node.lookedUp.clear();
        follower.round();
        return node.lookedUp.size();
    }

    @Test
    void tellsOnlyOfAChangeAndSendsNothing() {
        computer.send(computer.signed(7));
        node.sent.clear();
        assertThat(follower.round()).isEmpty();

        node.onLookUp = signed -> ScriptedNode.CONFIRMED;
        computer.pass(Duration.ofMinutes(1));

        assertThat(follower.round()).extracting(Batch.SignedItem::state).containsExactly(CONFIRMED);
        assertThat(lookUpsAfter(Duration.ofDays(1))).isZero();
        assertThat(node.sent).isEmpty();
    }

    /** The gap is a tenth of the age, but at least ten seconds and at most an hour. */
    @ParameterizedTest
    @CsvSource({"PT0S, PT10S", "PT9M, PT1M", "P30D, PT1H"})
    void asksLessOftenAsATransactionGrowsOlder(Duration age, Duration gap) {
        computer.send(computer.signed(7));

        assertThat(lookUpsAfter(age)).isOne();
        assertThat(lookUpsAfter(gap.minusSeconds(1))).isZero();
        assertThat(lookUpsAfter(Duration.ofSeconds(1))).isOne();
    }

    @Test
    void givesUpAfterTwoWeeksOnWhatWasNeverSentFromHere() {
        computer.signed(7);
        node.onLookUp = signed -> ScriptedNode.UNSEEN;

        assertThat(lookUpsAfter(Duration.ofDays(13))).isOne();
        assertThat(lookUpsAfter(Duration.ofDays(2))).isZero();
    }

    @Test
    void leavesAFailingNetworkAloneForTheRestOfTheRound() {
        computer.send(computer.signed(7, 8));
        assertThat(lookUpsAfter(Duration.ZERO)).isEqualTo(2);

        node.onLookUp = ScriptedNode::timingOut;

        assertThat(lookUpsAfter(Duration.ofMinutes(1))).isOne();
        assertThat(computer.savedStates()).containsExactly(SENT, SENT);
    }
}
