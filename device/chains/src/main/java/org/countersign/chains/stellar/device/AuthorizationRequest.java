package org.countersign.chains.stellar.device;

import java.util.Base64;
import java.util.HexFormat;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Reading;
import org.countersign.chains.Signed;
import org.countersign.chains.stellar.codec.AuthorizationEntry;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.review.AuthorizationReview;
import org.countersign.chains.stellar.review.ReviewWriter;
import org.countersign.chains.stellar.screens.DisplaySetting;
import org.countersign.chains.stellar.screens.Prediction;
import org.countersign.chains.stellar.screens.Version5;
import org.jspecify.annotations.Nullable;

/** A Soroban authorization entry on a chosen network. */
public final class AuthorizationRequest extends StellarRequest {
    private final AuthorizationEntry entry;

    public AuthorizationRequest(AuthorizationEntry entry, StellarNetwork network) {
        super(SigningCommand.AUTHORIZATION, network, "", entry.preimage(network));
        this.entry = entry;
    }

    @Override
    boolean needsBlindSigning() {
        return true;
    }

    @Override
    Prediction onDevice(@Nullable Account signer, Set<DisplaySetting> settings) {
        return Prediction.authorization(payload(), settings);
    }

    @Override
    Prediction onVersion5(@Nullable Account signer) {
        return Version5.authorization(payload());
    }

    @Override
    UnaryOperator<String> explain(ReviewWriter out, @Nullable Account signer) {
        return new AuthorizationReview(out, entry).explain(signer == null ? null : keyOf(signer));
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
                    Reading.AlreadySigned.CODE,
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
