package org.countersign.chains.solar;

/** The ids of the fields in Solar's forms, besides those that every chain has. */
public final class SolarFields {
    public static final String NONCE = "nonce";
    public static final String FEE = "fee";
    public static final String CONTENT_ID = "content-id";

    /** The rows of a vote, and their two columns. */
    public static final String VOTES = "votes";

    public static final String PRODUCER = "producer";
    public static final String PERCENT = "percent";

    private SolarFields() {}

    /** The fee that a node asks for one of the transactions. No form shows it, and a typed fee comes first. */
    public static String feeOf(int transaction) {
        return FEE + "-" + transaction;
    }
}
