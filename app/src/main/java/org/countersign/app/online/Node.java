package org.countersign.app.online;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.countersign.chains.Account;
import org.countersign.chains.Network;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.Signed;
import org.countersign.chains.SigningRule;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.PaidAsset;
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

    /** The same with every public URL, in the order in which they are tried. */
    default Map<String, List<String>> endpoints(Network network) {
        Map<String, List<String>> all = new LinkedHashMap<>();
        services(network).forEach((role, url) -> all.put(role, url.isEmpty() ? List.of() : List.of(url)));
        return all;
    }

    /** The roles that each token runs for itself, on a chain where a token is known by an address. */
    default List<String> tokenRoles() {
        return List.of();
    }

    /** One token's own service, as a role for {@link Site} and {@link NodeSettings}. */
    static String roleOfToken(String role, String token) {
        return role + ":" + token;
    }

    /** What a user should know of the network's state, such as that it has closed. */
    default Optional<String> notice(Network network) {
        return Optional.empty();
    }

    /** Refuses a node that is on another network or out of date, where the API can tell. It is called before everything else. */
    void checkNetwork(Site site);

    /** The network's coin first. The values answer {@link Chain#readOptions}. */
    List<Balance> balances(Site site, String address, Values values);

    /** The account's latest activity, newest first. Absent where the chain's nodes keep no such list. */
    default Optional<List<Movement>> activity(Site site, String address) {
        return Optional.empty();
    }

    /** The ids of the form's fields that {@link #prepare} fills in when they are empty. */
    Set<String> fills(Form form);

    /** Fills the form in from the node, composes it, and checks funds and whatever else the node can tell. */
    Prepared prepare(Site site, Form form, Values values, Account from, DeviceState.@Nullable Ready device);

    /** The fee of a form with {@link Field#payments}, whether or not the account can afford them. */
    default Optional<Quote> quote(Site site, Form form, Values values, Account from) {
        return Optional.empty();
    }

    /** What the account has of one asset that a form pays. */
    default Balance holding(Site site, String address, Values values, PaidAsset asset) {
        return balances(site, address, values).stream()
                .filter(balance -> balance.coin().equals(asset.coin()))
                .reduce((coin, token) -> token)
                .orElseGet(() -> new Balance(asset.coin(), BigInteger.ZERO, BigInteger.ZERO, ""));
    }

    /** Who may sign for the accounts that must approve these transactions, on a chain with {@link Chain#cosigning}. */
    default List<SigningRule> signingRules(Site site, List<String> transactions) {
        return List.of();
    }

    /** Adds what {@link Chain#verify} needs for a signed text that came with no {@link Signed#context}. */
    default Values complete(Supplier<Site> site, Input signed, Values values) {
        return values;
    }

    /**
     * Returns once the node has taken a verified transaction, or says that it has it already. A clear refusal is
     * {@link NodeException#refused}; after most other failures the caller reports the outcome as unknown.
     */
    void submit(Site site, Signed signed, Values values);

    /**
     * The same as {@link #submit}, with what the node's answer tells. A refusal never makes a transaction dead, and so
     * never advises preparing it again: only a {@link Status} can.
     */
    default Status send(Site site, Signed signed, Values values) {
        submit(site, signed, values);
        return new Status(Status.Stage.PENDING, "The node accepted the transaction.");
    }

    /** Says that it is dead only on proof, since the user will then pay again. */
    Status status(Site site, Signed signed, Values values);

    /** A web page for the transaction. It is shown, never fetched. */
    Optional<String> explorer(Network network, String transactionId);

    /** The same, on a chain where the page depends on more than the id. */
    default Optional<String> explorer(Network network, Signed signed) {
        return Optional.ofNullable(signed.id()).flatMap(id -> explorer(network, id));
    }

    /** The ids of the form's fields, or of its tables' columns, that {@link #choices} has a list for. */
    default Set<String> listed(Form form) {
        return Set.of();
    }

    default List<Choice> choices(Site site, Form form, String field, String address) {
        return List.of();
    }

    default Overview overview(Site site, String address, Values values) {
        return Overview.EMPTY;
    }

    /** The same for an account of which it is known who acts for it, on a chain with {@link Chain#sharing}. */
    default Overview overview(Site site, SharedAccount account, Values values) {
        return overview(site, account.address(), values);
    }
}
