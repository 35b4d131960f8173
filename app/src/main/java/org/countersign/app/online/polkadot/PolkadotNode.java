package org.countersign.app.online.polkadot;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Prepared;
import org.countersign.app.online.Site;
import org.countersign.app.online.Status;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.Signed;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.NetworkGuide;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** A Substrate node's JSON-RPC interface. */
public final class PolkadotNode implements Node {
    private static final int INVALID = 1010;
    private static final int BANNED = 1012;
    private static final int ALREADY_IMPORTED = 1013;
    private static final int SAME_NONCE = 1014;
    private static final int FIRST_POOL_ERROR = 1001;
    private static final int LAST_POOL_ERROR = 1099;
    private static final String ANEW = "Prepare the transaction again.";
    private static final String LOOK_UP = "Look it up before you prepare it again: it may have gone through earlier.";

    private static final Map<String, String> SUBSCAN = Map.of(
            "polkadot-asset-hub", "assethub-polkadot",
            "polkadot", "polkadot",
            "polkadot-people", "people-polkadot",
            "kusama-asset-hub", "assethub-kusama",
            "kusama", "kusama",
            "westend-asset-hub", "assethub-westend",
            "mythos", "mythos",
            "moonbeam", "moonbeam");

    private final PolkadotChain chain;

    public PolkadotNode(Chain chain) {
        this.chain = (PolkadotChain) chain;
    }

    @Override
    public Map<String, String> services(Network network) {
        return Map.of(
                MAIN, chain.guide(network).publicNodes().stream().findFirst().orElse(""));
    }

    @Override
    public void checkNetwork(Site site) {
        Rpc rpc = rpc(site);
        if (!rpc.blockHash(0).equals(rpc.guide().genesisHash())) {
            throw NodeException.wrongNetwork(site.network());
        }
    }

    @Override
    public List<Balance> balances(Site site, String address, Values values) {
        Rpc rpc = rpc(site);
        return new Funds(rpc, rpc.guide().account(address), rpc.bestHash()).all();
    }

    @Override
    public Set<String> fills(Form form) {
        return Set.of(
                PolkadotFields.NONCE,
                PolkadotFields.BLOCK_NUMBER,
                PolkadotFields.BLOCK_HASH,
                PolkadotFields.SPEC_VERSION,
                PolkadotFields.METADATA);
    }

    @Override
    public Prepared prepare(Site site, Form form, Values values, Account from, DeviceState.@Nullable Ready device) {
        return new PolkadotPreparer(rpc(site), form, from).prepare(values, device);
    }

    /** Supplies what the node itself would put into the payload: its runtime, and the block that the era points at. */
    @Override
    public Values complete(Supplier<Site> site, Input signed, Values given) {
        if (!signed.isHex("")) {
            return given;
        }
        Rpc rpc = rpc(site.get());
        String best = rpc.bestHash();
        Values values = given.has(PolkadotFields.SPEC_VERSION)
                        || given.file(PolkadotFields.METADATA).isPresent()
                ? given
                : given.with(PolkadotFields.SPEC_VERSION, Long.toString(rpc.runtimeWithMetadata(best)));
        NetworkGuide.Trace trace =
                rpc.guide().trace(signed.text(), null, values).orElse(null);
        if (trace == null || trace.period() == 0 || values.has(PolkadotFields.BLOCK_HASH)) {
            return values;
        }
        long head = rpc.number(best);
        long birth = head - Math.floorMod(head - trace.phase(), trace.period());
        return values.with(PolkadotFields.BLOCK_HASH, rpc.blockHash(Math.max(0, birth)));
    }

    @Override
    public void submit(Site site, Signed signed, Values values) {
        JsonNode reply = site.call("author_submitExtrinsic", signed.text());
        int code = reply.at("/error/code").asInt();
        if (code == ALREADY_IMPORTED) {
            return;
        }
        if (code >= FIRST_POOL_ERROR && code <= LAST_POOL_ERROR) {
            throw refusal(
                    code,
                    reply.at("/error/data").asText(reply.at("/error/message").asText()));
        }
        if (!Rpc.hash(Rpc.result(reply)).equals(signed.id())) {
            throw NodeException.garbled();
        }
    }

    private static NodeException refusal(int code, String words) {
        String reason = code == INVALID ? words.toLowerCase(Locale.ROOT) : "";
        if (reason.contains("signature")) {
            return NodeException.refused(
                    "It calls the signature bad. That is also its word for a transaction that has expired, was made"
                            + " before a runtime upgrade, or has the digest of wrong metadata.",
                    LOOK_UP);
        }
        if (reason.contains("outdated")) {
            return NodeException.refused("Its nonce has been used.", LOOK_UP);
        }
        if (reason.contains("ancient")) {
            return NodeException.refused("It has expired.", LOOK_UP);
        }
        if (reason.contains("pay")) {
            return NodeException.refused(
                    "The account cannot pay the fee.", "Fund it, and send the same transaction again.");
        }
        return switch (code) {
            case SAME_NONCE ->
                NodeException.refused(
                        "Another transaction with its nonce is waiting.",
                        "Wait for that one, then prepare this again.");
            case BANNED ->
                NodeException.refused("It has seen this transaction lately, and ignores it for now.", LOOK_UP);
            default -> NodeException.refused("It says " + NodeException.quote(words) + ".", ANEW);
        };
    }

    @Override
    public Status status(Site site, Signed signed, Values values) {
        Rpc rpc = rpc(site);
        NetworkGuide.Trace trace =
                rpc.guide().trace(signed.text(), signed.context(), values).orElseThrow();
        return new Tracker(rpc, signed, trace).status();
    }

    @Override
    public Optional<String> explorer(Network network, String transactionId) {
        return Optional.ofNullable(SUBSCAN.get(network.id()))
                .map(name -> "https://" + name + ".subscan.io/extrinsic/" + transactionId);
    }

    private Rpc rpc(Site site) {
        return new Rpc(site, chain.guide(site.network()));
    }
}
