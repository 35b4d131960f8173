package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.Intake;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.review.Review;
import org.countersign.chains.text.Json;
import org.countersign.ledger.ExplainedException;
import org.countersign.ledger.Explanation;
import picocli.CommandLine.Model.CommandSpec;

/** {@code sign}. */
final class SignCommand implements Subcommand {
    private static final String ALLOW_HASH = "--allow-hash-signing";

    /** A signature, with the review that was shown for it. */
    record Done(Briefing briefing, Signed signed) {}

    @Override
    public String name() {
        return "sign";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Review a transaction, sign it on the Ledger and verify the signature.",
                "The review goes to standard error, and the text that a node takes to standard output.",
                "Example: countersign sign --device demo docs/examples/solar-transfer.json");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        Flags.parameter(spec, "FILE", "1", "A transaction, request file or QR image; - for standard input.");
        declareHashSigning(spec);
    }

    @Override
    public Result run(Invocation call) {
        Intake intake = call.intake();
        Done done = sign(call, intake.unsigned(call.values(intake.chain().readOptions())));
        Review review = done.briefing().review();
        Signed signed = done.signed();
        ObjectNode json = Json.object()
                .put("chain", review.chain())
                .put("network", review.network().id());
        json.set("review", ReviewPrinter.json(done.briefing()));
        json.put("signed", signed.text()).put("signature", signed.signature()).put("id", signed.id());
        return new Result(json, signed.text(), signed.text(), Exit.DONE);
    }

    static void declareHashSigning(CommandSpec spec) {
        Flags.flag(spec, ALLOW_HASH, "If the Ledger cannot show it, sign its hash instead.");
    }

    static Done sign(Invocation call, Intake.Unsigned unsigned) {
        Request request = unsigned.request();
        Account signer = call.device()
                .read(unsigned.chain(), List.of(call.key(unsigned.chain(), request.network(), unsigned.prepared())))
                .get(0);
        request.checkSigner(signer);
        try {
            return sign(call, unsigned, signer);
        } catch (ExplainedException e) {
            Explanation words = e.explanation();
            Request hash = request.byHash()
                    .filter(offer -> words.code().equals(Request.NEEDS_HASH_SIGNING))
                    .orElseThrow(() -> e);
            if (!call.flag(ALLOW_HASH)) {
                throw new InputException(
                        words.code(), words.cause(), words.nextStep() + " To sign its hash, add " + ALLOW_HASH + ".");
            }
            call.console().note(words.cause() + " Its hash will be signed instead.");
            return sign(call, unsigned.with(hash), signer);
        }
    }

    private static Done sign(Invocation call, Intake.Unsigned unsigned, Account signer) {
        Briefing briefing = call.workspace().brief(unsigned, new Viewpoint(signer, null));
        call.console().note("\n" + ReviewPrinter.text(briefing) + "\n");
        Signed signed = call.device()
                .run(unsigned.chain(), (wallet, progress) -> wallet.sign(unsigned.request(), signer, progress));
        call.workspace().remember(unsigned.request(), signer, signed);
        call.console()
                .note("Signed by " + signer.address() + ", and the signature verified."
                        + (signed.id() == null ? "" : "\nId: " + signed.id()));
        return new Done(briefing, signed);
    }
}
