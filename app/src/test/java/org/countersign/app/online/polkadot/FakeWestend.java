package org.countersign.app.online.polkadot;

import org.countersign.app.testing.FakeChain;
import org.countersign.app.testing.FakeNode;
import org.countersign.chains.testing.polkadot.SmallRuntime;

/** Westend Asset Hub's fake node, for tests outside this package. */
public final class FakeWestend {
    public static final String NETWORK = WestendTrip.NETWORK;
    public static final String SENDER = WestendTrip.SENDER;
    public static final String RECIPIENT = WestendTrip.RECIPIENT;

    private FakeWestend() {}

    public static FakeChain on(FakeNode server) {
        return new FakeSubstrate(server, SmallRuntime.WESTEND, NETWORK);
    }
}
