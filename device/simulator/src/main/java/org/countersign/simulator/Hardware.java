package org.countersign.simulator;

import org.countersign.ledger.Model;

/** What the device lends to an app. */
public interface Hardware {
    Seed seed();

    boolean blindSigning();

    default Model model() {
        return Model.NANO_S_PLUS;
    }
}
