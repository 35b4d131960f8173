package org.countersign.app.window.kit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.animation.AnimationTimer;

/** Draws a heavy page one part to a frame, so that the window answers in between. */
public final class Instalments {
    private final Deque<Runnable> parts = new ArrayDeque<>();
    private final AnimationTimer frames = new AnimationTimer() {
        @Override
        public void handle(long now) {
            Runnable next = parts.poll();
            if (next == null) {
                stop();
            } else {
                next.run();
            }
        }
    };

    /** Parts that were still to come are dropped. */
    public void draw(List<Runnable> inOrder) {
        parts.clear();
        parts.addAll(inOrder);
        frames.start();
    }
}
