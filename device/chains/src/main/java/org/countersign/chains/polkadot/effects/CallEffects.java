package org.countersign.chains.polkadot.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Warning.Severity;
import org.jspecify.annotations.Nullable;

/**
 * Gives the effects of a call and of every call in it. A pallet is known by the path of its types. Whatever no rule
 * accounts for in full is {@linkplain Kind#UNKNOWN unknown}.
 */
public final class CallEffects {
    private static final Set<String> MOVED_TO_HUB = Set.of(
            "pallet_bounties",
            "pallet_child_bounties",
            "pallet_conviction_voting",
            "pallet_fast_unstake",
            "pallet_indices",
            "pallet_nomination_pools",
            "pallet_referenda",
            "pallet_staking",
            "pallet_treasury",
            "pallet_vesting",
            "polkadot_runtime_common::claims");
    private static final Set<String> CONTRACTS =
            Set.of("pallet_contracts", "pallet_ethereum", "pallet_ethereum_xcm", "pallet_evm", "pallet_revive");
    private static final Set<String> CROSS_CHAIN =
            Set.of("orml_xcm", "orml_xtokens", "pallet_xcm", "pallet_xcm_transactor");

    private CallEffects() {}

    /** @param sender null where it is not known */
    public static List<Effect> of(Call call, byte @Nullable [] sender, Units units) {
        return actingFor(call, sender == null ? Actor.UNKNOWN_SIGNER : Actor.of(units.network(), sender), units);
    }

    static List<Effect> actingFor(Call call, Actor actor, Units units) {
        Mentions mentions = Mentions.in(call.arguments());
        List<Effect> effects;
        try {
            Invocation invocation = new Invocation(call, actor, units);
            explain(invocation);
            effects = invocation.finish();
        } catch (Argument.Unexpected notUnderstood) {
            effects = unknown(call, actor, mentions, units);
        }
        effects.set(0, withCautions(effects.get(0), call, mentions, units.network()));
        return effects;
    }

    private static void explain(Invocation call) {
        switch (call.source()) {
            case "pallet_balances" -> BalanceCalls.balances(call);
            case "orml_tokens", "orml_currencies", "pallet_currencies", "module_currencies" ->
                BalanceCalls.tokens(call);
            case "pallet_assets" -> AssetCalls.explain(call);
            case "pallet_nfts", "pallet_uniques" -> NftCalls.explain(call);
            case "pallet_asset_conversion" -> SwapCalls.assetConversion(call);
            case "pallet_omnipool", "pallet_route_executor", "pallet_stableswap", "pallet_xyk", "pallet_lbp" ->
                SwapCalls.hydration(call);
            case "pallet_vesting" -> VestingCalls.frame(call);
            case "orml_vesting" -> VestingCalls.orml(call);
            case "pallet_staking", "pallet_staking_async" -> StakingCalls.staking(call);
            case "pallet_bags_list", "pallet_fast_unstake" -> StakingCalls.upkeep(call);
            case "pallet_nomination_pools" -> PoolCalls.explain(call);
            case "pallet_dapp_staking" -> ParachainStakingCalls.dapps(call);
            case "pallet_parachain_staking", "pallet_collator_staking" -> ParachainStakingCalls.collators(call);
            case "pallet_subtensor" -> ParachainStakingCalls.bittensor(call);
            case "pallet_conviction_voting", "pallet_democracy" -> VoteCalls.voting(call);
            case "pallet_referenda" -> VoteCalls.referenda(call);
            case "pallet_proxy", "pallet_subtensor_proxy" -> ProxyCalls.proxy(call);
            case "pallet_myth_proxy" -> ProxyCalls.mythos(call);
            case "pallet_remote_proxy" -> ProxyCalls.remote(call);
            case "pallet_multisig" -> MultisigCalls.explain(call);
            case "pallet_recovery" -> RecoveryCalls.explain(call);
            case "pallet_utility", "pallet_subtensor_utility" -> WrapperCalls.utility(call);
            case "pallet_scheduler" -> WrapperCalls.scheduler(call);
            case "pallet_sudo", "pallet_whitelist", "pallet_collective" -> WrapperCalls.privileged(call);
            case "pallet_xcm" -> XcmCalls.xcm(call);
            case "orml_xtokens" -> XcmCalls.xtokens(call);
            case "frame_system" -> TextCalls.system(call);
            case "pallet_identity" -> TextCalls.identity(call);
            default -> throw new Argument.Unexpected();
        }
    }

    /** Nothing tells whom the calls inside would act for, so they are taken to act for the same account. */
    private static List<Effect> unknown(Call call, Actor actor, Mentions mentions, Units units) {
        Effect effect = UnknownEffect.ofCall(call, mentions, units).from(actor.party());
        if (CONTRACTS.contains(call.source())) {
            effect = effect.warn(
                    Severity.CAUTION,
                    "contract-call",
                    "Neither Countersign nor the Ledger can tell what a contract does with its data and funds.");
        }
        List<Effect> effects =
                new ArrayList<>(List.of(CROSS_CHAIN.contains(call.source()) ? Phrases.crossChain(effect) : effect));
        for (Call inner : mentions.calls()) {
            actingFor(inner, actor, units).forEach(each -> effects.add(each.after("inside " + call.id() + ",")));
        }
        return effects;
    }

    private static Effect withCautions(Effect first, Call call, Mentions mentions, NetworkProfile network) {
        Effect effect = first;
        if (network.role() == NetworkProfile.Role.RELAY
                && MOVED_TO_HUB.contains(call.source())
                && !call.pallet().startsWith("Fellowship")) {
            effect = effect.warn(
                    Severity.CAUTION,
                    "filtered-call",
                    call.pallet()
                            + " has moved to Asset Hub. The Ledger signs this, but the relay chain filters it out, so it will fail.");
        }
        if (effect.kind() != Kind.UNKNOWN
                && mentions.found().stream().anyMatch(Mentions.UnusualAccount.class::isInstance)) {
            effect = effect.warn(
                    Severity.CAUTION,
                    "unusual-address",
                    "An account is named by an index or by raw bytes, so Countersign cannot tell whose it is.");
        }
        return effect;
    }
}
