package org.countersign.chains.stellar;

import java.util.Base64;
import java.util.HexFormat;
import java.util.Set;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Signed;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** A Soroban authorization entry on a chosen network. */
final class AuthorizationRequest extends Signable {
    private final AuthorizationEntry entry;

    AuthorizationRequest(AuthorizationEntry entry, StellarNetwork network) {
        super(Instruction.AUTHORIZATION, network, "", entry.preimage(network));
        this.entry = entry;
    }

    @Override
    boolean needsBlindSigning() {
        return true;
    }

    @Override
    AppReview onDevice(@Nullable Account signer, Set<AppReview.Setting> settings) {
        return AppReview.authorization(payload(), settings);
    }

    @Override
    String explain(Sheet sheet, @Nullable Account signer) {
        Authorization.Credentials credentials = entry.credentials();
        credentials.explain(sheet.text("Network", sheet.network().label()));
        String clause = entry.root().explain(sheet, "");
        credentials.slots().forEach(slot -> explainSlot(sheet, slot));
        entry.signatures().outer().forEach(finding -> finding.explain(sheet));
        sheet.deviceNote("The Ledger does not show on whose behalf the authorization is given.")
                .review()
                .slot(credentials.address().toString(), "nonce " + credentials.nonce());
        if (signer != null) {
            explainSigner(sheet, keyOf(signer));
        }
        int further = entry.root().descendants();
        return "Authorize anyone who holds this, on behalf of " + credentials.address() + ", to " + clause
                + (further == 0 ? "" : " and make " + Text.count(further, "further call"))
                + " on the " + sheet.network().label() + " until ledger " + credentials.lastLedger() + ".";
    }

    private static void explainSlot(Sheet sheet, Authorization.Slot slot) {
        if (slot.depth() > 0) {
            sheet.address("Delegate at level " + slot.depth(), slot.address());
        }
        if (!slot.isEmpty() && EntrySignatures.of(slot).isEmpty()) {
            sheet.code("Signature in its own form", slot.signature().text());
        }
    }

    private void explainSigner(Sheet sheet, Address key) {
        Address account = entry.slotOf(key).address();
        sheet.address("Signing key", key);
        if (account.equals(key)) {
            return;
        }
        sheet.caution(
                "co-signing",
                key + " is not " + account + ". Its signature counts only if it is a signer of that account.");
        if (entry.credentials().type() == Authorization.ADDRESS) {
            sheet.danger(
                    "unbound-authorization",
                    "This kind of signature does not cover the address, so it also authorizes these calls for " + key
                            + " itself, and for any other account that this key can sign for.");
        }
    }

    @Override
    public String unsigned() {
        return Base64.getEncoder().encodeToString(entry.bytes());
    }

    @Override
    public void checkSigner(Account signer) {
        entry.signatures().checkNewSigner(keyOf(signer), stellarNetwork());
        if (entry.besides(keyOf(signer)).size() >= Envelope.MOST_SIGNATURES) {
            throw new InputException(
                    "already-signed",
                    "This authorization has 20 signatures, and can hold no more.",
                    "Pass it on as it is.");
        }
    }

    @Override
    public Signed attach(Account signer, byte[] signature) {
        return new Signed(
                entry.signed(keyOf(signer), signature),
                HexFormat.of().formatHex(signature),
                null,
                TransactionRequest.EXTENSION);
    }
}
