package org.countersign.app.online.solar;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Site;
import org.countersign.app.online.Status;
import org.countersign.chains.Signed;
import org.countersign.chains.text.Json;

/** Finds a transaction in the chain or in the pool, or else finds what took its nonce. */
final class SolarLookUp {
    private final Site site;
    private final String id;
    private final JsonNode ours;

    SolarLookUp(Site site, Signed signed) {
        this.site = site;
        id = requireNonNull(signed.id());
        ours = Json.parse(signed.text());
    }

    Status status() {
        return find("/transactions/")
                .map(forged -> new Status(Status.Stage.CONFIRMED, confirmedIn(forged) + "."))
                .or(() -> find("/transactions/unconfirmed/")
                        .map(pooled -> new Status(Status.Stage.PENDING, "Waiting for a block.")))
                .orElseGet(this::byNonce);
    }

    private Optional<JsonNode> find(String path) {
        Answer answer = site.get(Node.MAIN, path + id);
        if (answer.isNotFound()) {
            return Optional.empty();
        }
        JsonNode transaction = answer.ok().path("data");
        if (!Answer.text(transaction, "id").equals(id)) {
            throw NodeException.garbled();
        }
        return Optional.of(transaction);
    }

    /** A used nonce alone proves nothing: this very transaction may have been forged since it was looked for. */
    private Status byNonce() {
        String sender = site.chain().keys().address(site.network(), Json.hex(ours, "senderPublicKey"));
        long nonce = Answer.whole(ours, "nonce");
        if (Answer.whole(site.get(Node.MAIN, "/wallets/" + sender).ok().path("data"), "nonce") < nonce) {
            return new Status(
                    Status.Stage.UNSEEN,
                    "It is neither in a block nor in this node's pool, and its nonce is still free.");
        }
        return site.get(Node.MAIN, "/transactions?senderId=" + sender + "&nonce=" + nonce)
                .ok()
                .path("data")
                .valueStream()
                .filter(forged ->
                        Answer.text(forged, "sender").equals(sender) && Answer.whole(forged, "nonce") == nonce)
                .findFirst()
                .map(this::takenBy)
                .orElse(new Status(
                        Status.Stage.UNTRACKED,
                        "Its nonce has been used, but the node does not say by which transaction."));
    }

    /** Solar's signatures are random, so a transaction that is signed twice has two ids. */
    private Status takenBy(JsonNode forged) {
        String other = Answer.text(forged, "id");
        if (other.equals(id)) {
            return new Status(Status.Stage.CONFIRMED, confirmedIn(forged) + ".");
        }
        if (!other.matches("[0-9a-f]{64}")) {
            throw NodeException.garbled();
        }
        return doesTheSame(forged)
                ? new Status(
                        Status.Stage.CONFIRMED,
                        confirmedIn(forged) + " as " + other + ", which does the same with the same nonce.")
                : Status.replaced("Its nonce was used by " + other + ".");
    }

    private boolean doesTheSame(JsonNode forged) {
        return forged.path("type").asInt() == ours.path("type").asInt()
                && forged.path("typeGroup").asInt() == ours.path("typeGroup").asInt()
                && forged.path("memo").asText("").equals(ours.path("memo").asText(""))
                && forged.path("asset").equals(ours.path("asset"))
                && (ours.has("asset")
                        || forged.path("amount")
                                .asText()
                                .equals(ours.path("amount").asText()));
    }

    private static String confirmedIn(JsonNode forged) {
        return "Confirmed in block " + Answer.whole(forged, "blockHeight");
    }
}
