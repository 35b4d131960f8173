package org.countersign.app.cli;

import java.util.List;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.Intake;
import org.countersign.app.files.RequestFile;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.ledger.ExplainedException;
import org.countersign.ledger.Explanation;
import picocli.CommandLine.Model.CommandSpec;

/** Reviews and signs on the command line, with the key that the options or a request file name. */
final class CommandSigner {
    private static final String ALLOW_HASH = "--allow-hash-signing";
    private static final int ACCOUNTS_SEARCHED = 20;

    /** A signature, with the review that was shown for it. */
    record Done(Briefing briefing, Signed signed) {}

    private final Invocation call;
    private final Account signer;

    CommandSigner(Invocation call, Intake.Unsigned first) {
        this.call = call;
        Chain chain = first.chain();
        Network network = first.request().network();
        RequestFile prepared = first.prepared();
        Account atPath = call.device()
                .read(chain, List.of(call.key(chain, network, prepared)))
                .get(0);
        if (prepared == null
                || !first.isPreparedForAnother(atPath)
                || call.option("--path").isPresent()) {
            signer = atPath;
            return;
        }
        // A request prepared from a bare address knows no path.
        signer = call.device()
                .run(
                        chain,
                        (wallet, progress) -> wallet.find(network, prepared.signer(), ACCOUNTS_SEARCHED, step -> {}))
                .orElseThrow(() -> InputException.wrongSigner(prepared.signer(), atPath));
    }

    static void declare(CommandSpec spec) {
        Flags.flag(spec, ALLOW_HASH, "If the Ledger cannot show it, sign its hash instead.");
    }

    Done sign(Intake.Unsigned unsigned) {
        Request request = unsigned.request();
        request.checkSigner(signer);
        try {
            return reviewAndSign(unsigned);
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
            return reviewAndSign(unsigned.with(hash));
        }
    }

    private Done reviewAndSign(Intake.Unsigned unsigned) {
        Briefing shown = call.workspace()
                .brief(unsigned, new Viewpoint(signer, call.device().ready()));
        call.console().note("\n" + ReviewPrinter.text(shown) + "\n");
        // In JSON the screens are always those of the standard device, but no warning about this one is lost.
        Briefing standard = call.workspace().brief(unsigned, new Viewpoint(signer, null));
        Briefing briefing =
                new Briefing(standard.review().with(shown.review().warnings()), shown.names(), shown.firstTime());
        Signed signed = call.device()
                .run(unsigned.chain(), (wallet, progress) -> wallet.sign(unsigned.request(), signer, progress));
        call.workspace().remember(unsigned.request(), signer, signed);
        call.console()
                .note("Signed by " + signer.address() + ", and the signature verified."
                        + (signed.id() == null ? "" : "\nId: " + signed.id()));
        return new Done(briefing, signed);
    }
}
