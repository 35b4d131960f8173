package org.countersign.app.online.polkadot;

import java.nio.file.Path;
import java.time.Clock;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.testing.Trip;
import org.countersign.chains.Chain;
import org.countersign.chains.Shelf;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests against a fake Westend Asset Hub share. */
abstract class WestendTrip {
    static final String NETWORK = "westend-asset-hub";
    static final String SENDER = "5FXeJWGAwR7qfs6nq6yR7qmEhuqBBfRsz6Z6EpgECrhGvszT";
    static final Chain CHAIN = new PolkadotChain(Shelf.inMemory(), Clock.systemUTC());
    static final String RECIPIENT = address("ab".repeat(32));
    static final long WND = 1_000_000_000_000L;

    final FakeNode server = new FakeNode();
    final FakeSubstrate node = new FakeSubstrate(server, SmallRuntime.WESTEND, NETWORK);
    Path folder;
    Trip trip;
    private int computers;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        trip = new Trip(folder, "polkadot", NETWORK, server.url());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    static String address(String key) {
        return CHAIN.keys().address(CHAIN.network(NETWORK), HexFormat.of().parseHex(key));
    }

    Cli.Run pay(String amount, String... more) {
        return trip.prepare(
                Stream.concat(Stream.of("--from", SENDER, "--to", RECIPIENT, "--amount", amount), Stream.of(more))
                        .toArray(String[]::new));
    }

    /** A computer with nothing saved, so that it must ask the node. */
    Trip elsewhere() {
        return new Trip(folder.resolve("elsewhere-" + computers++), "polkadot", NETWORK, server.url());
    }
}
