package org.countersign.app.online.constellation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Endpoints;
import org.countersign.app.online.Movement;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Prepared;
import org.countersign.app.online.Quote;
import org.countersign.app.online.Site;
import org.countersign.app.online.Status;
import org.countersign.chains.Account;
import org.countersign.chains.Network;
import org.countersign.chains.Signed;
import org.countersign.chains.constellation.ConstellationFields;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** Constellation's REST APIs. The main service is DAG's L1, which takes transfers. */
public final class ConstellationNode implements Node {
    private static final int REFUSED = 400;

    @Override
    public Map<String, String> services(Network network) {
        return Endpoints.of(ConstellationNode.class, network).firstOfEach();
    }

    @Override
    public Map<String, List<String>> endpoints(Network network) {
        return Endpoints.of(ConstellationNode.class, network).services();
    }

    @Override
    public Optional<String> notice(Network network) {
        return Endpoints.of(ConstellationNode.class, network).notice();
    }

    @Override
    public List<String> tokenRoles() {
        return List.of(CoinServices.METAGRAPH_L1, CoinServices.METAGRAPH_L0);
    }

    @Override
    public void checkNetwork(Site site) {
        // No answer of a node names its network. Preparing asks the explorer about the parent instead.
        // Which nodes must be up to date depends on the coin, so each is checked where it is used.
    }

    @Override
    public List<Balance> balances(Site site, String address, Values values) {
        CoinServices chosen = CoinServices.chosen(site, values);
        Balance dag = CoinServices.ofDag(site).balance(address, site.network().coin());
        return chosen.token() ? List.of(dag, chosen.balance(address, CoinServices.coin(site, values))) : List.of(dag);
    }

    @Override
    public Optional<List<Movement>> activity(Site site, String address) {
        return Optional.of(new ExplorerActivity(site, address).read());
    }

    @Override
    public Set<String> fills(Form form) {
        return Set.of(ConstellationFields.PARENT_ORDINAL, ConstellationFields.PARENT_HASH);
    }

    @Override
    public Optional<Quote> quote(Site site, Form form, Values values, Account from) {
        return Optional.of(new ConstellationPreparer(site, values).quote(form, from));
    }

    @Override
    public Prepared prepare(Site site, Form form, Values values, Account from, DeviceState.@Nullable Ready device) {
        return new ConstellationPreparer(site, values).prepare(form, from, device);
    }

    @Override
    public void submit(Site site, Signed signed, Values values) {
        String id = requireNonNull(signed.id());
        CoinServices services = CoinServices.of(site, signed);
        TransferLookUp lookUp = new TransferLookUp(services, signed, values);
        checkNode(services, lookUp);
        Answer answer = site.postJson(services.l1(), "/transactions", signed.text());
        if (answer.status() == REFUSED) {
            // A node refuses a transfer that it already has as it would a rival.
            if (lookUp.isKnownToWait()) {
                return;
            }
            if (NodeRefusals.mayMeanSent(answer) && lookUp.isOrdinalUsed()) {
                throw new NodeException(
                        "node-error",
                        "The node has already accepted this transfer or another in its place, and only the explorer can show which.",
                        "Look it up in a few minutes.");
            }
            throw NodeRefusals.explain(answer, id);
        }
        JsonNode reply = answer.ok();
        if (!Answer.text(reply.has("data") ? reply.path("data") : reply, "hash").equals(id)) {
            throw new NodeException(
                    "node-garbled", "The node answered with another transaction's id.", "Use another node.");
        }
    }

    private static void checkNode(CoinServices services, TransferLookUp lookUp) {
        try {
            services.checkReady(services.l1());
            if (services.borrows(CoinServices.METAGRAPH_L1) && !lookUp.isOnThisLedger()) {
                throw services.notKnownToServe();
            }
        } catch (NodeException e) {
            throw e.beforeSending();
        }
    }

    @Override
    public Status status(Site site, Signed signed, Values values) {
        return new TransferLookUp(CoinServices.of(site, signed), signed, values).status();
    }

    @Override
    public Optional<String> explorer(Network network, String transactionId) {
        return Endpoints.of(ConstellationNode.class, network).page("/transactions/" + transactionId);
    }

    /** A token's transfers are on its metagraph's pages, so one known only by its ticker has no link. */
    @Override
    public Optional<String> explorer(Network network, Signed signed) {
        if (signed.context() == null) {
            return Node.super.explorer(network, signed);
        }
        String metagraph = CoinServices.metagraphOf(signed);
        return metagraph.isEmpty()
                ? Optional.empty()
                : Endpoints.of(ConstellationNode.class, network)
                        .page("/metagraphs/" + metagraph + "/transactions/" + signed.id());
    }
}
