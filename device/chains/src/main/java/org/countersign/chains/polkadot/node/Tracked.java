package org.countersign.chains.polkadot.node;

import java.math.BigInteger;
import java.util.Set;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.polkadot.metadata.SigningPayload;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;

/**
 * What a signed transaction says of where and when it can run.
 *
 * @param period its lifetime in blocks, or 0 for an immortal one
 * @param birthHash of the block that its life starts at
 * @param keepsAlive whether its call is known to leave the sender's account, and so its nonce, in being
 * @param approves whether it proposes or approves a multisig's call, which others can run without it
 */
public record Tracked(
        byte[] sender,
        long nonce,
        int period,
        String birthHash,
        long specVersion,
        byte[] call,
        boolean keepsAlive,
        boolean approves) {
    private static final Set<String> HARMLESS_PALLETS = Set.of(
            "pallet_staking",
            "pallet_staking_async",
            "pallet_nomination_pools",
            "pallet_conviction_voting",
            "pallet_identity");

    private static final Set<String> HARMLESS_CALLS = Set.of(
            "pallet_balances.transfer_keep_alive",
            "pallet_assets.transfer_keep_alive",
            "pallet_utility.batch",
            "pallet_utility.batch_all",
            "pallet_utility.force_batch",
            "pallet_proxy.proxy",
            "pallet_proxy.add_proxy",
            "pallet_proxy.remove_proxy",
            "pallet_multisig.as_multi",
            "pallet_multisig.as_multi_threshold_1",
            "pallet_multisig.approve_as_multi",
            "pallet_multisig.cancel_as_multi",
            "frame_system.remark",
            "frame_system.remark_with_event");

    private static final Set<String> APPROVALS = Set.of("as_multi", "approve_as_multi");

    public static Tracked of(byte[] sender, SigningPayload payload) {
        TransactionExtensions extensions = payload.extensions();
        return new Tracked(
                sender,
                extensions.nonce().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue(),
                extensions.era().period(),
                Hex.of(extensions.blockHash()),
                extensions.specVersion(),
                payload.callBytes(),
                payload.call().all().stream().allMatch(Tracked::isHarmless),
                payload.call().all().stream()
                        .anyMatch(call -> call.source().equals("pallet_multisig") && APPROVALS.contains(call.name())));
    }

    private static boolean isHarmless(Call call) {
        return HARMLESS_PALLETS.contains(call.source()) || HARMLESS_CALLS.contains(call.source() + "." + call.name());
    }
}
