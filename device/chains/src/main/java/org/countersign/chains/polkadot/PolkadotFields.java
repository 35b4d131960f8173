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

    /** The ids of the forms whose amount is staked, and so may come from funds that are locked for something else. */
    public static final Set<String> STAKING_FORMS = Set.of("bond", "bond-extra", "pool-join", "pool-bond-extra");

    private PolkadotFields() {}
}
