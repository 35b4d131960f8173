package org.countersign.app.store;

import java.util.Locale;

/** Where a transaction is on its way. */
public enum TransactionState {
    /** Made, but not signed as far as this computer knows. */
    PREPARED,
    /** Signed, but no node is known to have taken it. */
    SIGNED,
    /** A node has taken it. */
    SENT,
    CONFIRMED,
    /** In a block, where it recorded one signer's approval. Whether the call ran later is another transaction's state. */
    APPROVED,
    /** In a block, but without effect. */
    FAILED,
    EXPIRED,
    /** Another transaction has used its nonce. */
    REPLACED,
    /** It may or may not have gone through. */
    UNKNOWN;

    /** It has not taken effect and never can. Only then is a new payment safe. */
    public boolean isDead() {
        return this == FAILED || this == EXPIRED || this == REPLACED;
    }

    /** It can still go through, or already has without our knowing. */
    public boolean isOpen() {
        return !hasSucceeded() && !isDead();
    }

    /** It is in a final block and did what it could, so nothing can change its state. */
    public boolean hasSucceeded() {
        return this == CONFIRMED || this == APPROVED;
    }

    /** Whether it has been given to a node and is still open. */
    public boolean isUnderWay() {
        return this == SENT || this == UNKNOWN;
    }

    /** Its name in the store and in JSON. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    static TransactionState of(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }
}
