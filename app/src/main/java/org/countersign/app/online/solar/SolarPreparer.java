package org.countersign.app.online.solar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.countersign.chains.solar.SolarFields.FEE;
import static org.countersign.chains.solar.SolarFields.NONCE;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Prepared;
import org.countersign.app.online.Quote;
import org.countersign.app.online.Site;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Request;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Row;
import org.countersign.chains.solar.SolarFields;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** Fills in a Solar form from a node, and checks what only a node knows. */
final class SolarPreparer {
    private static final int SIGNATURE = 64;

    private final Site site;
    private final Form form;
    private final DeviceState.@Nullable Ready device;

    SolarPreparer(Site site, Form form, DeviceState.@Nullable Ready device) {
        this.site = site;
        this.form = form;
        this.device = device;
    }

    Prepared prepare(Values typed, Account account) {
        AccountState wallet = AccountState.read(site, account.address());
        if (wallet.record().path("attributes").hasNonNull("secondPublicKey")) {
            throw new InputException(
                    "second-signature",
                    "This account needs a second signature, which the Solar app cannot make.",
                    "Use the wallet that holds its second key.");
        }
        Account from = account.publicKey().isEmpty() ? withKey(account, wallet) : account;
        Values values = typed.has(NONCE) ? typed : typed.with(NONCE, Long.toString(wallet.nextNonce()));
        List<Request> requests = withLiveFee(values, from);
        List<JsonNode> transactions =
                requests.stream().map(request -> Json.parse(request.unsigned())).toList();
        transactions.forEach(transaction -> checkVote(transaction.path("asset").path("votes"), wallet));
        wallet.balance()
                .checkCovers(transactions.stream().map(AccountState::cost).reduce(BigInteger.ZERO, BigInteger::add));
        return new Prepared(
                requests,
                List.of(
                        new Row(
                                "Spendable balance",
                                site.network().coin().format(wallet.balance().spendable())),
                        new Row("Next nonce", Long.toString(wallet.nextNonce()))),
                null);
    }

    Quote quote(Values typed, Account account) {
        Account from =
                account.publicKey().isEmpty() ? withKey(account, AccountState.read(site, account.address())) : account;
        // The nonce has a fixed size, so any will do.
        BigInteger fee = withLiveFee(typed.with(NONCE, "1"), from).stream()
                .map(request -> BigInteger.valueOf(Answer.whole(Json.parse(request.unsigned()), "fee")))
                .reduce(BigInteger.ZERO, BigInteger::add);
        return new Quote(site.network().coin(), fee, Quote.Kind.EXACT, List.of());
    }

    /** A transaction names its sender by public key, which a node learns only from the account's first one. */
    private Account withKey(Account account, AccountState wallet) {
        if (!wallet.record().hasNonNull("publicKey")) {
            throw new InputException(
                    "no-public-key",
                    "This account has never sent anything, so the node does not know its public key.",
                    "Export the account from the computer with the Ledger, and import it here.");
        }
        byte[] key = Answer.understood(() -> Json.hex(wallet.record(), "publicKey"));
        if (!Answer.understood(() -> site.chain().keys().address(site.network(), key))
                .equals(account.address())) {
            throw NodeException.garbled();
        }
        return new Account(account.key(), key, account.address());
    }

    /** The form knows the formula's usual figures; this node may ask for more. */
    private List<Request> withLiveFee(Values values, Account from) {
        List<Request> requests = form.compose(values, from, device);
        JsonNode fees = SolarNode.configuration(site).path("pool").path("dynamicFees");
        JsonNode addons = fees.path("addonBytes");
        String type = form.id().replace("cancel-", "");
        if (!fees.path("enabled").asBoolean() || !addons.has(type) || type.equals("burn")) {
            return requests;
        }
        long rate = Math.max(
                Answer.whole(fees, "minFeePool"), fees.path("minFeeBroadcast").asLong());
        Coin coin = site.network().coin();
        Values raised = values;
        BigInteger highest = BigInteger.ZERO;
        for (int index = 0; index < requests.size(); index++) {
            Request request = requests.get(index);
            BigInteger least = BigInteger.valueOf(Answer.whole(addons, type))
                    .add(BigInteger.valueOf((request.payload().length + SIGNATURE + 1) / 2))
                    .multiply(BigInteger.valueOf(rate));
            if (least.compareTo(BigInteger.valueOf(Answer.whole(Json.parse(request.unsigned()), "fee"))) > 0) {
                raised = raised.with(SolarFields.feeOf(index), coin.plain(least));
                highest = highest.max(least);
            }
        }
        if (highest.signum() == 0) {
            return requests;
        }
        if (values.has(FEE)) {
            throw values.refuse(
                    FEE, "fee-too-low", "The node asks for a higher fee.", "Raise it to " + coin.format(highest) + ".");
        }
        return form.compose(raised, from, device);
    }

    /** The rules of a node's vote handler. A producer that has resigned may still be voted for. */
    private void checkVote(JsonNode votes, AccountState wallet) {
        JsonNode present = wallet.record().path("votingFor");
        boolean same = votes.isObject()
                && votes.size() == present.size()
                && votes.propertyStream()
                        .allMatch(vote -> vote.getValue().asDouble()
                                == present.path(vote.getKey()).path("percent").asDouble(-1));
        if (same) {
            throw new InputException(
                    "bad-vote",
                    votes.isEmpty()
                            ? "This account has no vote to cancel."
                            : "This account already votes in exactly this way.",
                    "There is nothing to do.");
        }
        votes.propertyStream().map(Map.Entry::getKey).forEach(this::checkProducer);
    }

    private void checkProducer(String name) {
        Answer answer = site.get(Node.MAIN, "/delegates/" + URLEncoder.encode(name, UTF_8));
        if (answer.isNotFound()) {
            throw new InputException("bad-vote", name + " is not a block producer.", "Check the name.")
                    .at(SolarFields.VOTES);
        }
        if (SolarVotes.isRefused(answer.ok().path("data"))) {
            throw new InputException(
                            "bad-vote",
                            name + " runs no node that the network knows of, so nodes refuse votes for it.",
                            "Choose another block producer.")
                    .at(SolarFields.VOTES);
        }
    }
}
