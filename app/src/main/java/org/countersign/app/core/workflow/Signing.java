package org.countersign.app.core.workflow;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Predictions;
import org.countersign.app.core.Workspace;
import org.countersign.app.store.Store;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.SigningRule;
import org.countersign.chains.Verification;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.Wallet;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Review;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.ExplainedException;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Progress;
import org.jspecify.annotations.Nullable;

/** Reviews an item of a batch, has the Ledger sign what was reviewed, and saves the result. */
public final class Signing {
    private final Workspace workspace;
    private final DeviceService device;

    public Signing(Workspace workspace, DeviceService device) {
        this.workspace = workspace;
        this.device = device;
    }

    /** The Ledger's screens, and some warnings, depend on who signs and on which model. Blocks on the store. */
    public Reviewed review(Batch.Waiting item, Viewpoint viewpoint) {
        return review(item, viewpoint, null);
    }

    /** Lists the screens of the chosen Ledger, else of the connected one, else of the one the account was last seen on. */
    public Reviewed review(Batch.Waiting item, Viewpoint viewpoint, DeviceState.@Nullable Ready chosen) {
        Intake.Unsigned unsigned = item.unsigned();
        DeviceState.Ready listed = chosen;
        Reviewed.Basis basis = Reviewed.Basis.CHOSEN;
        if (viewpoint.device() != null && (chosen == null || chosen.equals(viewpoint.device()))) {
            basis = Reviewed.Basis.CONNECTED;
        } else if (chosen == null) {
            listed = lastSeen(workspace, unsigned, viewpoint.signer());
            basis = listed == null ? Reviewed.Basis.STANDARD : Reviewed.Basis.LAST_SEEN;
        }
        return new Reviewed(item, viewpoint, basis, workspace.brief(unsigned, viewpoint, listed));
    }

    /** The Ledger that the signer was last seen on; with no signer, that of the account the request is for. */
    public static DeviceState.@Nullable Ready lastSeen(
            Workspace workspace, Intake.Unsigned unsigned, @Nullable Account signer) {
        Store store = workspace.store();
        return Optional.ofNullable(signer)
                .map(Account::address)
                .or(new SignerSearch(unsigned)::sender)
                .flatMap(address -> store.orElse(
                        () -> store.seenLedgers().of(unsigned.chain().id(), address), Optional.empty()))
                .orElse(null);
    }

    public Operation<Signed> sign(Reviewed reviewed, Consumer<Progress> progress) {
        Intake.Unsigned unsigned = reviewed.item().unsigned();
        return new Wallet(device, unsigned.chain())
                .sign(
                        unsigned.request(),
                        reviewed.signer().orElseThrow(),
                        progress,
                        ledger -> checkWarnedFor(reviewed, ledger));
    }

    /** The Ledger can be changed for another that holds the same key, between the review and the signing. */
    private static void checkWarnedFor(Reviewed reviewed, DeviceState.Ready ledger) {
        if (reviewed.device().equals(Optional.of(ledger))) {
            return;
        }
        Review actual = reviewed.item()
                .unsigned()
                .request()
                .review(new Viewpoint(reviewed.signer().orElseThrow(), ledger));
        if (!reviewed.briefing().review().warnings().containsAll(Predictions.dangers(actual))) {
            throw new DeviceException(
                    "other-ledger",
                    "The review was not made for this " + ledger.model().label()
                            + ", which shows less than it says. Nothing was sent.",
                    "Read the review again with this Ledger connected, and then sign.");
        }
    }

    /** The same item as a bare hash, where that would get past this failure. It needs a review of its own. */
    public static Optional<Batch.Waiting> hashInstead(Reviewed reviewed, Throwable failure) {
        Batch.Waiting item = reviewed.item();
        boolean wanted = failure instanceof ExplainedException explained
                && explained.explanation().code().equals(Request.NEEDS_HASH_SIGNING);
        return item.unsigned()
                .request()
                .byHash()
                .filter(hash -> wanted)
                .map(hash -> new Batch.Waiting(item.index(), item.unsigned().with(hash)));
    }

    /**
     * Saves the signature, and the rest of the batch for later. Call it before the signature is shown. A store that
     * fails costs the history's entry, never the signature.
     */
    public Batch save(Batch batch, Reviewed reviewed, Signed signed) {
        Journal journal = new Journal(workspace);
        Batch next = batch.with(journal.keep(batch, reviewed, signed));
        reviewed.device()
                .ifPresent(ledger -> workspace
                        .store()
                        .orElse(
                                () -> {
                                    workspace
                                            .store()
                                            .seenLedgers()
                                            .noteAddress(
                                                    batch.chain().id(),
                                                    reviewed.signer()
                                                            .orElseThrow()
                                                            .address(),
                                                    ledger);
                                    return true;
                                },
                                false));
        if (batch.signed().isEmpty()) {
            journal.keepUnsigned(next, reviewed.signer().orElseThrow());
        }
        return journal.refresh(next);
    }

    /** A batch that this account left half signed goes on with the rest only. Blocks on the store. */
    public Batch resume(Batch batch, String signer) {
        Journal journal = new Journal(workspace);
        // Once a part has been signed, the undivided transactions would pay its recipients again.
        Batch begun = Splitting.of(batch)
                .filter(parts ->
                        journal.withSignatures(parts, signer).signed().stream().anyMatch(item -> !isOneOf(item, batch)))
                .orElse(batch);
        return journal.resume(begun, signer);
    }

    private static boolean isOneOf(Batch.SignedItem item, Batch batch) {
        byte[] payload = requireNonNull(item.unsigned()).request().payload();
        return batch.waiting().stream()
                .anyMatch(each -> Arrays.equals(each.unsigned().request().payload(), payload));
    }

    /**
     * The same payments in more transactions, where the Ledger cannot show all of the reviewed one. None once any of the
     * batch has been signed, since the extra parts would then pay a second time. Blocks on the store.
     */
    public Optional<Batch> splitInstead(Batch batch, Reviewed reviewed) {
        return Splitting.offer(workspace, batch, reviewed);
    }

    /** The item as it stands, if the signatures that it already has can be checked. */
    public static Optional<Intake.Checked> asAlreadySigned(Batch.Waiting item) {
        Chain chain = item.unsigned().chain();
        Request request = item.unsigned().request();
        try {
            List<SigningRule> rules = item.unsigned().rules();
            Values named = chain.cosigning()
                    .map(cosigning -> cosigning.naming(rules, Values.NONE))
                    .orElse(Values.NONE);
            Verification found = chain.verify(Input.of(request.unsigned()), new Options(request.network(), named));
            return Optional.of(new Intake.Checked(chain, found, false, rules));
        } catch (InputException hasNoSignature) {
            return Optional.empty();
        }
    }
}
