package org.countersign.ledger;

/**
 * An app that a chain works with.
 *
 * @param name exactly as the operating system reports it
 * @param oldest the first version we can use
 * @param rejection the status word with which it reports that the user said no
 */
public record LedgerApp(String name, Version oldest, int rejection, StatusWords statusWords) {}
