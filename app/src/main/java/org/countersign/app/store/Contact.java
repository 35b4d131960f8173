package org.countersign.app.store;

/** An entry of the address book. The memo and its type are empty when there is none. */
public record Contact(String chain, String name, String address, String memo, String memoType) {}
