package org.countersign.app.online.stellar;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Prepared;
import org.countersign.app.online.Site;
import org.countersign.app.online.Status;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Signed;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.stellar.Outline;
import org.countersign.chains.stellar.StellarFields;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** A Horizon server. */
public final class StellarNode implements Node {
    private static final String CO_SIGNERS = "co-signers";

    @Override
    public Map<String, String> services(Network network) {
        return Map.of(MAIN, "https://horizon" + (network.test() ? "-" + network.id() : "") + ".stellar.org");
    }

    @Override
    public void checkNetwork(Site site) {
        if (!Answer.text(site.get(MAIN, "/").ok(), "network_passphrase").equals(Outline.passphrase(site.network()))) {
            throw NodeException.wrongNetwork(site.network());
        }
    }

    @Override
    public List<Balance> balances(Site site, String address, Values values) {
        Coin lumens = site.network().coin();
        return HorizonAccount.find(site, address)
                .map(account -> account.balances(lumens, HorizonAccount.baseReserve(site)))
                .orElseGet(() -> List.of(new Balance(
                        lumens,
                        BigInteger.ZERO,
                        BigInteger.ZERO,
                        "The account does not exist yet. It is created with at least 1 XLM.")));
    }

    @Override
    public Set<String> fills(Form form) {
        return Set.of(StellarFields.SEQUENCE, StellarFields.FEE);
    }

    @Override
    public Prepared prepare(Site site, Form form, Values values, Account from, DeviceState.@Nullable Ready device) {
        return new StellarPreparer(site, from).prepare(form, values, device);
    }

    /** When only co-signers have signed, the node tells whose keys to check. */
    @Override
    public Values complete(Supplier<Site> site, Input signed, Values values) {
        Optional<Outline> outline = outline(signed).filter(Outline::needsSigners);
        if (outline.isEmpty() || values.has(CO_SIGNERS)) {
            return values;
        }
        Site checked = site.get();
        return values.with(
                CO_SIGNERS,
                outline.get().accounts().stream()
                        .flatMap(address -> HorizonAccount.find(checked, address).stream())
                        .flatMap(account -> account.keyWeights().keySet().stream())
                        .distinct()
                        .collect(Collectors.joining(",")));
    }

    /** What is no envelope is left to the chain to explain. */
    private static Optional<Outline> outline(Input signed) {
        try {
            return Optional.of(Outline.of(signed));
        } catch (InputException noEnvelope) {
            return Optional.empty();
        }
    }

    @Override
    public void submit(Site site, Signed signed, Values values) {
        checkMemos(site, signed);
        Answer answer = site.postForm(MAIN, "/transactions", "tx", signed.text());
        if (!answer.isOk()) {
            HorizonRefusals.of(answer).ifPresent(refusal -> {
                throw refusal;
            });
        }
        checkId(answer.ok(), signed);
    }

    /** A transaction made elsewhere has met no such check, and the network makes none. */
    private static void checkMemos(Site site, Signed signed) {
        try {
            for (String payee : Outline.of(Input.of(signed.text())).paidWithoutMemo()) {
                HorizonAccount.find(site, payee).ifPresent(HorizonAccount::checkNeedsNoMemo);
            }
        } catch (NodeException e) {
            // The code says that nothing can have gone through.
            throw new NodeException(
                    "node-refused",
                    "Nothing was sent, as the node did not tell whether a recipient needs a memo. "
                            + e.explanation().cause(),
                    e.explanation().nextStep());
        }
    }

    @Override
    public Status status(Site site, Signed signed, Values values) {
        Answer answer = site.get(MAIN, "/transactions/" + signed.id());
        if (answer.isNotFound()) {
            return new Status(Status.Stage.UNSEEN, "The node knows this transaction in no ledger.");
        }
        JsonNode transaction = checkId(answer.ok(), signed);
        long ledger = Answer.whole(transaction, "ledger");
        if (!transaction.path("successful").isBoolean()) {
            throw NodeException.garbled();
        }
        return transaction.path("successful").asBoolean()
                ? new Status(Status.Stage.CONFIRMED, "Confirmed in ledger " + ledger + ".")
                : new Status(
                        Status.Stage.FAILED,
                        "It failed in ledger " + ledger + ". Only its fee and sequence number are spent.");
    }

    private static JsonNode checkId(JsonNode transaction, Signed signed) {
        if (!Answer.text(transaction, "hash").equals(signed.id())) {
            throw NodeException.garbled();
        }
        return transaction;
    }

    @Override
    public Optional<String> explorer(Network network, String transactionId) {
        return network.id().equals("futurenet")
                ? Optional.empty()
                : Optional.of("https://stellar.expert/explorer/" + network.id() + "/tx/" + transactionId);
    }
}
