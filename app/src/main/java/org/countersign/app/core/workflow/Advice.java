package org.countersign.app.core.workflow;

import org.countersign.app.store.TransactionState;

/** The one rule for what to do next. Preparing a payment again is advised only when the old one is known to be dead. */
public final class Advice {
    private Advice() {}

    public static String after(TransactionState state) {
        return switch (state) {
            case PREPARED -> "Sign it. If it may have been signed on another computer, look there first.";
            case SIGNED -> "It is still valid. Broadcast this same transaction, and do not make a new payment.";
            case SENT -> "Wait, or look it up. Do not make a new payment.";
            case UNKNOWN ->
                "Look it up, or send this same transaction again. Do not make a new payment: both could go through.";
            case CONFIRMED -> "Nothing more is needed.";
            case APPROVED ->
                "It paid nobody by itself: the call runs when enough signers have approved it. Do not propose or pay it again.";
            case FAILED -> "It paid nobody and can never run again. Fix the cause, then prepare it again.";
            case EXPIRED -> "It paid nobody and can never go through, so it is safe to prepare it again.";
            case REPLACED ->
                "It can never go through. If the transaction that took its place did not make the same payment, prepare it again.";
        };
    }
}
