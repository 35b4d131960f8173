package org.countersign.chains.stellar;

import java.util.List;

/** The ids of Stellar's forms, their fields and its options, which the forms and the node's preparer share. */
public final class StellarFields {
    public static final String PAYMENT_FORM = "payment";
    public static final String CREATE_ACCOUNT_FORM = "create-account";
    public static final String ADD_TRUSTLINE_FORM = "add-trustline";
    public static final String REMOVE_TRUSTLINE_FORM = "remove-trustline";
    public static final String MERGE_FORM = "merge";
    public static final String SIGNERS_FORM = "signers";
    public static final String CLAIM_FORM = "claim";
    public static final String FEE_BUMP_FORM = "fee-bump";

    /** The rows of changed signers, and their two columns. */
    public static final String SIGNERS = "signers";

    public static final String SIGNER = "signer";
    public static final String WEIGHT = "weight";
    public static final String PRESENT_SIGNERS = "present-signers";
    public static final String PRESENT_THRESHOLDS = "present-thresholds";
    public static final String BALANCE_ID = "balance-id";
    public static final String TRANSACTION = "transaction";

    /** The names of an account's thresholds, in the network's order. */
    public static final List<String> LEVELS = List.of("low", "medium", "high");

    public static final String ASSET_CODE = "asset-code";
    public static final String ASSET_ISSUER = "asset-issuer";
    public static final String LIMIT = "limit";
    /** A flag in a row of payments, set with a node's help: the row creates its recipient. */
    public static final String CREATES = "creates";

    public static final String SEQUENCE = "sequence";
    public static final String FEE = "fee";
    public static final String VALID_HOURS = "valid-hours";

    /** The last ledger of an authorization entry that leaves it unset. */
    public static final String VALID_UNTIL = "valid-until";

    /** Keys that may have signed, and that the transaction itself does not name. */
    public static final String CO_SIGNERS = "co-signers";

    public static final String LINK_FROM = "link-from";
    public static final String LINK_SEQUENCE = "link-sequence";
    public static final String LINK_AMOUNT = "link-amount";
    public static final String LINK_MEMO_TYPE = "link-memo-type";

    private StellarFields() {}

    /** The field for one of the {@link #LEVELS}. */
    public static String threshold(String level) {
        return level + "-threshold";
    }
}
