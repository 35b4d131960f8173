package org.countersign.app.online;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.countersign.app.core.Workspace;
import org.countersign.chains.Account;
import org.countersign.chains.Network;
import org.countersign.chains.Signed;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.ledger.DeviceState;

/** A node that opens no connection and answers as the test says. At first it takes and confirms everything. */
public final class ScriptedNode implements Node {
    public static final Status CONFIRMED = new Status(Status.Stage.CONFIRMED, "In block 9.");
    public static final Status PENDING = new Status(Status.Stage.PENDING, "In the pool.");
    public static final Status UNSEEN = new Status(Status.Stage.UNSEEN, "Not found.");

    public final List<Signed> sent = new ArrayList<>();
    public final List<Signed> lookedUp = new ArrayList<>();
    public Function<Signed, Status> onSend = signed -> CONFIRMED;
    public Function<Signed, Status> onLookUp = signed -> CONFIRMED;

    /** A failure after which nothing can have been delivered. */
    public static Status unreachable(Signed signed) {
        throw NodeException.unreachable("the node");
    }

    public static Status timingOut(Signed signed) {
        throw NodeException.slow("The node");
    }

    public static Status refusing(Signed signed) {
        throw NodeException.refused("Its pool is full.", "Send it again later.");
    }

    public Online online(Workspace workspace) {
        Sites sites = new Sites(
                new NodeSettings(workspace.store(), List.of("http://127.0.0.1:9"), ""),
                workspace.clock(),
                Online.PATIENCE,
                chain -> this);
        return new Online(workspace, sites, NodeListener.NONE);
    }

    @Override
    public Status send(Site site, Signed signed, Values values) {
        sent.add(signed);
        return onSend.apply(signed);
    }

    @Override
    public Status status(Site site, Signed signed, Values values) {
        lookedUp.add(signed);
        return onLookUp.apply(signed);
    }

    @Override
    public void submit(Site site, Signed signed, Values values) {
        send(site, signed, values);
    }

    @Override
    public Map<String, String> services(Network network) {
        return Map.of(MAIN, "");
    }

    @Override
    public void checkNetwork(Site site) {}

    @Override
    public List<Balance> balances(Site site, String address, Values values) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Set<String> fills(Form form) {
        return Set.of();
    }

    @Override
    public Prepared prepare(Site site, Form form, Values values, Account from, DeviceState.Ready device) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Optional<String> explorer(Network network, String transactionId) {
        return Optional.empty();
    }
}
