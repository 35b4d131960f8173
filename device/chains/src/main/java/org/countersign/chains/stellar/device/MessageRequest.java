package org.countersign.chains.stellar.device;

import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Signed;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.effects.MessageEffects;
import org.countersign.chains.stellar.review.ReviewWriter;
import org.countersign.chains.stellar.screens.DisplaySetting;
import org.countersign.chains.stellar.screens.Prediction;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** A SEP-53 message. Its signature names no network. */
public final class MessageRequest extends StellarRequest {
    /** The same signature as Stellar's own tools write it. */
    public static final String BASE64 = "signatureBase64";

    private static final String PREFIX = "Stellar Signed Message:\n";
    private static final int MOST_BYTES = 64 << 10;

    public MessageRequest(byte[] message, StellarNetwork network) {
        super(SigningCommand.MESSAGE, network, PREFIX, message.clone());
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
    Prediction onDevice(@Nullable Account signer, Set<DisplaySetting> settings) {
        return Prediction.message(payload());
    }

    @Override
    Prediction onVersion5(@Nullable Account signer) {
        return new Prediction(Prediction.Verdict.UNREADABLE, "", List.of(), false, 0, List.of());
    }

    @Override
    UnaryOperator<String> explain(ReviewWriter out, @Nullable Account signer) {
        out.effects(MessageEffects.of(payload(), signer == null ? null : keyOf(signer)))
                .written("Message", new Bytes(payload()))
                .text("Length", Text.count(size(), "byte"))
                .deviceNote("The Ledger does not show which account signs.");
        if (signer != null) {
            out.address("Signer", keyOf(signer));
        }
        return UnaryOperator.identity();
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
                StellarNetwork.CHAIN,
                signer,
                payload(),
                signature,
                Map.of(BASE64, Base64.getEncoder().encodeToString(signature)));
    }
}
