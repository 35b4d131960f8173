package org.countersign.chains.polkadot.compose;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.Coin;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.MemoGroup;
import org.countersign.chains.form.PaidAsset;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.KnownTokens;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Scheme;
import org.countersign.chains.polkadot.input.ExtensionFields;
import org.countersign.chains.text.Visible;

/** What can be composed: each one's own fields, and the calls that they stand for. */
enum FormKind {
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
    POOL_CLAIM,
    VOTE,
    REMOVE_VOTE,
    UNLOCK,
    ADD_PROXY,
    REMOVE_PROXY;

    private static final List<String> PAYEES = List.of("Staked", "Stash");
    private static final String STAKING = "Staking";
    private static final String POOLS = "NominationPools";
    private static final String SPANS_ARGUMENT = "num_slashing_spans";

    /** A call by its names. */
    record Step(String pallet, String name, Map<String, CallArgument> arguments) {}

    /** Calls that can go into one batch, or be split over many, and the values that hold their memo. */
    record Group(List<Step> steps, Values memo) {}

    /** Staking and voting have left the relay chains. A network that the user added may have them. */
    boolean isOfferedOn(NetworkProfile network) {
        return switch (this) {
            case TRANSFER -> true;
            case ADD_PROXY, REMOVE_PROXY -> network.scheme() == Scheme.ED25519;
            case ASSET_TRANSFER -> !KnownTokens.assets(network).isEmpty();
            default ->
                network.role() == NetworkProfile.Role.ASSET_HUB
                        || (network.role() == NetworkProfile.Role.OTHER && network.scheme() == Scheme.ED25519);
        };
    }

    List<Field> fields(NetworkProfile network) {
        Field amount = Field.required(Field.AMOUNT, Field.Type.AMOUNT);
        Field memo = Field.optional(Field.MEMO, Field.Type.TEXT);
        Field allowDeath = Field.optional(PolkadotFields.ALLOW_DEATH, Field.Type.FLAG);
        Field payments = KnownTokens.assets(network).isEmpty()
                ? Field.paymentsWith(memo)
                : Field.paymentsWith(Field.optional(Field.ASSET, Field.Type.TEXT), memo);
        return switch (this) {
            case TRANSFER -> List.of(payments, memo, allowDeath);
            case ASSET_TRANSFER ->
                List.of(Field.choice(PolkadotFields.ASSET, true, tickers(network)), payments, memo, allowDeath);
            case BOND -> List.of(amount, Field.choice(PolkadotFields.PAYEE, false, PAYEES));
            case BOND_EXTRA, UNBOND, POOL_BOND_EXTRA, POOL_UNBOND -> List.of(amount);
            case NOMINATE ->
                List.of(Field.rows(
                        PolkadotFields.VALIDATORS, Field.required(PolkadotFields.VALIDATOR, Field.Type.ADDRESS)));
            case WITHDRAW, POOL_WITHDRAW -> List.of(Field.optional(PolkadotFields.SLASHING_SPANS, Field.Type.NUMBER));
            case CLAIM ->
                List.of(
                        Field.required(PolkadotFields.VALIDATOR, Field.Type.ADDRESS),
                        Field.required(PolkadotFields.REWARD_ERA, Field.Type.NUMBER));
            case POOL_JOIN -> List.of(amount, Field.required(PolkadotFields.POOL, Field.Type.NUMBER));
            case POOL_CLAIM -> List.of();
            case VOTE -> VoteSteps.VOTE_FIELDS;
            case REMOVE_VOTE -> VoteSteps.REMOVAL_FIELDS;
            case UNLOCK -> VoteSteps.UNLOCK_FIELDS;
            case ADD_PROXY, REMOVE_PROXY ->
                List.of(
                        Field.required(PolkadotFields.PROXY, Field.Type.ADDRESS),
                        Field.required(PolkadotFields.PROXY_TYPE, Field.Type.TEXT),
                        Field.optional(PolkadotFields.DELAY, Field.Type.NUMBER));
        };
    }

