package org.countersign.app.online;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.countersign.app.core.DemoKeys;
import org.countersign.app.core.Intake;
import org.countersign.app.core.SharedAccounts;
import org.countersign.app.core.Workspace;
import org.countersign.app.files.RequestFile;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.Signed;
import org.countersign.chains.SigningRule;
import org.countersign.chains.Verification;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.PaidAsset;
import org.countersign.chains.form.Values;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** The online half of the trip, the same on every chain. Every method blocks on the network. */
public final class Online {
    /** Longer than the 30 seconds for which Horizon holds a submission. */
    public static final Duration PATIENCE = Duration.ofSeconds(40);

    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(2);

    private final Workspace workspace;
    private final Sites sites;
    private final NodeListener listener;

    public Online(Workspace workspace, NodeSettings settings, Duration patience) {
        this(workspace, new Sites(settings, workspace.clock(), patience, Nodes::of), NodeListener.NONE);
    }

    Online(Workspace workspace, Sites sites, NodeListener listener) {
        this.workspace = workspace;
        this.sites = sites;
        this.listener = listener;
    }

    /** The same nodes, for jobs that this listener hears of. */
    public Online heardBy(NodeListener other) {
        return new Online(workspace, sites, other);
    }

    public List<Balance> balances(Chain chain, Network network, String address, Values values) {
        chain.keys().canonical(network, address);
        return at(chain, network, site -> sites.node(chain).balances(site, address, values));
    }

    /** See {@link Node#activity}. */
    public Optional<List<Movement>> activity(Chain chain, Network network, String address) {
        chain.keys().canonical(network, address);
        return at(chain, network, site -> sites.node(chain).activity(site, address));
    }

    /** Whether the account holds anything, or has any activity. */
    public boolean isUsed(Chain chain, Network network, String address) {
        chain.keys().canonical(network, address);
        Node node = sites.node(chain);
        return at(
                chain,
                network,
                site -> node.balances(site, address, Values.NONE).stream()
                                .anyMatch(balance -> balance.total().signum() > 0)
                        || !node.activity(site, address).orElse(List.of()).isEmpty());
    }

    public Overview overview(Chain chain, Network network, String address, Values values) {
        chain.keys().canonical(network, address);
        Node node = sites.node(chain);
        Optional<SharedAccount> shared =
                SharedAccounts.in(workspace.store(), chain, network).find(address);
        return at(
                chain,
                network,
                site -> shared.map(account -> node.overview(site, account, values))
                        .orElseGet(() -> node.overview(site, address, values)));
    }

    /** What one of a form's fields can be set to, for this account. */
    public List<Choice> choices(Chain chain, Form form, String field, Account from) {
        return at(chain, from.network(), site -> sites.node(chain).choices(site, form, field, from.address()));
    }

    public Optional<Quote> quote(Chain chain, Form form, Values values, Account from) {
        return at(chain, from.network(), site -> sites.node(chain).quote(site, form, values, from));
    }

    public Balance holding(Chain chain, Account from, Values values, PaidAsset asset) {
        return at(chain, from.network(), site -> sites.node(chain).holding(site, from.address(), values, asset));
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
                at(chain, from.network(), site -> sites.node(chain).prepare(site, form, values, from, device));
        Account signer = form.signer(values, from);
        boolean keyKnown = signer.address().equals(from.address())
                ? pathKnown
                : !signer.publicKey().isEmpty();
        return new RequestFile(
                chain.id(),
                from.network().id(),
                prepared.requests().stream().map(Request::unsigned).toList(),
                signer.address(),
                keyKnown ? signer.key().path().toString() : null,
                keyKnown ? signer.key().scheme() : null,
                workspace.clock().instant(),
                prepared.deadline(),
                prepared.claims(),
                prepared.rules());
    }

    public List<SigningRule> signingRules(Chain chain, Network network, List<String> transactions) {
        return at(chain, network, site -> sites.node(chain).signingRules(site, transactions));
    }

    /** Verifies what was signed, asking the node only for what the file leaves out. */
    public List<Intake.Checked> check(Intake intake, Values values) {
        Chain chain = intake.chain();
        intake.refuseIfNetworkIsOpen(values);
        Network network = intake.network().orElseGet(() -> chain.networks().get(0));
        // Most signed texts lack nothing, and then no node is asked.
        AtomicReference<@Nullable Site> opened = new AtomicReference<>();
        Supplier<Site> site = () ->
                requireNonNull(opened.updateAndGet(open -> open != null ? open : sites.open(chain, network, listener)));
        try {
            return intake.checked((input, given) -> sites.node(chain).complete(site, input, given), values);
        } finally {
            Optional.ofNullable(opened.get()).ifPresent(Site::close);
        }
    }

