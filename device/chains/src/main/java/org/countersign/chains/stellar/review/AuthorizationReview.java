package org.countersign.chains.stellar.review;

import java.util.function.UnaryOperator;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Authorization;
import org.countersign.chains.stellar.codec.AuthorizationEntry;
import org.countersign.chains.stellar.codec.EntrySignatures;
import org.countersign.chains.stellar.effects.ContractEffects;
import org.countersign.chains.stellar.effects.ValueText;
import org.jspecify.annotations.Nullable;

/** Everything that an authorization entry allows. */
public record AuthorizationReview(ReviewWriter out, AuthorizationEntry entry) {
    /** Adds every field, effect and warning, and returns the words that go around the headline. */
    public UnaryOperator<String> explain(@Nullable Address signer) {
        Authorization.Credentials credentials = entry.credentials();
        out.effects(ContractEffects.of(entry, out.network()))
                .text("Network", out.network().label());
        ContractRows rows = new ContractRows(out);
        rows.credentials(credentials);
        rows.tree(entry.root(), "");
        credentials.slots().forEach(this::explainSlot);
        SignatureRows.explain(out, entry.signatures().outer());
        out.deviceNote("The Ledger does not show on whose behalf the authorization is given.")
                .review()
                .slot(credentials.address().toString(), "nonce " + credentials.nonce());
        if (signer != null) {
            explainSigner(signer);
        }
        return headline -> "authorize anyone who holds this, on behalf of " + credentials.address() + ", to " + headline
                + " on the " + out.network().label() + " until ledger " + credentials.lastLedger();
    }

    private void explainSlot(Authorization.Slot slot) {
        if (slot.depth() > 0) {
            out.address("Delegate at level " + slot.depth(), slot.address());
        }
        if (!slot.isEmpty() && EntrySignatures.of(slot).isEmpty()) {
            out.code("Signature in its own form", ValueText.of(slot.signature()));
        }
    }

    private void explainSigner(Address key) {
        Address account = entry.slotOf(key).address();
        out.address("Signing key", key);
        if (account.equals(key)) {
            return;
        }
        out.caution(
                "co-signing",
                key + " is not " + account + ". Its signature counts only if it is a signer of that account.");
        if (entry.credentials().type() == Authorization.ADDRESS) {
            out.danger(
                    "unbound-authorization",
                    "This kind of signature does not cover the address, so it also authorizes these calls for " + key
                            + " itself, and for any other account that this key can sign for.");
        }
    }
}
