package org.countersign.chains.polkadot.codec;

import org.countersign.chains.InputException;

/** The two refusals that every part of this chain can make. */
public final class Refusals {
    private Refusals() {}

    public static InputException tooLarge(String cause) {
        return new InputException("too-large", cause, "Split it into smaller transactions.");
    }

    public static InputException unsupported(String cause) {
        return new InputException("unsupported", cause, "It cannot be signed with the Polkadot app as it stands.");
    }
}
