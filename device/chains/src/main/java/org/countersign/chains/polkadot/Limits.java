package org.countersign.chains.polkadot;

import org.countersign.chains.InputException;

/** What the Ledger app can take, and the bounds on our own decoding. */
final class Limits {
    /** For a payload and its proof together, or a wrapped message, on every model. */
    static final int BYTES = 16_384;

    static final int ITEMS = 255;
    /** The app's display code numbers items with a signed byte. */
    static final int DRAWABLE_ITEMS = 128;
    /** Beyond this many bytes, a hash is signed in their place. */
    static final int SIGNED_WHOLE = 256;

    static final int DEPTH = 100;
    /** The depth that the app's own tests allow. A device's limit is its stack, which differs by model. */
    static final int TESTED_DEPTH = 50;

    static final int VALUES = 20_000;

    private Limits() {}

    static void checkSize(int bytes) {
        if (bytes > BYTES) {
            throw tooLarge("This takes " + bytes + " bytes, but the Ledger holds " + BYTES
                    + " for a transaction and its proof together.");
        }
    }

    static InputException tooLarge(String cause) {
        return new InputException("too-large", cause, "Split it into smaller transactions.");
    }

    static InputException unsupported(String cause) {
        return new InputException("unsupported", cause, "It cannot be signed with the Polkadot app as it stands.");
    }

    static InputException metadataTooLarge() {
        return new InputException(
                "too-large",
                "The metadata describes far more than any runtime has.",
                "Check that you chose the right file.");
    }
}
