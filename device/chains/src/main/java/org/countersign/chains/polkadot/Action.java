package org.countersign.chains.polkadot;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.countersign.chains.Coin;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Values;

/** What can be composed: each one's own fields, and the calls that they stand for. */
enum Action {
    TRANSFER,
    ASSET_TRANSFER,
    BOND,
    BOND_EXTRA,
    NOMINATE,
    UNBOND,
    WITHDRAW,
    CLAIM,
    POOL_JOIN,
    POOL_BOND_EXTRA,
    POOL_UNBOND,
    POOL_WITHDRAW,
    POOL_CLAIM;

    static final String ASSET = "asset";
    static final String ALLOW_DEATH = "allow-death";

    private static final String PAYEE = "payee";
    private static final String VALIDATORS = "validators";
    private static final String VALIDATOR = "validator";
    private static final String REWARD_ERA = "reward-era";
    private static final String SLASHING_SPANS = "slashing-spans";
    private static final String POOL = "pool";
    private static final List<String> PAYEES = List.of("Staked", "Stash");
    private static final String STAKING = "Staking";
    private static final String POOLS = "NominationPools";
    private static final String SPANS_ARGUMENT = "num_slashing_spans";

    /** A call by its names. */
    record Step(String pallet, String name, Map<String, Argument> arguments) {}

    /** Staking has left the relay chains. A network that the user added may have it. */
    boolean isOfferedOn(Profile network) {
        return switch (this) {
            case TRANSFER -> true;
            case ASSET_TRANSFER -> !Tokens.assets(network).isEmpty();
            default ->
                network.role() == Profile.Role.ASSET_HUB
                        || (network.role() == Profile.Role.OTHER && network.scheme() == Scheme.ED25519);
        };
    }

    List<Field> fields(Profile network) {
        Field amount = Field.required(Field.AMOUNT, Field.Type.AMOUNT);
        Field memo = Field.optional(Field.MEMO, Field.Type.TEXT);
        Field allowDeath = Field.optional(ALLOW_DEATH, Field.Type.FLAG);
        return switch (this) {
            case TRANSFER -> List.of(Field.payments(), memo, allowDeath);
            case ASSET_TRANSFER ->
                List.of(Field.choice(ASSET, true, tickers(network)), Field.payments(), memo, allowDeath);
            case BOND -> List.of(amount, Field.choice(PAYEE, false, PAYEES));
            case BOND_EXTRA, UNBOND, POOL_BOND_EXTRA, POOL_UNBOND -> List.of(amount);
            case NOMINATE -> List.of(Field.rows(VALIDATORS, Field.required(VALIDATOR, Field.Type.ADDRESS)));
            case WITHDRAW, POOL_WITHDRAW -> List.of(Field.optional(SLASHING_SPANS, Field.Type.NUMBER));
            case CLAIM ->
                List.of(Field.required(VALIDATOR, Field.Type.ADDRESS), Field.required(REWARD_ERA, Field.Type.NUMBER));
            case POOL_JOIN -> List.of(amount, Field.required(POOL, Field.Type.NUMBER));
            case POOL_CLAIM -> List.of();
        };
    }

    /** Several calls can go into one batch, or be split over many. */
    List<Step> steps(Values values, Profile network, byte[] sender) {
        Supplier<Argument> amount = () -> amount(values, network.coin());
        Argument self = Argument.account(sender);
        return switch (this) {
            case TRANSFER, ASSET_TRANSFER ->
                values.rows(Field.PAYMENTS).stream()
                        .map(row -> payment(row, values, network))
                        .toList();
            case BOND ->
                one(
                        STAKING,
                        "bond",
                        Map.of(
                                "value",
                                amount.get(),
                                "payee",
                                Argument.variant(values.has(PAYEE) ? values.choice(PAYEE, PAYEES) : PAYEES.get(0))));
            case BOND_EXTRA -> one(STAKING, "bond_extra", Map.of("max_additional", amount.get()));
            case NOMINATE ->
                one(
                        STAKING,
                        "nominate",
                        Map.of(
                                "targets",
                                Argument.list(values.rows(VALIDATORS).stream()
                                        .map(row -> account(row, VALIDATOR, network))
                                        .toList())));
            case UNBOND -> one(STAKING, "unbond", Map.of("value", amount.get()));
            case WITHDRAW -> one(STAKING, "withdraw_unbonded", Map.of(SPANS_ARGUMENT, spans(values)));
            case CLAIM ->
                one(
                        STAKING,
                        "payout_stakers",
                        Map.of(
                                "validator_stash",
                                account(values, VALIDATOR, network),
                                "era",
                                number(values, REWARD_ERA, 0)));
            case POOL_JOIN -> one(POOLS, "join", Map.of("amount", amount.get(), "pool_id", number(values, POOL, 1)));
            case POOL_BOND_EXTRA ->
                one(POOLS, "bond_extra", Map.of("extra", Argument.variant("FreeBalance", amount.get())));
            case POOL_UNBOND -> one(POOLS, "unbond", Map.of("member_account", self, "unbonding_points", amount.get()));
            case POOL_WITHDRAW ->
                one(POOLS, "withdraw_unbonded", Map.of("member_account", self, SPANS_ARGUMENT, spans(values)));
            case POOL_CLAIM -> one(POOLS, "claim_payout", Map.of());
        };
    }

    static List<String> tickers(Profile network) {
        return Tokens.assets(network).stream()
                .map(asset -> asset.coin().ticker())
                .toList();
    }

    static Tokens.Asset asset(Values values, String field, Profile network) {
        List<String> tickers = tickers(network);
        return Tokens.assets(network).get(tickers.indexOf(values.choice(field, tickers)));
    }

    private Step payment(Values row, Values form, Profile network) {
        boolean mayDie = form.flag(ALLOW_DEATH);
        Argument to = account(row, Field.TO, network);
        if (this == TRANSFER) {
            return new Step(
                    "Balances",
                    mayDie ? "transfer_allow_death" : "transfer_keep_alive",
                    Map.of("dest", to, "value", amount(row, network.coin())));
        }
        Tokens.Asset asset = asset(form, ASSET, network);
        return new Step(
                "Assets",
                mayDie ? "transfer" : "transfer_keep_alive",
                Map.of("id", Argument.number(asset.id()), "target", to, "amount", amount(row, asset.coin())));
    }

    private static List<Step> one(String pallet, String name, Map<String, Argument> arguments) {
        return List.of(new Step(pallet, name, arguments));
    }

    private static Argument amount(Values values, Coin coin) {
        return Argument.number(values.amount(Field.AMOUNT, coin, BigInteger.ONE, TermFields.U128));
    }

    private static Argument account(Values values, String field, Profile network) {
        return Argument.account(values.read(field, address -> Addresses.recipient(network, address)));
    }

    private static Argument number(Values values, String field, long least) {
        return Argument.number(values.number(field, least, TermFields.U32));
    }

    private static Argument spans(Values values) {
        return values.has(SLASHING_SPANS) ? number(values, SLASHING_SPANS, 0) : Argument.number(0);
    }
}
