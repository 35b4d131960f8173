package org.countersign.chains.stellar.device;

import java.util.Base64;
import java.util.HexFormat;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.countersign.chains.Account;
import org.countersign.chains.Signed;
import org.countersign.chains.stellar.codec.AuthorizationPreimage;
import org.countersign.chains.stellar.review.PreimageReview;
import org.countersign.chains.stellar.review.ReviewWriter;
import org.countersign.chains.stellar.screens.DisplaySetting;
import org.countersign.chains.stellar.screens.Prediction;
import org.countersign.chains.stellar.screens.Version5;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/** An authorization's preimage. The result is the signature alone, in Base64, which its maker puts into the entry. */
public final class PreimageRequest extends StellarRequest {
    private final AuthorizationPreimage preimage;

    public PreimageRequest(AuthorizationPreimage preimage) {
        super(SigningCommand.AUTHORIZATION, preimage.network(), "", preimage.bytes());
        this.preimage = preimage;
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
        return new PreimageReview(out, preimage).explain(signer == null ? null : keyOf(signer));
    }

    @Override
    public String unsigned() {
        return Base64.getEncoder().encodeToString(preimage.bytes());
    }

    @Override
    public void checkSigner(Account signer) {
        // Any key may be one of an account's signers.
    }

    /** The key and the preimage go along as context, since a signature alone cannot be checked. */
    @Override
    public Signed attach(Account signer, byte[] signature) {
        return new Signed(
                Base64.getEncoder().encodeToString(signature),
                HexFormat.of().formatHex(signature),
                null,
                "txt",
                Json.compact(
                        Json.object().put("address", keyOf(signer).toString()).put("preimage", unsigned())));
    }
}
