package org.countersign.app.store;

import java.util.Locale;

/** How an address came into the store. */
public enum Origin {
    /** Read from a Ledger on this computer, or verified on one. */
    LEDGER,
    TYPED,
    /** From a file or a pasted list, which anyone may have written. */
    IMPORTED,
    /** It belongs to the demo device or an emulator, whose keys are public. */
    DEMO;

    /** Its name in the store and in JSON. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Origin of(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }
}
