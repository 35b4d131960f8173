package org.countersign.app.cli;

import static java.util.Objects.requireNonNull;

import org.countersign.app.core.Briefing;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Predictions;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Reviewed;
import org.countersign.app.core.workflow.SignerSearch;
import org.countersign.app.core.workflow.Signing;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.review.Review;
import org.countersign.ledger.ExplainedException;
import org.countersign.ledger.Explanation;
import picocli.CommandLine.Model.CommandSpec;

/** Takes a batch through {@link Signing} on the command line, with the key that the options or a request file name. */
final class CommandSigner {
    private static final String ALLOW_HASH = "--allow-hash-signing";

    private static final String SPLIT = "--split";

    private final Invocation call;
    private final Signing signing;
    private final Account signer;

    CommandSigner(Invocation call, Intake.Unsigned first) {
        this.call = call;
        signing = new Signing(call.workspace(), call.device().service());
        SignerSearch search = new SignerSearch(first);
        String path = call.option("--path").orElse(null);
        KeySpec key = search.key(path, call.option("--scheme").orElse(null));
        // A request that was prepared from a bare address knows no path.
        String wanted = path == null ? search.preparedFor().orElse(null) : null;
        signer = call.device()
                .withApp(
                        first.chain().keys().appsFor(key),
                        () -> search.onDevice(call.device().service(), key, wanted, step -> {}));
        if (wanted != null && !search.isAddressOf(signer, wanted) && !first.listsSigner(signer)) {
            throw InputException.wrongSigner(wanted, signer);
        }
    }

    static void declare(CommandSpec spec) {
        Flags.flag(spec, ALLOW_HASH, "If the Ledger cannot show it, sign its hash instead.");
    }

    Batch resume(Batch batch) {
        return signing.resume(batch, signer.address());
    }

    static void declareSplit(CommandSpec spec) {
        Flags.flag(
                spec,
                SPLIT,
                "If the Ledger cannot show all of a request file's payments, sign them in more transactions.");
    }

    /** The batch in smaller parts, if it needs that and the options allow it. Otherwise the offer is only made. */
    Batch splitIfAsked(Batch batch) {
        if (batch.prepared() == null) {
            return batch;
        }
        Viewpoint viewpoint = new Viewpoint(signer, call.device().ready());
        Batch parts = batch.waiting().stream()
                .flatMap(item -> signing.splitInstead(batch, signing.review(item, viewpoint)).stream())
                .findFirst()
                .orElse(null);
        if (parts == null) {
            return batch;
        }
        call.console()
                .note("The Ledger cannot show all of this. "
                        + (call.flag(SPLIT)
                                ? "It is signed as " + parts.size()
                                        + " transactions instead, each of which is paid or fails by itself."
                                : "If it was never signed anywhere, add " + SPLIT + " to sign it as " + parts.size()
                                        + " transactions that it can show."));
        return call.flag(SPLIT) ? parts : batch;
    }

    /** Signs and saves the batch's next item. */
    Batch signNext(Batch batch) {
        Batch.Waiting item = batch.next().orElseThrow();
        item.unsigned().request().checkSigner(signer);
        Reviewed reviewed = show(item);
        try {
            return sign(batch, reviewed);
        } catch (ExplainedException e) {
            Explanation words = e.explanation();
            Batch.Waiting hash = Signing.hashInstead(reviewed, e).orElseThrow(() -> e);
            if (!call.flag(ALLOW_HASH)) {
                throw new InputException(
                        words.code(), words.cause(), words.nextStep() + " To sign its hash, add " + ALLOW_HASH + ".");
            }
            call.console().note(words.cause() + " Its hash will be signed instead.");
            return sign(batch, show(hash));
        }
    }

    /** In JSON the screens are always those of the standard device, but no warning about this one is lost. */
    Briefing forJson(Batch.SignedItem item) {
        Intake.Unsigned unsigned = requireNonNull(item.unsigned());
        Review standard = Predictions.review(unsigned, new Viewpoint(signer, null), null);
        return item.shown().about(item.shown().review().showing(standard, standard.screensFor()));
    }

    private Reviewed show(Batch.Waiting item) {
        Reviewed reviewed =
                signing.review(item, new Viewpoint(signer, call.device().ready()));
        call.console().note("\n" + ReviewPrinter.text(reviewed.briefing()) + "\n");
        return reviewed;
    }

    private Batch sign(Batch batch, Reviewed reviewed) {
        Signed signed = call.device().run(progress -> signing.sign(reviewed, progress));
        Batch next = signing.save(batch, reviewed, signed);
        call.console()
                .note("Signed by " + signer.address() + ", and the signature verified."
                        + (signed.id() == null ? "" : "\nId: " + signed.id()));
        return next;
    }
}
