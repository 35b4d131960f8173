package org.countersign.chains.stellar.review;

import java.util.function.UnaryOperator;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.AuthorizationPreimage;
import org.countersign.chains.stellar.effects.ContractEffects;
import org.jspecify.annotations.Nullable;

/** Everything that the signature of an authorization's preimage allows. */
public record PreimageReview(ReviewWriter out, AuthorizationPreimage preimage) {
    /** Adds every field, effect and warning, and returns the words that go around the headline. */
    public UnaryOperator<String> explain(@Nullable Address signer) {
        Address named = preimage.address();
        out.effects(ContractEffects.of(preimage, signer))
                .text("Network", out.network().label());
        if (named != null) {
            out.address("On behalf of", named);
        }
        out.text("Valid until ledger", preimage.lastLedger()).text("Nonce", preimage.nonce());
        new ContractRows(out).tree(preimage.root(), "");
        if (signer != null) {
            out.address("Signing key", signer);
        }
        warn(named, signer);
        Address account = named != null ? named : signer;
        if (account != null) {
            out.review().slot(account.toString(), "nonce " + preimage.nonce());
        }
        return headline -> "authorize anyone who holds this" + (named == null ? "" : ", on behalf of " + named + ",")
                + " to " + headline + " on the " + out.network().label() + " until ledger " + preimage.lastLedger();
    }

    private void warn(@Nullable Address named, @Nullable Address signer) {
        if (named == null) {
            out.caution(
                    "unbound-authorization",
                    "This does not say on whose behalf it is signed. It authorizes these calls for the signing key's own account, and for any other account that the key can sign for.");
        } else if (signer != null && !signer.equals(named)) {
            out.caution(
                    "co-signing",
                    signer + " is not " + named + ". Its signature counts only if it is a signer of that account.");
        }
        if (preimage.lastLedger() == 0) {
            out.willFail("Its last ledger is 0, so it has expired already");
        }
    }
}
