package org.countersign.chains.polkadot.node;

import org.countersign.chains.Request;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Timepoint;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.polkadot.metadata.MultisigCall;
import org.jspecify.annotations.Nullable;

/**
 * How a composed transaction reaches the account that it acts for, as its bytes tell.
 *
 * @param approval null unless it proposes or approves a multisig's call
 * @param call what runs as {@code actor}: the multisig's call, or else the transaction's own
 * @param real the account that {@code actor} is a proxy of in that call; null for none
 */
public record Wrapping(
        @Nullable Approval approval,
        String actor,
        Call call,
        @Nullable String real) {
    /** @param timepoint null for a proposal */
    public record Approval(
            int threshold,
            String hash,
            String data,
            @Nullable String timepoint) {}

    public static Wrapping of(Request request, String signer) {
        NetworkProfile network = ((TransactionRequest) request).profile();
        byte[] sender = Addresses.parse(network, signer);
        Call outer = RuntimeGuide.payload(request).call();
        MultisigCall found = MultisigCall.of(outer, sender).orElse(null);
        if (found == null) {
            return new Wrapping(null, Addresses.format(network, sender), outer, realOf(outer, network));
        }
        Call call = found.call();
        Timepoint when = found.timepoint();
        return new Wrapping(
                new Approval(
                        found.multisig().threshold(),
                        call.hash(),
                        Hex.of(call.bytes()),
                        when == null ? null : when.text()),
                Addresses.format(network, found.multisig().account()),
                call,
                realOf(call, network));
    }

    private static @Nullable String realOf(Call call, NetworkProfile network) {
        return call.source().equals("pallet_proxy") && call.name().equals("proxy")
                ? call.argument("real")
                        .flatMap(Value::account)
                        .map(real -> Addresses.format(network, real))
                        .orElse(null)
                : null;
    }
}
