package org.countersign.app.online.constellation;

import com.fasterxml.jackson.databind.JsonNode;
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
    static final String EXPLORER = "explorer";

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
        String context = signed.context();
        return context == null
                ? ofDag(site)
                : new CoinServices(
                        site, true, Json.parse(context).path("metagraphId").asText());
    }

    static Coin coin(Site site, Values values) {
        return site.chain().forms(site.network()).get(0).coin(values, site.network());
    }

    String l1() {
        return token ? METAGRAPH_L1 : Node.MAIN;
    }

    Balance balance(String owner, Coin coin) {
        Answer answer = site.get(
                token ? METAGRAPH_L0 : L0, (token ? "/currency/" : "/dag/") + address(site, owner) + "/balance");
        if (answer.isNotFound()) {
            // An unknown address has a balance of 0, so this is about the node.
            throw new NodeException(
                    "node-error",
                    "The node has no balances: it has no snapshot yet, or is not an L0 node of " + coin.ticker() + ".",
                    "Check its URL, or try again later.");
        }
        BigInteger units = BigInteger.valueOf(Answer.whole(answer.ok(), "balance"));
        return new Balance(coin, units, units, "Transfers that are still waiting are not counted.");
    }

    JsonNode lastReference(String sender) {
        return site.get(l1(), "/transactions/last-reference/" + address(site, sender))
                .ok();
    }

    boolean isWaiting(String id) {
        Answer answer = site.get(l1(), "/transactions/" + id);
        return !answer.isNotFound() && answer.ok().path("hash").asText().equals(id);
    }

    boolean hasExplorer() {
        return site.has(EXPLORER) && (!token || !metagraph.isEmpty());
    }

    /** The explorer's record of a confirmed transfer. */
    Optional<JsonNode> confirmed(String id) {
        if (!hasExplorer()) {
            return Optional.empty();
        }
        Answer answer = site.get(EXPLORER, (token ? "/currency/" + metagraph : "") + "/transactions/" + id);
        // Where one URL serves every role, this path may be answered from the L1's queue, which confirms nothing.
        if (answer.isNotFound() || answer.ok().has("status")) {
            return Optional.empty();
        }
        JsonNode record = answer.ok().path("data");
        if (!Answer.text(record, "hash").equals(id)) {
            throw NodeException.garbled();
        }
        return Optional.of(record);
    }

    private static String address(Site site, String typed) {
        return site.chain().keys().canonical(site.network(), typed);
    }
}
