package org.countersign.app.online;

/** Where a transaction stands, with a sentence that says so. */
public record Status(Stage stage, String detail) {
    public enum Stage {
        /** The node knows nothing of it, which can still change. */
        UNSEEN,
        PENDING,
        CONFIRMED,
        /** In a block but without effect, or past its time. */
        FAILED,
        /** This node cannot tell, so asking again is no use. */
        UNTRACKED;

        public boolean isFinal() {
            return this != UNSEEN && this != PENDING;
        }
    }
}
