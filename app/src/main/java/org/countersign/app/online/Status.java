package org.countersign.app.online;

/**
 * Where a transaction stands, with a sentence that says so. The sentence gives no advice.
 *
 * @param approvalOnly whether a confirmed one only recorded its signer's approval of a call that had yet to run
 */
public record Status(Stage stage, String detail, Failure failure, boolean approvalOnly) {
    public enum Stage {
        /** The node knows nothing of it, which can still change. It may have been dropped. */
        UNSEEN,
        /** Waiting in a pool, or in a block that is not yet final. */
        PENDING,
        CONFIRMED,
        /** Known to be dead: it has not taken effect and never can. Only this makes a new payment safe. */
        FAILED,
        /** This node cannot tell, so asking again is no use. */
        UNTRACKED;

        public boolean isFinal() {
            return this != UNSEEN && this != PENDING;
        }
    }

    /** Why a transaction is dead, or that it failed in part. */
    public enum Failure {
        NONE,
        /** In a final block, but without effect. */
        IN_BLOCK,
        /** Past its time, and in no block up to then. */
        EXPIRED,
        /** Another transaction has used its nonce, sequence number or parent. */
        REPLACED,
        /** In a final block, where some of it failed and some may have taken effect. It is neither confirmed nor dead. */
        IN_PART
    }

    public Status(Stage stage, String detail, Failure failure) {
        this(stage, detail, failure, false);
    }

    public Status(Stage stage, String detail) {
        this(stage, detail, stage == Stage.FAILED ? Failure.IN_BLOCK : Failure.NONE);
    }

    public static Status approved(String detail) {
        return new Status(Stage.CONFIRMED, detail, Failure.NONE, true);
    }

    public Status withDetail(String other) {
        return new Status(stage, other, failure, approvalOnly);
    }

    public static Status expired(String detail) {
        return new Status(Stage.FAILED, detail, Failure.EXPIRED);
    }

    public static Status partial(String detail) {
        return new Status(Stage.UNTRACKED, detail, Failure.IN_PART);
    }

    public static Status replaced(String detail) {
        return new Status(Stage.FAILED, detail, Failure.REPLACED);
    }
}
