package org.countersign.simulator;

import java.util.function.Function;
import org.countersign.ledger.Version;

/**
 * An app on the demo device's dashboard.
 *
 * @param forTouchScreens whether it exists for the touch models too
 */
public record InstalledApp(String name, Version version, Function<Hardware, DemoApp> start, boolean forTouchScreens) {
    public InstalledApp(String name, Version version, Function<Hardware, DemoApp> start) {
        this(name, version, start, true);
    }

    public InstalledApp onlyForNanos() {
        return new InstalledApp(name, version, start, false);
    }
}
