package org.countersign.app.window.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.store.Store;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class UsageTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final Store store = session.workspace.store();
    private final NodeSettings settings = new NodeSettings(store);
    private final Usage usage = new Usage(store, session.mode, session.background, session.notices);

    @Test
    void connectsToNothingBeforeARoleIsChosen() {
        assertThat(Role.savedIn(store)).isEmpty();
        usage.setOnline(true);
        assertThat(session.mode.isAllowed()).isFalse();
    }

    @Test
    void goesOfflineAtOnceAndRemembersEachChoice() {
        usage.choose(Role.EVERYDAY);
        session.settle();
        assertThat(settings.isOnline()).isTrue();
        usage.setOnline(false);
        assertThat(session.mode.isAllowed()).isFalse();
        session.settle();
        assertThat(settings.isOnline()).isFalse();
        assertThat(Role.savedIn(store)).contains(Role.EVERYDAY);
    }

    @Test
    void anOfflineSignerCannotBeSwitchedOnline() {
        usage.choose(Role.ONLINE_HALF);
        usage.choose(Role.OFFLINE_SIGNER);
        usage.setOnline(true);
        assertThat(session.mode.isAllowed()).isFalse();
        usage.restore(Optional.of(Role.OFFLINE_SIGNER), true);
        assertThat(session.mode.isAllowed()).isFalse();
    }

    @Test
    void whoeverWentOnlineWithAnEarlierVersionIsNotAskedAgain() {
        settings.setOnline(true);
        assertThat(Role.savedIn(store)).contains(Role.EVERYDAY);
    }
}
