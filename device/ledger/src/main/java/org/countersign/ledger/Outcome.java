package org.countersign.ledger;

/** How an operation ended. */
public sealed interface Outcome<T> {
    record Done<T>(T value) implements Outcome<T> {}

    /** The user said no on the device. */
    record Rejected<T>() implements Outcome<T> {}

    /** The user cancelled on the computer. Whatever the device answered has been thrown away. */
    record Cancelled<T>() implements Outcome<T> {}

    record Failed<T>(RuntimeException cause) implements Outcome<T> {}
}
