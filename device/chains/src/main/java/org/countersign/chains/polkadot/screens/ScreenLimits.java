package org.countersign.chains.polkadot.screens;

import java.util.List;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;

/** How much the Ledger app can show. */
public final class ScreenLimits {
    public static final int ITEMS = 255;

    /** The app's display code numbers items with a signed byte. */
    public static final int DRAWABLE_ITEMS = 128;

    /** The depth that the app's own tests allow. A device's limit is its stack, which differs by model. */
    public static final int TESTED_DEPTH = 50;

    public static final Version NEWEST = new Version(100, 0, 25);
    public static final List<Model> MODELS =
            List.of(Model.NANO_S_PLUS, Model.NANO_X, Model.STAX, Model.FLEX, Model.NANO_GEN5);

    private ScreenLimits() {}
}
