package org.countersign.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.countersign.app.core.Link;
import org.countersign.app.lock.WindowLock;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.testing.RecordingNavigator;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HandoversTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final Handovers handovers =
            new Handovers(session.navigator, session.device, session.notices, session.texts, true);

    private Path file() throws IOException {
        return Files.writeString(session.folder.resolve("request.json"), "{}");
    }

    private void takeTheOffer() {
        session.notices.shown().stream()
                .map(Notices.Notice::action)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .run()
                .run();
    }

    @Test
    void opensTheFileAtOnceInAnIdleWindow() throws IOException {
        handovers.take(new WindowLock.Handover(true, file()));

        assertThat(session.navigator
                        .last(RecordingNavigator.ToOpen.class)
                        .content()
                        .get())
                .asString()
                .isEqualTo("{}");
    }

    @Test
    void neverReplacesAReviewAndKeepsTheFileThroughAPrompt() throws IOException {
        session.device.hold();
        handovers.take(new WindowLock.Handover(true, file()));
        session.device.prompting().set(true);
        takeTheOffer();
        assertThat(session.navigator.visits()).isEmpty();
        assertThat(session.noticeTexts()).containsOnlyOnce("request.json is waiting to be opened.");

        session.device.prompting().set(false);
        takeTheOffer();
        assertThat(session.navigator.visits()).hasSize(1);
    }

    @Test
    void saysSoWhenARealRequestReachesADemoWindow() throws IOException {
        handovers.take(new WindowLock.Handover(false, file()));

        assertThat(session.navigator.visits()).isEmpty();
        assertThat(session.noticeTexts()).hasSize(2).first().asString().contains("this window is a demo");
    }

    @Test
    void keepsALinkWaitingBehindAReview() {
        session.device.hold();
        handovers.take(new WindowLock.Handover(true, null, new Link("web+stellar:tx?xdr=AAAA")));
        assertThat(session.navigator.visits()).isEmpty();
        assertThat(session.noticeTexts()).containsExactly("A link is waiting to be opened.");

        takeTheOffer();
        assertThat(session.navigator
                        .last(RecordingNavigator.ToOpen.class)
                        .content()
                        .get())
                .asString()
                .isEqualTo("web+stellar:tx?xdr=AAAA");
    }
}
