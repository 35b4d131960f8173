package org.countersign.chains.constellation;

/** The ids of the fields in Constellation's form and options, besides those that every chain has. */
public final class ConstellationFields {
    public static final String TOKEN = "token";
    public static final String METAGRAPH = "metagraph";
    public static final String PARENT_ORDINAL = "parent-ordinal";
    public static final String PARENT_HASH = "parent-hash";
    public static final String FEE = "fee";

    /** The option that signs a message without Stargazer's wrapping. */
    public static final String RAW = "raw";

    private ConstellationFields() {}
}
