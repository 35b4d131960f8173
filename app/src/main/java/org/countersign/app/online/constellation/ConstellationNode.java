package org.countersign.app.online.constellation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Prepared;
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
        String host = "-" + network.id() + ".constellationnetwork.io";
        Map<String, String> services = new LinkedHashMap<>();
        services.put(MAIN, "https://l1-lb" + host);
        services.put(CoinServices.L0, "https://l0-lb" + host);
        services.put(CoinServices.EXPLORER, "https://be" + host);
        services.put(CoinServices.METAGRAPH_L1, "");
        services.put(CoinServices.METAGRAPH_L0, "");
        return services;
    }

    @Override
    public void checkNetwork(Site site) {
        // No answer of a node names its network. Preparing asks the explorer about the parent instead.
    }

    @Override
    public List<Balance> balances(Site site, String address, Values values) {
        CoinServices chosen = CoinServices.chosen(site, values);
        Balance dag = CoinServices.ofDag(site).balance(address, site.network().coin());
        return chosen.token() ? List.of(dag, chosen.balance(address, CoinServices.coin(site, values))) : List.of(dag);
    }

    @Override
    public Set<String> fills(Form form) {
        return Set.of(ConstellationFields.PARENT_ORDINAL, ConstellationFields.PARENT_HASH);
    }

    @Override
    public Prepared prepare(Site site, Form form, Values values, Account from, DeviceState.@Nullable Ready device) {
        return new ConstellationPreparer(site, values).prepare(form, from, device);
    }

    @Override
    public void submit(Site site, Signed signed, Values values) {
        String id = requireNonNull(signed.id());
        CoinServices services = CoinServices.of(site, signed);
        Answer answer = site.postJson(services.l1(), "/transactions", signed.text());
        if (answer.status() == REFUSED) {
            // A node refuses a transfer that is already in its queue as it would a rival.
            if (!isKnownToWait(services, id)) {
                throw NodeRefusals.explain(answer, id);
            }
            return;
        }
        JsonNode reply = answer.ok();
        if (!Answer.text(reply.has("data") ? reply.path("data") : reply, "hash").equals(id)) {
            throw new NodeException(
                    "node-garbled", "The node answered with another transaction's id.", "Use another node.");
        }
    }

    private static boolean isKnownToWait(CoinServices services, String id) {
        try {
            return services.isWaiting(id);
        } catch (NodeException unanswered) {
            return false;
        }
    }

    @Override
    public Status status(Site site, Signed signed, Values values) {
        String id = requireNonNull(signed.id());
        CoinServices services = CoinServices.of(site, signed);
        if (services.hasExplorer() ? isKnownToWait(services, id) : services.isWaiting(id)) {
            return new Status(Status.Stage.PENDING, "Waiting in the node's queue.");
        }
        if (!services.hasExplorer()) {
            return new Status(
                    Status.Stage.UNTRACKED,
                    "It is not in the node's queue. Only the explorer can tell whether it was accepted, and that needs the metagraph id.");
        }
        return services.confirmed(id)
                .map(record -> new Status(
                        Status.Stage.CONFIRMED,
                        "Confirmed in snapshot " + Answer.whole(record, "snapshotOrdinal") + "."))
                .orElseGet(() -> new Status(
                        Status.Stage.UNSEEN,
                        "It is not seen in the node's queue, nor yet in the explorer, which can lag."));
    }

    @Override
    public Optional<String> explorer(Network network, String transactionId) {
        return Optional.of("https://" + network.id() + ".dagexplorer.io/transactions/" + transactionId);
    }
}
