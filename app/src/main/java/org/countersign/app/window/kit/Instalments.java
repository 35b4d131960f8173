package org.countersign.app.window.kit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.animation.AnimationTimer;

/** Draws a heavy page one part to a frame, so that the window answers in between. */
public final class Instalments {
    private final Deque<Runnable> parts = new ArrayDeque<>();
    private boolean resting;
    private final AnimationTimer frames = new AnimationTimer() {
        @Override
        public void handle(long now) {
            // Frames that follow at once would keep everything else waiting, so every other one is left free.
            resting = !resting;
            if (parts.isEmpty()) {
                stop();
            } else if (!resting) {
                parts.remove().run();
            }
        }
    };

    /** Parts that were still to come are dropped. */
    public void draw(List<Runnable> inOrder) {
        parts.clear();
        parts.addAll(inOrder);
        resting = false;
        frames.start();
    }
}