    /** The verified transaction; refuses anything that must not be sent. */
    public Signed sendable(Intake.Checked checked) {
        Verification verification = checked.verification();
        Signed signed = verification.signed();
        if (!verification.valid()) {
            throw new InputException(
                    "bad-signature",
                    "Countersign will not send this. " + verification.detail(),
                    "If it may have been sent before, look it up in an explorer before you pay again. Otherwise open its request, and sign that.");
        }
        if (signed == null || signed.id() == null) {
            throw new InputException(
                    "not-a-transaction",
                    "This is signed, but it is not a transaction that a node takes.",
                    "Give it to whoever asked for it.");
        }
        Network network = verification.review().network();
        if (!network.test()
                && (checked.demo()
                        || workspace.isPractice()
                        || !Collections.disjoint(
                                DemoKeys.addresses(checked.chain(), network), verification.signers()))) {
            throw new InputException(
                    "demo-on-real-network",
                    "The demo's keys are public, so its transactions go to test networks only.",
                    "Practise on a test network, or sign with your own Ledger.");
        }
        return signed;
    }

    /** Sends once. When the answer is lost or is a refusal the node is asked about the id. Nothing is ever built anew. */
    public Status broadcast(Intake.Checked checked, Values values) {
        Signed signed = sendable(checked);
        try (Site site = sites.open(checked.chain(), networkOf(checked), listener)) {
            try {
                return sites.node(checked.chain()).send(site, signed, values);
            } catch (NodeException e) {
                if (!e.leavesOutcomeOpen() && !e.isRefusal()) {
                    throw e;
                }
                return lookUpAfter(e, checked, signed, values);
            }
        }
    }

    /** A node also refuses what has already gone through, so a refusal stands only once a look-up has not found it. */
    private Status lookUpAfter(NodeException failure, Intake.Checked checked, Signed signed, Values values) {
        String cause = failure.explanation().cause();
        Status status;
        try {
            status = status(checked, values);
        } catch (NodeException | InputException noAnswer) {
            throw NodeException.outcomeUnknown(
                    failure.isRefusal()
                            ? cause + " It would also refuse one that has already gone through, and the look-up failed."
                            : cause,
                    signed);
        }
        if (status.stage() == Status.Stage.UNTRACKED && status.failure() != Status.Failure.IN_PART) {
            throw NodeException.outcomeUnknown(cause + " " + status.detail(), signed);
        }
        if (status.stage() == Status.Stage.UNSEEN) {
            throw failure.isRefusal() ? failure : NodeException.outcomeUnknown(cause, signed);
        }
        return status;
    }

    public Status status(Intake.Checked checked, Values values) {
        Signed signed = requireNonNull(checked.verification().signed());
        return at(
                checked.chain(),
                networkOf(checked),
                site -> sites.node(checked.chain()).status(site, signed, values));
    }

    /** Asks until the answer is final, the time is up or the thread is interrupted. A failed look changes nothing. */
    public Status follow(Intake.Checked checked, Values values, Status start, Duration most) {
        Status status = start;
        long end = System.nanoTime() + most.toNanos();
        try {
            while (!status.stage().isFinal() && System.nanoTime() - end < 0) {
                status = quietly(() -> status(checked, values))
                        .filter(next -> next.stage() != Status.Stage.UNSEEN)
                        .orElse(status);
                if (!status.stage().isFinal()) {
                    TimeUnit.NANOSECONDS.sleep(Math.min(BETWEEN_LOOKS.toNanos(), end - System.nanoTime()));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return status;
    }

    public static Optional<String> explorer(Intake.Checked checked) {
        return Optional.ofNullable(checked.verification().signed())
                .flatMap(signed -> Nodes.of(checked.chain()).explorer(networkOf(checked), signed));
    }

    private static Network networkOf(Intake.Checked checked) {
        return checked.verification().review().network();
    }

    private static Optional<Status> quietly(Supplier<Status> look) {
        try {
            return Optional.of(look.get());
        } catch (NodeException e) {
            return Optional.empty();
        }
    }

    private <T> T at(Chain chain, Network network, Function<Site, T> job) {
        return sites.read(chain, network, listener, job);
    }
}
