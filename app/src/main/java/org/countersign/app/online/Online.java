package org.countersign.app.online;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.countersign.app.core.DemoKeys;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.files.RequestFile;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Verification;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** The online half of the trip, the same on every chain. Every method blocks on the network. */
public final class Online {
    /** Long enough for a node that holds a submission until the next block. */
    public static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(2);

    private final Workspace workspace;
    private final NodeSettings settings;
    private final Duration patience;

    public Online(Workspace workspace, NodeSettings settings, Duration patience) {
        this.workspace = workspace;
        this.settings = settings;
        this.patience = patience;
    }

    public List<Balance> balances(Chain chain, Network network, String address, Values values) {
        chain.keys().canonical(network, address);
        return at(chain, network, site -> Nodes.of(chain).balances(site, address, values));
    }

    /** The result is a request file even on a single computer, so that both ways of working take one road. */
    public RequestFile prepare(
            Chain chain,
            Form form,
            Values values,
            Account from,
            boolean pathKnown,
            DeviceState.@Nullable Ready device) {
        Prepared prepared =
                at(chain, from.network(), site -> Nodes.of(chain).prepare(site, form, values, from, device));
        return new RequestFile(
                chain.id(),
                from.network().id(),
                prepared.requests().stream().map(Request::unsigned).toList(),
                from.address(),
                pathKnown ? from.key().path().toString() : null,
                pathKnown ? from.key().scheme() : null,
                workspace.clock().instant(),
                prepared.deadline(),
                prepared.claims());
    }

    /** Verifies what was signed, asking the node only for what the file leaves out. */
    public List<Intake.Checked> check(Intake intake, Values values) {
        Chain chain = intake.chain();
        intake.refuseIfNetworkIsOpen(values);
        Network network = intake.network().orElseGet(() -> chain.networks().get(0));
        try (Site site = site(chain, network)) {
            return intake.checked(
                    (input, given) -> Nodes.of(chain).complete(() -> checked(site), input, given), values);
        }
    }

    /** The verified transaction; refuses anything that must not be sent. */
    public Signed sendable(Intake.Checked checked) {
        Verification verification = checked.verification();
        Signed signed = verification.signed();
        if (!verification.valid()) {
            throw new InputException(
                    "bad-signature", "Nothing was sent. " + verification.detail(), "Sign the transaction again.");
        }
        if (signed == null || signed.id() == null) {
            throw new InputException(
                    "not-a-transaction",
                    "This is signed, but it is not a transaction that a node takes.",
                    "Give it to whoever asked for it.");
        }
        Network network = verification.review().network();
        String signers = verification.detail() + verification.facts();
        if (!network.test()
                && (checked.demo()
                        || workspace.isPractice()
                        || DemoKeys.addresses(checked.chain(), network).stream().anyMatch(signers::contains))) {
            throw new InputException(
                    "demo-on-real-network",
                    "The demo's keys are public, so its transactions go to test networks only.",
                    "Practise on a test network, or sign with your own Ledger.");
        }
        return signed;
    }

    /** Sends once. When the answer is lost the node is asked about the id, and nothing is ever built anew. */
    public Status broadcast(Intake.Checked checked, Values values) {
        Signed signed = sendable(checked);
        Node node = Nodes.of(checked.chain());
        return at(checked.chain(), checked.verification().review().network(), site -> {
            try {
                node.submit(site, signed, values);
                return new Status(Status.Stage.PENDING, "The node accepted the transaction.");
            } catch (NodeException e) {
                // A refusal may only mean that an earlier attempt got through.
                boolean worthAsking =
                        e.leavesOutcomeOpen() || e.explanation().code().equals("node-refused");
                Optional<Status> known = worthAsking ? quietly(() -> status(checked, values)) : Optional.empty();
                return known.filter(status -> status.stage() == Status.Stage.CONFIRMED
                                || (status.stage() == Status.Stage.PENDING && e.leavesOutcomeOpen()))
                        .orElseThrow(() -> e.leavesOutcomeOpen() ? outcomeUnknown(e, signed) : e);
            }
        });
    }

    public Status status(Intake.Checked checked, Values values) {
        Signed signed = requireNonNull(checked.verification().signed());
        return at(
                checked.chain(),
                checked.verification().review().network(),
                site -> Nodes.of(checked.chain()).status(site, signed, values));
    }

    /** Asks until the answer is final, the time is up or the thread is interrupted. A failed look changes nothing. */
    public Status follow(Intake.Checked checked, Values values, Status start, Duration most) {
        Signed signed = requireNonNull(checked.verification().signed());
        Status status = start;
        long end = System.nanoTime() + most.toNanos();
        try (Site site = site(checked.chain(), checked.verification().review().network())) {
            while (!status.stage().isFinal() && System.nanoTime() - end < 0) {
                status = quietly(() -> Nodes.of(checked.chain()).status(site, signed, values))
                        .filter(next -> next.stage() != Status.Stage.UNSEEN)
                        .orElse(status);
                if (!status.stage().isFinal()) {
                    Thread.sleep(BETWEEN_LOOKS.toMillis());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return status;
    }

    public static Optional<String> explorer(Intake.Checked checked) {
        return Optional.ofNullable(checked.verification().signed())
                .map(Signed::id)
                .flatMap(id -> Nodes.of(checked.chain())
                        .explorer(checked.verification().review().network(), id));
    }

    private static NodeException outcomeUnknown(NodeException cause, Signed signed) {
        return new NodeException(
                "outcome-unknown",
                "Outcome unknown: the transaction may or may not have gone through. "
                        + cause.explanation().cause(),
                "Look up " + signed.id()
                        + ", or send this same signed transaction again. Do not make a new payment: both could go through.");
    }

    private static Optional<Status> quietly(Supplier<Status> look) {
        try {
            return Optional.of(look.get());
        } catch (NodeException e) {
            return Optional.empty();
        }
    }

    private <T> T at(Chain chain, Network network, Function<Site, T> job) {
        try (Site site = site(chain, network)) {
            return job.apply(checked(site));
        }
    }

    private static Site checked(Site site) {
        Nodes.of(site.chain()).checkNetwork(site);
        return site;
    }

    private Site site(Chain chain, Network network) {
        Map<String, String> services = Nodes.of(chain).services(network);
        settings.checkRoles(services.keySet());
        return new Site(
                chain,
                network,
                workspace.clock(),
                role -> settings.url(chain, network, role, services.getOrDefault(role, "")),
                new Route(settings.proxy(), patience));
    }
}
