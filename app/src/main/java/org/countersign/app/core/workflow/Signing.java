package org.countersign.app.core.workflow;

import java.util.Optional;
import java.util.function.Consumer;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Verification;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.Wallet;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.ExplainedException;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Progress;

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
        return new Reviewed(item, viewpoint.signer(), workspace.brief(item.unsigned(), viewpoint));
    }

    public Operation<Signed> sign(Reviewed reviewed, Consumer<Progress> progress) {
        Intake.Unsigned unsigned = reviewed.item().unsigned();
        return new Wallet(device, unsigned.chain())
                .sign(unsigned.request(), reviewed.signer().orElseThrow(), progress);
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

    /** Call it before the signature is shown. A store that fails costs the history's entry, never the signature. */
    public Batch.SignedItem save(Reviewed reviewed, Signed signed) {
        Batch.Waiting item = reviewed.item();
        boolean saved =
                workspace.remember(item.unsigned().request(), reviewed.signer().orElseThrow(), signed);
        return new Batch.SignedItem(item.index(), item.unsigned(), reviewed.briefing(), signed, saved, null);
    }

    /** The item as it stands, if the signatures that it already has can be checked. */
    public static Optional<Intake.Checked> asAlreadySigned(Batch.Waiting item) {
        Chain chain = item.unsigned().chain();
        Request request = item.unsigned().request();
        try {
            Verification found = chain.verify(Input.of(request.unsigned()), Options.on(request.network()));
            return Optional.of(new Intake.Checked(chain, found, false));
        } catch (InputException hasNoSignature) {
            return Optional.empty();
        }
    }
}
