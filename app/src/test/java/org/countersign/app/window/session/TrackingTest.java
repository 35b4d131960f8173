package org.countersign.app.window.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.countersign.app.core.workflow.Sending;
import org.countersign.app.online.Answer;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.store.TransactionState;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.window.testing.SolarRequests;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TrackingTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final FakeNode node = session.goOnline();
    private final FakeSolar solar = new FakeSolar(node).holdingInPool();
    private final List<Runnable> later = new ArrayList<>();
    private final Tracking tracking =
            new Tracking(session.workspace, session.mode, session.background, session.notices, later::add);

    @BeforeEach
    void sendOne() {
        new Sending(session.workspace, session.mode::connect)
                .send(SolarRequests.signed(session, 7), Duration.ZERO, Sending.Listener.NONE);
        solar.makeBlocks();
        node.requests().clear();
    }

    @Test
    void tellsOfAConfirmationAndThenAsksNoMore() {
        tracking.start();
        session.settle();
        assertThat(session.noticeTexts()).singleElement().asString().startsWith("Confirmed: Send 1 tSXP");
        assertThat(tracking.changes().get()).isEqualTo(1);
        node.requests().clear();
        later.remove(0).run();
        session.settle();
        assertThat(node.requests()).isEmpty();
    }

    @Test
    void asksNothingUntilTheWindowIsOnlineAndNeverSends() {
        session.mode.set(false);
        tracking.start();
        session.settle();
        assertThat(node.requests()).isEmpty();
        session.mode.set(true);
        session.settle();
        assertThat(node.requests()).isNotEmpty().allMatch(request -> request.startsWith("GET"));
    }

    @Test
    void leavesTheStateAloneAndKeepsQuietWhenTheNodeFails() {
        node.on(".*", call -> new Answer(500, ""));
        tracking.start();
        session.settle();
        assertThat(session.noticeTexts()).isEmpty();
        assertThat(session.workspace
                        .store()
                        .history()
                        .search("", List.of())
                        .get(0)
                        .standing()
                        .state())
                .isEqualTo(TransactionState.SENT);
        assertThat(later).hasSize(1);
    }
}
