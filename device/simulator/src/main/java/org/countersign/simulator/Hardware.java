package org.countersign.simulator;

/** What the device lends to an app. */
public interface Hardware {
    Seed seed();

    boolean blindSigning();
}
