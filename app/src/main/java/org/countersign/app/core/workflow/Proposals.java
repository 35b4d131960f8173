package org.countersign.app.core.workflow;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.countersign.app.core.Intake;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.Sharing;
import org.countersign.chains.Signed;
import org.countersign.chains.Verification;

/** Finds a multisig's call in one signer's transaction, so that another can approve it. */
public final class Proposals {
    public record Found(Network network, Sharing.Proposal proposal) {
        /** The user's first account that is a signer, other than the one whose transaction this is. */
        public Optional<String> coSigner(SharedAccount account) {
            return account.signers().stream()
                    .filter(signer -> account.isOwn(signer) && !signer.equals(proposal.sender()))
                    .findFirst();
        }

        /** The values for the approval's form. */
        public Map<String, String> approvalBy(SharedAccount account) {
            Map<String, String> values = new HashMap<>(proposal.approval().values());
            coSigner(account).ifPresent(signer -> values.put(Sharing.SIGNER, signer));
            return values;
        }
    }

    private Proposals() {}

    /** Empty too for a signature that is not valid. */
    public static Optional<Found> in(Intake.Opened opened) {
        if (opened instanceof Intake.Unsigned unsigned) {
            Request request = unsigned.request();
            return opened.chain()
                    .sharing()
                    .flatMap(sharing -> sharing.proposal(request))
                    .map(found -> new Found(request.network(), found));
        }
        Verification verification = ((Intake.Checked) opened).verification();
        return Optional.ofNullable(verification.signed())
                .filter(any -> verification.valid())
                .flatMap(signed -> in(opened.chain(), verification.review().network(), signed));
    }

    public static Optional<Found> in(Batch batch, Batch.Item item) {
        return item instanceof Batch.SignedItem done
                ? in(batch.chain(), batch.network(), done.signed())
                : in(((Batch.Waiting) item).unsigned());
    }

    private static Optional<Found> in(Chain chain, Network network, Signed signed) {
        return chain.sharing()
                .flatMap(sharing -> sharing.proposal(network, signed))
                .map(found -> new Found(network, found));
    }
}
