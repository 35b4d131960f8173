package org.countersign.chains.polkadot.input;

import java.util.Arrays;
import java.util.function.Predicate;
import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.SigningPayload;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;

/**
 * Settles what "assetId" means. polkadot-js writes an encoded Option. txwrapper writes the asset alone: a location, or a
 * big-endian number.
 */
final class FeeAssets {
    private static final byte SOME = 1;

    private FeeAssets() {}

    /** The extensions with the fee asset as the runtime takes it, or unchanged if it takes neither reading. */
    static TransactionExtensions settled(
            TransactionExtensions given, byte[] call, Metadata metadata, boolean fromTxwrapper) {
        byte[] written = given.feeAsset();
        if (Arrays.equals(written, TransactionExtensions.noFeeAsset())
                || !metadata.layout().has(TransactionExtensions.ASSET_TIP)) {
            return given;
        }
        // What is wrong with the call must not be blamed on the asset.
        SigningPayload.checkIsOneCall(call, metadata);
        Predicate<byte[]> fits = asset -> fits(given.withFeeAsset(asset), call, metadata);
        boolean numbered = fits.test(new byte[] {SOME, -1, -1, -1, -1});
        byte[] bare = org.bouncycastle.util.Arrays.prepend(
                numbered ? org.bouncycastle.util.Arrays.reverse(written) : written, SOME);
        boolean asOption = fits.test(written);
        boolean asBare = fits.test(bare);
        if (asOption && asBare && fromTxwrapper) {
            throw new InputException(
                    "ambiguous",
                    "\"assetId\" is one asset as polkadot-js writes it, and another as txwrapper does.",
                    "Ask for the signing payload in hex.");
        }
        if (!asOption && !asBare && !numbered && written.length == Integer.BYTES) {
            throw new InputException(
                    "undecodable",
                    "The asset that pays the fee is given as a number, but this runtime takes a location.",
                    "Have it made again with the asset's location as \"assetId\", or with no fee asset.");
        }
        return asBare && !asOption ? given.withFeeAsset(bare) : given;
    }

    private static boolean fits(TransactionExtensions extensions, byte[] call, Metadata metadata) {
        try {
            SigningPayload payload = SigningPayload.decode(extensions.payload(call, metadata.layout()), metadata);
            return Arrays.equals(payload.extensions().feeAsset(), extensions.feeAsset());
        } catch (InputException otherForm) {
            return false;
        }
    }
}
