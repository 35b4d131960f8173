package org.countersign.chains.form;

import org.countersign.chains.Coin;

/**
 * What one row of payments is paid in.
 *
 * @param issuer empty unless the ticker alone does not tell which asset it is
 */
public record PaidAsset(Coin coin, String issuer) {
    /** The code of the refusal of an asset that the form, as it is filled in, cannot pay. */
    public static final String REFUSED = "other-asset";

    public static PaidAsset of(Coin coin) {
        return new PaidAsset(coin, "");
    }
}
