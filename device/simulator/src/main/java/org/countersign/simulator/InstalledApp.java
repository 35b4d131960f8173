package org.countersign.simulator;

import java.util.function.Function;
import org.countersign.ledger.Version;

/** An app on the demo device's dashboard. */
public record InstalledApp(String name, Version version, Function<Hardware, DemoApp> start) {}
