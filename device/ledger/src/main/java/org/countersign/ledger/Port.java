package org.countersign.ledger;

/** Where a Ledger is attached. The id can change whenever an app opens, so it never identifies a wallet. */
public record Port(String id, Model model) {}
