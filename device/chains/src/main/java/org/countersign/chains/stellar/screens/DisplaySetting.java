package org.countersign.chains.stellar.screens;

/** The display settings that are off on a new device. The host cannot read them. */
public enum DisplaySetting {
    TRANSACTION_SOURCE,
    SEQUENCE_AND_NONCE,
    PRECONDITIONS
}
