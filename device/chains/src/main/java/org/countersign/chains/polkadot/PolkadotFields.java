package org.countersign.chains.polkadot;

import java.util.Set;

/** The ids of the fields in Polkadot's forms, for the forms and for the code that fills them in from a node. */
public final class PolkadotFields {
    public static final String NONCE = "nonce";
    public static final String ERA = "era";
    public static final String BLOCK_NUMBER = "block-number";
    public static final String BLOCK_HASH = "block-hash";
    public static final String TIP = "tip";
    public static final String SPEC_VERSION = "spec-version";
    public static final String FEE_ASSET = "fee-asset";
    public static final String METADATA = "metadata";
    public static final String ASSET = "asset";
    public static final String ALLOW_DEATH = "allow-death";
    public static final String PAYEE = "payee";
    public static final String VALIDATORS = "validators";
    public static final String VALIDATOR = "validator";
    public static final String REWARD_ERA = "reward-era";
    public static final String SLASHING_SPANS = "slashing-spans";
    public static final String POOL = "pool";
    public static final String PROXY = "proxy";
    public static final String PROXY_TYPE = "proxy-type";
    public static final String DELAY = "delay";
    public static final String REFERENDUM = "referendum";
    public static final String REFERENDA = "referenda";
    public static final String SIDE = "side";
    public static final String CONVICTION = "conviction";
    public static final String TRACK = "track";

    /** Which of a proxy's types it acts with, where it has several. */
    public static final String ACTING_TYPE = "acting-type";

    public static final String CALL = "call";
    public static final String CALL_HASH = "call-hash";
    public static final String TIMEPOINT = "timepoint";
    public static final String MAX_REF_TIME = "max-ref-time";
    public static final String MAX_PROOF_SIZE = "max-proof-size";

    /** The ids of forms that an overview's actions, or a node's checks, refer to. */
    public static final String APPROVE_FORM = "multisig-approve";

    public static final String CANCEL_FORM = "multisig-cancel";
    public static final String ADD_PROXY_FORM = "add-proxy";
    public static final String REMOVE_PROXY_FORM = "remove-proxy";
    public static final String VOTE_FORM = "vote";
    public static final String REMOVE_VOTE_FORM = "remove-vote";
    public static final String UNLOCK_FORM = "unlock";

    /** The ids of the forms whose amount is staked, and so may come from funds that are locked for something else. */
    public static final Set<String> STAKING_FORMS = Set.of("bond", "bond-extra", "pool-join", "pool-bond-extra");

    private PolkadotFields() {}
}