    /** Payments are grouped by their memos. Nothing else has a memo. */
    List<Group> groups(Values values, NetworkProfile network, byte[] sender) {
        Supplier<CallArgument> amount = () -> amount(values, network.coin());
        CallArgument self = CallArgument.account(sender);
        return switch (this) {
            case TRANSFER, ASSET_TRANSFER ->
                MemoGroup.of(values).stream()
                        .map(group -> new Group(
                                group.rows().stream()
                                        .map(row -> payment(row, values, network))
                                        .toList(),
                                group.memo()))
                        .toList();
            case BOND ->
                one(
                        STAKING,
                        "bond",
                        Map.of(
                                "value",
                                amount.get(),
                                "payee",
                                CallArgument.variant(
                                        values.has(PolkadotFields.PAYEE)
                                                ? values.choice(PolkadotFields.PAYEE, PAYEES)
                                                : PAYEES.get(0))));
            case BOND_EXTRA -> one(STAKING, "bond_extra", Map.of("max_additional", amount.get()));
            case NOMINATE ->
                one(
                        STAKING,
                        "nominate",
                        Map.of(
                                "targets",
                                CallArgument.list(values.rows(PolkadotFields.VALIDATORS).stream()
                                        .map(row -> account(row, PolkadotFields.VALIDATOR, network))
                                        .toList())));
            case UNBOND -> one(STAKING, "unbond", Map.of("value", amount.get()));
            case WITHDRAW ->
                one(
                        STAKING,
                        "withdraw_unbonded",
                        Map.of(SPANS_ARGUMENT, numberOrZero(values, PolkadotFields.SLASHING_SPANS)));
            case CLAIM ->
                one(
                        STAKING,
                        "payout_stakers",
                        Map.of(
                                "validator_stash",
                                account(values, PolkadotFields.VALIDATOR, network),
                                "era",
                                number(values, PolkadotFields.REWARD_ERA, 0)));
            case POOL_JOIN ->
                one(POOLS, "join", Map.of("amount", amount.get(), "pool_id", number(values, PolkadotFields.POOL, 1)));
            case POOL_BOND_EXTRA ->
                one(POOLS, "bond_extra", Map.of("extra", CallArgument.variant("FreeBalance", amount.get())));
            case POOL_UNBOND -> one(POOLS, "unbond", Map.of("member_account", self, "unbonding_points", amount.get()));
            case POOL_WITHDRAW ->
                one(
                        POOLS,
                        "withdraw_unbonded",
                        Map.of(
                                "member_account",
                                self,
                                SPANS_ARGUMENT,
                                numberOrZero(values, PolkadotFields.SLASHING_SPANS)));
            case POOL_CLAIM -> one(POOLS, "claim_payout", Map.of());
            case VOTE -> together(List.of(VoteSteps.vote(values, amount)));
            case REMOVE_VOTE -> together(List.of(VoteSteps.removal(values)));
            case UNLOCK -> together(VoteSteps.unlock(values, self));
            case ADD_PROXY -> one("Proxy", "add_proxy", proxy(values, network));
            case REMOVE_PROXY -> one("Proxy", "remove_proxy", proxy(values, network));
        };
    }

    static List<String> tickers(NetworkProfile network) {
        return KnownTokens.assets(network).stream()
                .map(asset -> asset.coin().ticker())
                .toList();
    }

    static KnownTokens.Asset asset(Values values, String field, NetworkProfile network) {
        List<String> tickers = tickers(network);
        return KnownTokens.assets(network).get(tickers.indexOf(values.choice(field, tickers)));
    }

    /** The token that a row names, or else the form. Empty for the network's own coin. */
    Optional<KnownTokens.Asset> tokenOf(Values row, Values form, NetworkProfile network) {
        if (!row.has(Field.ASSET)) {
            return this == ASSET_TRANSFER ? Optional.of(asset(form, PolkadotFields.ASSET, network)) : Optional.empty();
        }
        String ticker = row.text(Field.ASSET);
        String own = network.coin().ticker();
        if (ticker.equalsIgnoreCase(own)) {
            return Optional.empty();
        }
        if (tickers(network).stream().noneMatch(ticker::equalsIgnoreCase)) {
            throw row.refuse(
                    Field.ASSET,
                    PaidAsset.REFUSED,
                    "This asks for " + Visible.quote(ticker) + ", which Countersign cannot pay on " + network.label()
                            + ".",
                    "It can pay "
                            + Stream.concat(Stream.of(own), tickers(network).stream())
                                    .collect(Collectors.joining(", ")) + ".");
        }
        return Optional.of(asset(row, Field.ASSET, network));
    }

    private Step payment(Values row, Values form, NetworkProfile network) {
        boolean mayDie = form.flag(PolkadotFields.ALLOW_DEATH);
        CallArgument to = account(row, Field.TO, network);
        Optional<KnownTokens.Asset> token = tokenOf(row, form, network);
        if (token.isEmpty()) {
            return new Step(
                    "Balances",
                    mayDie ? "transfer_allow_death" : "transfer_keep_alive",
                    Map.of("dest", to, "value", amount(row, network.coin())));
        }
        KnownTokens.Asset asset = token.get();
        return new Step(
                "Assets",
                mayDie ? "transfer" : "transfer_keep_alive",
                Map.of("id", CallArgument.number(asset.id()), "target", to, "amount", amount(row, asset.coin())));
    }

    private static List<Group> one(String pallet, String name, Map<String, CallArgument> arguments) {
        return together(List.of(new Step(pallet, name, arguments)));
    }

    private static List<Group> together(List<Step> steps) {
        return List.of(new Group(steps, Values.NONE));
    }

    private static Map<String, CallArgument> proxy(Values values, NetworkProfile network) {
        return Map.of(
                "delegate", account(values, PolkadotFields.PROXY, network),
                "proxy_type", CallArgument.chosen(values, PolkadotFields.PROXY_TYPE),
                "delay", numberOrZero(values, PolkadotFields.DELAY));
    }

    private static CallArgument amount(Values values, Coin coin) {
        return CallArgument.number(values.amount(Field.AMOUNT, coin, BigInteger.ONE, ExtensionFields.U128));
    }

    private static CallArgument account(Values values, String field, NetworkProfile network) {
        return CallArgument.account(values.read(field, address -> Addresses.recipient(network, address)));
    }

    private static CallArgument number(Values values, String field, long least) {
        return CallArgument.number(values.number(field, least, ExtensionFields.U32));
    }

    private static CallArgument numberOrZero(Values values, String field) {
        return values.has(field) ? number(values, field, 0) : CallArgument.number(0);
    }
}
