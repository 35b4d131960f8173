package org.countersign.ledger;

/**
 * Lets Countersign's processes take turns at a Ledger. A Ledger answers whoever spoke last, so even a question sent
 * during another process's prompt can take that prompt's answer away. All calls come from the device thread.
 */
public interface DeviceLock {
    /** For a device that no other process can reach. */
    DeviceLock NONE = new DeviceLock() {
        @Override
        public Turn tryAcquire() {
            return Turn.OURS;
        }

        @Override
        public void release() {}
    };

    enum Turn {
        /** Another process holds the lock. */
        THEIRS,
        OURS,
        /** Acquired, but another process has held it since we last did. */
        OURS_AFTER_ANOTHER
    }

    /** Never waits, and is not called again before {@link #release} unless it gave {@link Turn#THEIRS}. */
    Turn tryAcquire();

    void release();
}
