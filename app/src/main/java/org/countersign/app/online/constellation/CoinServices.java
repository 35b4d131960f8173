package org.countersign.app.online.constellation;

import java.math.BigInteger;
import java.util.Optional;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Site;
import org.countersign.chains.Coin;
import org.countersign.chains.Signed;
import org.countersign.chains.constellation.ConstellationFields;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Json;

/**
 * The services that keep one coin's books. DAG and each token have their own L0 and L1, and share the explorer.
 *
 * @param metagraph a token's metagraph id; empty for DAG, and for a token known only by its ticker
 */
record CoinServices(Site site, boolean token, String metagraph) {
    static final String L0 = "l0";
    static final String METAGRAPH_L0 = "metagraph-l0";
    static final String METAGRAPH_L1 = "metagraph-l1";

    private static final String READY = "Ready";

    static CoinServices ofDag(Site site) {
        return new CoinServices(site, false, "");
    }

    /** For the coin that a form or the options name. */
    static CoinServices chosen(Site site, Values values) {
        boolean token = !coin(site, values).equals(site.network().coin());
        return new CoinServices(
                site,
                token,
                values.optional(ConstellationFields.METAGRAPH)
                        .map(id -> address(site, id))
                        .orElse(""));
    }

    /** Only a token's transfer has a context. */
    static CoinServices of(Site site, Signed signed) {
        return new CoinServices(site, signed.context() != null, metagraphOf(signed));
    }

    static String metagraphOf(Signed signed) {
        String context = signed.context();
        return context == null ? "" : Json.parse(context).path("metagraphId").asText();
    }

    static Coin coin(Site site, Values values) {
        return site.chain().forms(site.network()).get(0).coin(values, site.network());
    }

    String l1() {
        return token ? ofToken(METAGRAPH_L1) : Node.MAIN;
    }

    private String ofToken(String role) {
        return metagraph.isEmpty() || borrows(role) ? role : Node.roleOfToken(role, metagraph);
    }

    /** Whether the token has no URL of its own, and takes one that was saved with no token's name. */
    boolean borrows(String role) {
        return !metagraph.isEmpty() && !site.has(Node.roleOfToken(role, metagraph)) && site.has(role);
    }

    NodeException notKnownToServe() {
        return new NodeException(
                "node-wrong-token",
                "The node at " + site.host(l1())
                        + " is not saved for this token, and the explorer does not confirm that it serves it.",
                "Set this token's own URLs under Settings, or give --node " + Node.roleOfToken(METAGRAPH_L1, metagraph)
                        + "=URL.");
    }

    /** A node that is joining or leaving its cluster answers from old data. A load balancer may not offer this route. */
    void checkReady(String role) {
        Answer answer = site.get(role, "/node/info");
        String state = answer.isOk() ? answer.json().path("state").asText(READY) : READY;
        if (!state.equals(READY)) {
            throw NodeException.stale(site.host(role), "its state is " + NodeException.quote(state) + ", not ready");
        }
    }

    Balance balance(String owner, Coin coin) {
        String role = token ? ofToken(METAGRAPH_L0) : L0;
        checkReady(role);
        Answer answer = site.get(role, (token ? "/currency/" : "/dag/") + address(site, owner) + "/balance");
        if (answer.isNotFound()) {
            // An unknown address has a balance of 0, so this is about the node.
            throw new NodeException(
                    "node-error",
                    "The node has no balances: it has no snapshot yet, or is not an L0 node of " + coin.ticker() + ".",
                    "Check its URL, or try again later.");
        }
        BigInteger units = BigInteger.valueOf(Answer.whole(answer.ok(), "balance"));
        return new Balance(
                coin,
                units,
                units,
                "Transfers that are still waiting are not counted."
                        + (borrows(METAGRAPH_L0)
                                ? " The node is not saved for this token, and may serve another."
                                : ""));
    }

    Reference lastReference(String sender) {
        return Reference.read(site.get(l1(), "/transactions/last-reference/" + address(site, sender))
                .ok());
    }

    boolean isWaiting(String id) {
        Answer answer = site.get(l1(), "/transactions/" + id);
        return !answer.isNotFound() && answer.ok().path("hash").asText().equals(id);
    }

    /** The explorer knows a token only by its metagraph id. */
    Optional<Explorer> explorer() {
        return site.has(Explorer.ROLE) && (!token || !metagraph.isEmpty())
                ? Optional.of(new Explorer(site, token ? "/currency/" + metagraph : ""))
                : Optional.empty();
    }

    private static String address(Site site, String typed) {
        return site.chain().keys().canonical(site.network(), typed);
    }
}
