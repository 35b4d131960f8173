package org.countersign.chains.polkadot.screens;

/** How much the Ledger app can show. */
public final class ScreenLimits {
    public static final int ITEMS = 255;

    /** The app's display code numbers items with a signed byte. */
    public static final int DRAWABLE_ITEMS = 128;

    /** The depth that the app's own tests allow. A device's limit is its stack, which differs by model. */
    public static final int TESTED_DEPTH = 50;

    private ScreenLimits() {}
}
