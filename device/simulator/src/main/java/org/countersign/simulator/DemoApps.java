package org.countersign.simulator;

import java.util.ArrayList;
import java.util.List;
import org.countersign.simulator.constellation.ConstellationApp;
import org.countersign.simulator.polkadot.PolkadotApp;
import org.countersign.simulator.solar.SolarApp;
import org.countersign.simulator.stellar.StellarApp;

/** The one place that names every app of the demo device. */
public final class DemoApps {
    private DemoApps() {}

    public static List<InstalledApp> newest() {
        List<InstalledApp> apps = new ArrayList<>();
        apps.add(SolarApp.installed(SolarApp.NEWEST));
        apps.add(StellarApp.installed());
        apps.addAll(PolkadotApp.installed());
        apps.add(ConstellationApp.installed(ConstellationApp.NEWEST).onlyForNanos());
        return List.copyOf(apps);
    }
}
