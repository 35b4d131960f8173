package org.countersign.chains.stellar;

import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Signed;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** A SEP-53 message. Its signature names no network. */
final class MessageRequest extends Signable {
    /** The same signature as Stellar's own tools write it. */
    static final String BASE64 = "signatureBase64";

    private static final String PREFIX = "Stellar Signed Message:\n";
    private static final int MOST_BYTES = 64 << 10;

    MessageRequest(byte[] message, StellarNetwork network) {
        super(Instruction.MESSAGE, network, PREFIX, message.clone());
        if (message.length > MOST_BYTES) {
            throw new InputException(
                    "too-large",
                    "The message is longer than 64 KB, more than anyone can check.",
                    "Sign a short text that gives the file's hash instead.");
        }
    }

    @Override
    boolean needsBlindSigning() {
        return false;
    }

    @Override
    AppReview onDevice(@Nullable Account signer, Set<AppReview.Setting> settings) {
        return AppReview.message(payload());
    }

    @Override
    String explain(Sheet sheet, @Nullable Account signer) {
        sheet.written("Message", new Bytes(payload()))
                .text("Length", Text.count(size(), "byte"))
                .deviceNote("The Ledger does not show which account signs.");
        if (signer != null) {
            sheet.address("Signer", keyOf(signer));
        }
        return "Sign a message of " + Text.count(size(), "byte") + ".";
    }

    @Override
    public String unsigned() {
        return Text.utf8(payload()).orElseGet(() -> HexFormat.of().formatHex(payload()));
    }

    @Override
    public void checkSigner(Account signer) {
        // Any account may sign a message.
    }

    @Override
    public Signed attach(Account signer, byte[] signature) {
        return SignedMessage.signed(
                StellarChain.ID,
                signer,
                payload(),
                signature,
                Map.of(BASE64, Base64.getEncoder().encodeToString(signature)));
    }
}
