package org.countersign.app.online;

import java.net.Proxy;
import java.time.Duration;

/** How requests travel, and how long one may take from start to end. */
record Route(Proxy proxy, Duration patience, NodeListener listener) {
    /** Twice the largest real answer, which is runtime metadata as hex. */
    static final int LONGEST_ANSWER = 4 << 20;

    Route(Proxy proxy, Duration patience) {
        this(proxy, patience, NodeListener.NONE);
    }
}
