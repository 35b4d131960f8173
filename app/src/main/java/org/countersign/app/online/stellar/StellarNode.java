package org.countersign.app.online.stellar;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Signed;
import org.countersign.chains.SigningRule;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.PaidAsset;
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
        return Endpoints.of(StellarNode.class, network).firstOfEach();
    }

    @Override
    public Map<String, List<String>> endpoints(Network network) {
        return Endpoints.of(StellarNode.class, network).services();
    }

    @Override
    public Optional<String> notice(Network network) {
        return Endpoints.of(StellarNode.class, network).notice();
    }

    @Override
    public void checkNetwork(Site site) {
        HorizonRoot root = new HorizonRoot(site);
        root.checkNetwork();
        root.checkFresh();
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
    public Optional<List<Movement>> activity(Site site, String address) {
        return Optional.of(new HorizonActivity(site, address).read());
    }

    @Override
    public Set<String> fills(Form form) {
        return switch (form.id()) {
            case StellarFields.FEE_BUMP_FORM -> Set.of(StellarFields.FEE);
            case StellarFields.SIGNERS_FORM ->
                Set.of(
                        StellarFields.SEQUENCE,
                        StellarFields.FEE,
                        StellarFields.PRESENT_SIGNERS,
                        StellarFields.PRESENT_THRESHOLDS);
            default -> Set.of(StellarFields.SEQUENCE, StellarFields.FEE);
        };
    }

    @Override
    public Optional<Quote> quote(Site site, Form form, Values values, Account from) {
        return Optional.of(new StellarPreparer(site, from).quote(form, values));
    }

    @Override
    public Balance holding(Site site, String address, Values values, PaidAsset asset) {
        return asset.issuer().isEmpty()
                ? balances(site, address, values).get(0)
                : HeldAssets.issued(site, address, asset);
    }

    @Override
    public Prepared prepare(Site site, Form form, Values values, Account from, DeviceState.@Nullable Ready device) {
        StellarPreparer preparer = new StellarPreparer(site, from);
        return switch (form.id()) {
            case StellarFields.FEE_BUMP_FORM -> preparer.prepareFeeBump(form, values, device);
            case StellarFields.SIGNERS_FORM -> preparer.prepareSigners(form, values, device);
            default -> preparer.prepare(form, values, device);
        };
    }

    @Override
    public List<SigningRule> signingRules(Site site, List<String> transactions) {
        return AccountSigners.of(site, transactions);
    }

    @Override
    public Overview overview(Site site, String address, Values values) {
        return new Overview(HorizonAccount.find(site, address).stream()
                .flatMap(account -> Stream.concat(
                        Stream.of(AccountSigners.section(account)),
                        new ClaimableBalances(site, account).section().stream()))
                .toList());
    }

    @Override
    public Set<String> listed(Form form) {
        return form.id().equals(StellarFields.CLAIM_FORM) ? Set.of(StellarFields.BALANCE_ID) : HeldAssets.listed(form);
    }

    @Override
    public List<Choice> choices(Site site, Form form, String field, String address) {
        return field.equals(StellarFields.BALANCE_ID)
                ? HorizonAccount.find(site, address)
                        .map(account -> new ClaimableBalances(site, account).choices())
                        .orElse(List.of())
                : HeldAssets.choices(site, address);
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
        Status status = send(site, signed, values);
        if (status.stage() == Status.Stage.FAILED) {
            throw NodeException.refused(status.detail(), "Look it up.");
        }
    }

    /** Horizon holds its answer until the transaction is in a ledger, and a ledger is final. */
    @Override
    public Status send(Site site, Signed signed, Values values) {
        StellarLookUp lookUp = new StellarLookUp(site, signed);
        try {
            checkMemos(site, signed);
        } catch (InputException needsMemo) {
            // It may have been sent before, and must then not be made anew.
            return Optional.of(lookUp.status())
                    .filter(status -> status.stage() != Status.Stage.UNSEEN)
                    .orElseThrow(() -> needsMemo);
        }
        Answer answer = site.postForm(MAIN, "/transactions", "tx", AccountSigners.withoutSurplus(site, signed.text()));
        Optional<NodeException> refusal = HorizonRefusals.of(answer);
        if (refusal.isEmpty()) {
            return lookUp.recorded(answer.ok());
        }
        // A failure in a ledger is answered just as a refusal is. Only this answer has the reasons in words.
        return HorizonRefusals.failedOperations(answer)
                .flatMap(reasons -> inLedger(lookUp, reasons))
                .orElseThrow(refusal::get);
    }

    private static Optional<Status> inLedger(StellarLookUp lookUp, String reasons) {
        try {
            return lookUp.inLedger()
                    .map(status -> status.stage() == Status.Stage.FAILED
                            ? new Status(Status.Stage.FAILED, status.detail() + " " + reasons)
                            : status);
        } catch (NodeException unanswered) {
            // The refusal is then looked up like any other.
            return Optional.empty();
        }
    }

    /** A transaction made elsewhere has met no such check, and the network makes none. */
    private static void checkMemos(Site site, Signed signed) {
        try {
            for (String payee : Outline.of(Input.of(signed.text())).paidWithoutMemo()) {
                HorizonAccount.find(site, payee)
                        .ifPresent(
                                account -> account.checkNeedsNoMemo(
                                        "Replace it with one that has the same sequence number, and the memo and memo type that the recipient gave you."));
            }
        } catch (NodeException e) {
            // The code says that this attempt cannot have gone through.
            throw new NodeException(
                    "node-refused",
                    "Countersign held this transaction back, as the node did not tell whether a recipient needs a memo. "
                            + e.explanation().cause(),
                    e.explanation().nextStep());
        }
    }

    @Override
    public Status status(Site site, Signed signed, Values values) {
        return new StellarLookUp(site, signed).status();
    }

    @Override
    public Optional<String> explorer(Network network, String transactionId) {
        return Endpoints.of(StellarNode.class, network).page("/tx/" + transactionId);
    }
}
