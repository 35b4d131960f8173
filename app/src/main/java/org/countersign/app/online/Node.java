package org.countersign.app.online;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.countersign.chains.Account;
import org.countersign.chains.Network;
import org.countersign.chains.Signed;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/**
 * How to talk to one chain's nodes. An implementation keeps no state. Trouble with the node is a {@link NodeException};
 * what the user must change, such as too large an amount, is an {@link InputException}.
 */
public interface Node {
    /** The role of a chain's only, or main, service. */
    String MAIN = "node";

    /** The services that a network needs, by role, each with its public URL or an empty text for none. */
    Map<String, String> services(Network network);

    /** Refuses a node of another network, where the API can tell. It is called before everything else. */
    void checkNetwork(Site site);

    /** The network's coin first. The values answer {@link Chain#readOptions}. */
    List<Balance> balances(Site site, String address, Values values);

    /** The ids of the form's fields that {@link #prepare} fills in when they are empty. */
    Set<String> fills(Form form);

    /** Fills the form in from the node, composes it, and checks funds and whatever else the node can tell. */
    Prepared prepare(Site site, Form form, Values values, Account from, DeviceState.@Nullable Ready device);

    /** Adds what {@link Chain#verify} needs for a signed text that came with no {@link Signed#context}. */
    default Values complete(Supplier<Site> site, Input signed, Values values) {
        return values;
    }

    /**
     * Returns once the node has taken a verified transaction, or says that it has it already. A clear refusal is
     * {@link NodeException#refused}; after most other failures the caller reports the outcome as unknown.
     */
    void submit(Site site, Signed signed, Values values);

    Status status(Site site, Signed signed, Values values);

    /** A web page for the transaction. It is shown, never fetched. */
    Optional<String> explorer(Network network, String transactionId);
}
