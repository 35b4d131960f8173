package org.countersign.chains.polkadot.metadata;

import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.codec.Refusals;

/** The bounds on what is decoded. */
public final class SizeLimits {
    /** What the app holds on every model: a payload and its proof together, or a wrapped message. */
    public static final int BYTES = 16_384;

    static final int DEPTH = 100;
    static final int VALUES = 20_000;

    private SizeLimits() {}

    public static void checkSize(int bytes) {
        if (bytes > BYTES) {
            throw Refusals.tooLarge("This takes " + bytes + " bytes, but the Ledger holds " + BYTES
                    + " for a transaction and its proof together.");
        }
    }

    static InputException metadataTooLarge() {
        return new InputException(
                "too-large",
                "The metadata describes far more than any runtime has.",
                "Check that you chose the right file.");
    }
}
