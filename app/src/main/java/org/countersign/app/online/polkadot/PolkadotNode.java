package org.countersign.app.online.polkadot;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Choice;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Overview;
import org.countersign.app.online.Prepared;
import org.countersign.app.online.Quote;
import org.countersign.app.online.Site;
import org.countersign.app.online.Status;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.Signed;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.NetworkGuide;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.node.Storage;
import org.countersign.chains.polkadot.node.Tracked;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** A Substrate node's JSON-RPC interface. */
public final class PolkadotNode implements Node {
    /** How many lifetimes back the block of a bare extrinsic is looked for. */
    private static final int MOST_ERAS = 16;

    private static final Set<String> MULTISIG_FIELDS =
            Set.of(PolkadotFields.TIMEPOINT, PolkadotFields.MAX_REF_TIME, PolkadotFields.MAX_PROOF_SIZE);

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
    public Map<String, List<String>> endpoints(Network network) {
        return Map.of(MAIN, chain.guide(network).publicNodes());
    }

    @Override
    public Optional<String> notice(Network network) {
        return chain.guide(network).closure();
    }

    @Override
    public void checkNetwork(Site site) {
        Rpc rpc = rpc(site);
        Optional<String> closure = rpc.guide().closure();
        if (closure.isPresent() && !site.has(MAIN)) {
            throw new InputException(
                    "no-node",
                    closure.get() + " It has no public node.",
                    "To read its last state from a node that you know of, set that under Settings, or give --node URL.");
        }
        if (!rpc.blockHash(0).equals(rpc.guide().genesisHash())) {
            throw NodeException.wrongNetwork(site.network());
        }
        Freshness.check(rpc);
    }

    @Override
    public List<Balance> balances(Site site, String address, Values values) {
        Rpc rpc = rpc(site);
        return new Funds(rpc, rpc.guide().account(address), rpc.bestHash()).all();
    }

    @Override
    public Set<String> fills(Form form) {
        Stream<String> ofSome = form.fields().stream()
                .map(Field::id)
                .filter(id -> MULTISIG_FIELDS.contains(id)
                        || (id.equals(PolkadotFields.TRACK) && form.id().equals(PolkadotFields.REMOVE_VOTE_FORM)));
        return Stream.concat(
                        Stream.of(
                                PolkadotFields.NONCE,
                                PolkadotFields.BLOCK_NUMBER,
                                PolkadotFields.BLOCK_HASH,
                                PolkadotFields.SPEC_VERSION,
                                PolkadotFields.METADATA),
                        ofSome)
                .collect(Collectors.toSet());
    }

    @Override
    public Optional<Quote> quote(Site site, Form form, Values values, Account from) {
        return Optional.of(new PolkadotPreparer(rpc(site), form, from, values).quote());
    }

    @Override
    public Set<String> listed(Form form) {
        return Stream.concat(HeldAssets.listed(form).stream(), StateChoices.listed(form).stream())
                .collect(Collectors.toSet());
    }

    @Override
    public List<Choice> choices(Site site, Form form, String field, String address) {
        if (field.equals(Field.ASSET)) {
            return HeldAssets.choices(balances(site, address, Values.NONE));
        }
        StateChoices choices = new StateChoices(storage(site), site.network().coin(), address);
        return Answer.understood(() -> choices.of(form, field));
    }

    @Override
    public Overview overview(Site site, String address, Values values) {
        String canonical = chain.keys().canonical(site.network(), address);
        return overview(site, new SharedAccount(canonical, null, null, List.of()), values);
    }

    @Override
    public Overview overview(Site site, SharedAccount account, Values values) {
        return PolkadotOverview.of(site, storage(site), account);
    }

    private Storage storage(Site site) {
        Rpc rpc = rpc(site);
        return new BlockState(rpc, rpc.bestHash()).storage();
    }

    @Override
    public Prepared prepare(Site site, Form form, Values values, Account from, DeviceState.@Nullable Ready device) {
        return new PolkadotPreparer(rpc(site), form, from, values).prepare(device);
    }

    /**
     * Supplies what the node itself would put into the payload: its runtime, and the block that the era points at.
     * One that has expired points at a block of an earlier era, and must verify too, or it could not be looked up.
     */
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
        Network network = rpc.site().network();
        return LongStream.iterate(birth, block -> block >= 0, block -> block - trace.period())
                .limit(MOST_ERAS)
                .mapToObj(rpc::knownHash)
                .flatMap(Optional::stream)
                .map(hash -> values.with(PolkadotFields.BLOCK_HASH, hash))
                .filter(anchored ->
                        chain.verify(signed, new Options(network, anchored)).valid())
                .findFirst()
                .orElseGet(() -> values.with(PolkadotFields.BLOCK_HASH, rpc.blockHash(Math.max(0, birth))));
    }

    /** A node would run a transaction a second time if it emptied its account and that has been funded since. */
    @Override
    public Status send(Site site, Signed signed, Values values) {
        if (!tracked(site, signed, values).keepsAlive()) {
            Status status = status(site, signed, values);
            if (status.stage() == Status.Stage.CONFIRMED || status.failure() != Status.Failure.NONE) {
                return status;
            }
        }
        return Node.super.send(site, signed, values);
    }

    @Override
    public void submit(Site site, Signed signed, Values values) {
        JsonNode reply = site.call("author_submitExtrinsic", signed.text());
        if (reply.at("/error/code").asInt() == PoolErrors.ALREADY_IMPORTED) {
            return;
        }
        Optional<NodeException> refusal = PoolErrors.refusal(reply.path("error"));
        if (refusal.isPresent()) {
            throw refusal.get();
        }
        if (!Rpc.hash(Rpc.result(reply)).equals(signed.id())) {
            throw NodeException.garbled();
        }
    }

    @Override
    public Status status(Site site, Signed signed, Values values) {
        Tracked tracked = tracked(site, signed, values);
        Status status = new Tracker(rpc(site), signed.text(), tracked).status();
        return tracked.approves() ? Outcomes.ofApproval(status) : status;
    }

    /** A bare extrinsic is verified here once more, since a guess at its block or runtime could make it seem dead. */
    private Tracked tracked(Site site, Signed signed, Values given) {
        NetworkGuide guide = chain.guide(site.network());
        if (signed.context() != null) {
            return guide.tracked(signed, given);
        }
        Input text = Input.of(signed.text());
        Values values = complete(() -> site, text, given);
        if (!chain.verify(text, new Options(site.network(), values)).valid()) {
            throw new InputException(
                    "not-traceable",
                    "This extrinsic does not fit the node's present runtime and recent blocks, so it cannot be looked up.",
                    "Give the signed file that it came from, or look its id up in an explorer.");
        }
        return guide.tracked(signed, values);
    }

    @Override
    public Optional<String> explorer(Network network, String transactionId) {
        return chain.guide(network).explorer().map(site -> site + "/extrinsic/" + transactionId);
    }

    private Rpc rpc(Site site) {
        return new Rpc(site, chain.guide(site.network()));
    }
}
