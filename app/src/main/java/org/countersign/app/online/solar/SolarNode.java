package org.countersign.app.online.solar;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Choice;
import org.countersign.app.online.Endpoints;
import org.countersign.app.online.Movement;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Overview;
import org.countersign.app.online.Prepared;
import org.countersign.app.online.Quote;
import org.countersign.app.online.Site;
import org.countersign.app.online.Status;
import org.countersign.chains.Account;
import org.countersign.chains.Network;
import org.countersign.chains.Signed;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.solar.SolarFields;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** A Solar core node's REST API. */
public final class SolarNode implements Node {
    private static final String MAINNET_HASH = "16db20c30c52d53638ca537ad0ed113408da3ae686e2c4bfa7e315d4347196dc";
    private static final String TESTNET_HASH = "72db1365ae549683980a8e29ff744c6d4d9920c3cd215e462f40a58da3f13dce";

    @Override
    public Map<String, String> services(Network network) {
        return Endpoints.of(SolarNode.class, network).firstOfEach();
    }

    @Override
    public Map<String, List<String>> endpoints(Network network) {
        return Endpoints.of(SolarNode.class, network).services();
    }

    @Override
    public Optional<String> notice(Network network) {
        return Endpoints.of(SolarNode.class, network).notice();
    }

    @Override
    public void checkNetwork(Site site) {
        if (!Answer.text(configuration(site), "nethash").equals(site.network().test() ? TESTNET_HASH : MAINNET_HASH)) {
            throw NodeException.wrongNetwork(site.network());
        }
        // A node behind a proxy may not offer its status.
        Answer status = site.get(MAIN, "/node/status");
        if (!status.isNotFound() && !status.ok().at("/data/synced").asBoolean()) {
            throw NodeException.stale(site.host(MAIN), "it is not in step with the network");
        }
    }

    static JsonNode configuration(Site site) {
        return site.get(MAIN, "/node/configuration").ok().path("data");
    }

    @Override
    public List<Balance> balances(Site site, String address, Values values) {
        return List.of(AccountState.read(site, address).balance());
    }

    @Override
    public Optional<List<Movement>> activity(Site site, String address) {
        return Optional.of(new SolarActivity(site, address).read());
    }

    @Override
    public Set<String> fills(Form form) {
        return Set.of(SolarFields.NONCE, SolarFields.FEE);
    }

    @Override
    public Optional<Quote> quote(Site site, Form form, Values values, Account from) {
        return Optional.of(new SolarPreparer(site, form, null).quote(values, from));
    }

    @Override
    public Prepared prepare(Site site, Form form, Values values, Account from, DeviceState.@Nullable Ready device) {
        return new SolarPreparer(site, form, device).prepare(values, from);
    }

    @Override
    public Overview overview(Site site, String address, Values values) {
        return SolarVotes.overview(site, address);
    }

    @Override
    public Set<String> listed(Form form) {
        return form.id().equals(SolarVotes.VOTE_FORM) ? Set.of(SolarFields.PRODUCER) : Set.of();
    }

    @Override
    public List<Choice> choices(Site site, Form form, String field, String address) {
        return field.equals(SolarFields.PRODUCER) ? SolarVotes.producers(site) : List.of();
    }

    @Override
    public void submit(Site site, Signed signed, Values values) {
        Answer answer = site.postJson(MAIN, "/transactions", "{\"transactions\":[" + signed.text() + "]}");
        if (answer.status() / 100 == 4) {
            throw NodeException.refused(
                    "It says "
                            + NodeException.quote(answer.json().path("message").asText()) + ".",
                    "Send this same transaction to another node.");
        }
        // A refusal comes with HTTP 200 too. Only the id among the accepted ones is success.
        JsonNode reply = answer.ok();
        if (lists(reply, "accept", signed)) {
            return;
        }
        JsonNode errors = reply.path("errors").path(requireNonNull(signed.id()));
        JsonNode error = errors.isArray() ? errors.path(0) : errors;
        if (error.isMissingNode() && !lists(reply, "invalid", signed) && !lists(reply, "excess", signed)) {
            throw NodeException.garbled();
        }
        if (!error.path("type").asText().equals("ERR_DUPLICATE")) {
            throw refusal(error);
        }
    }

    private static boolean lists(JsonNode reply, String list, Signed signed) {
        return reply.path("data")
                .path(list)
                .valueStream()
                .anyMatch(id -> id.asText().equals(signed.id()));
    }

    /** Nothing on Solar expires, so a refused transaction stays valid until another takes its nonce. */
    private static NodeException refusal(JsonNode error) {
        String words = error.has("message")
                ? " It says " + NodeException.quote(error.path("message").asText()) + "."
                : "";
        String replace = " Give it this one's nonce, so that only one of the two can go through.";
        return switch (error.path("type").asText()) {
            case "ERR_APPLY" ->
                NodeException.refused(
                        "It does not fit the account as it stands: its nonce, balance or vote." + words,
                        "Send any earlier transaction first, or fund the account, and then send this same one again.");
            case "ERR_BAD_DATA" ->
                NodeException.refused(
                        "It found the data or the signature wrong." + words,
                        "Check that the node is a current Solar node.");
            case "ERR_LOW_FEE", "ERR_POOL_FULL" ->
                NodeException.refused(
                        "The fee is too low for it.",
                        "Send it again later, or make a replacement with a higher fee." + replace);
            case "ERR_COOLDOWN" ->
                new NodeException(
                        "node-cooldown",
                        "The node got this same transaction less than 30 seconds ago.",
                        "Wait, then look it up.");
            case "ERR_WRONG_NETWORK" ->
                NodeException.refused("It is for another network.", "Use a node of the transaction's network.");
            case "ERR_TOO_LARGE" -> NodeException.refused("It is too large.", "Make a smaller replacement." + replace);
            case "ERR_OFFLINE" ->
                NodeException.refused(
                        "It votes for a block producer that runs no node." + words,
                        "Make a replacement without that one." + replace);
            case "ERR_EXCEEDS_MAX_COUNT", "ERR_PENDING" ->
                NodeException.refused(
                        "Earlier transactions of this account are still waiting.",
                        "Send it again when they have confirmed.");
            default ->
                NodeException.refused("It cannot take it now." + words, "Send the same transaction again later.");
        };
    }

    @Override
    public Status status(Site site, Signed signed, Values values) {
        return new SolarLookUp(site, signed).status();
    }

    @Override
    public Optional<String> explorer(Network network, String transactionId) {
        return Endpoints.of(SolarNode.class, network).page("/transaction/" + transactionId);
    }
}
