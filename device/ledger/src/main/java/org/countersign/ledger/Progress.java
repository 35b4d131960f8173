package org.countersign.ledger;

/** Where an operation stands. */
public sealed interface Progress {
    record Connecting() implements Progress {}

    /** Counts chunks uploaded, or keys read. */
    record Step(int done, int total) implements Progress {}

    /** The device shows a prompt and waits for the user. */
    record Confirming() implements Progress {}

    /** Cancelled during a prompt. No command withdraws one, so the user has to reject it on the device. */
    record AwaitingRejection() implements Progress {}
}
