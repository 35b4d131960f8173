package org.countersign.simulator.testing;

import java.util.ArrayList;
import java.util.List;
import org.countersign.simulator.testing.constellation.ConstellationSample;
import org.countersign.simulator.testing.polkadot.PolkadotSample;
import org.countersign.simulator.testing.solar.SolarSample;
import org.countersign.simulator.testing.stellar.StellarSample;

/** One sample for each chain. */
public final class Samples {
    private Samples() {}

    public static List<Sample> all() {
        List<Sample> samples = new ArrayList<>();
        samples.add(SolarSample.create());
        samples.add(StellarSample.create());
        samples.add(PolkadotSample.create());
        samples.add(ConstellationSample.create());
        return samples;
    }
}
