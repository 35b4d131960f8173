package org.countersign.app.window;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.countersign.app.lock.WindowLock;
import org.countersign.app.window.session.DeviceViewModel;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.text.Visible;

/** Opens what later starts of Countersign hand to this window, but never in place of something that is being signed. */
final class Handovers {
    private final Navigator navigator;
    private final DeviceViewModel device;
    private final Notices notices;
    private final Texts texts;
    private final boolean practice;

    Handovers(Navigator navigator, DeviceViewModel device, Notices notices, Texts texts, boolean practice) {
        this.navigator = navigator;
        this.device = device;
        this.notices = notices;
        this.texts = texts;
        this.practice = practice;
    }

    void take(WindowLock.Handover handover) {
        boolean otherMode = handover.practice() != practice;
        if (otherMode) {
            notices.problemOf(practice ? "notice.handover.inDemo" : "notice.handover.notInDemo");
        }
        handover.content().ifPresent(content -> {
            // A review that changed under the user's eyes could be signed in the belief that it is still the old one.
            if (otherMode || device.hasWorkInHand()) {
                offer(nameOf(handover), content);
            } else {
                navigator.open(content, null, null);
            }
        });
    }

    private String nameOf(WindowLock.Handover handover) {
        Path file = handover.file();
        return file == null ? texts.get("notice.handover.link") : Visible.line(String.valueOf(file.getFileName()));
    }

    private void offer(String name, Supplier<byte[]> content) {
        notices.offer(texts.get("notice.handover.waiting", name), texts.get("notice.handover.open"), () -> {
            if (device.prompting().get()) {
                offer(name, content);
                notices.tell("notice.answerFirst");
            } else {
                navigator.open(content, null, null);
            }
        });
    }
}
