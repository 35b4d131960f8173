package org.countersign.app.online.polkadot;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FakeNode;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.testing.polkadot.ReferenceState;
import org.countersign.chains.testing.polkadot.SmallRuntime;

/** A fake Westend Asset Hub on the runtime for shared accounts, where three of the demo device's keys share a multisig. */
public final class FakeSharedHub implements AutoCloseable {
    public static final String NETWORK = WestendTrip.NETWORK;
    public static final String RECIPIENT = WestendTrip.RECIPIENT;

    /** In the reference state, Ann is its proxy. */
    public static final String PROXIED = WestendTrip.address("77".repeat(32));

    public static final SmallRuntime RUNTIME = SmallRuntime.WESTEND.shared();

    final FakeNode server = new FakeNode();
    final FakeSubstrate node = new FakeSubstrate(server, RUNTIME, NETWORK);

    public String url() {
        return server.url();
    }

    /** The first three accounts of the demo device. */
    public static List<JsonNode> signers(Path scratch) {
        return new Cli(scratch)
                .json("", "address", "--chain", "polkadot", "--network", NETWORK, "--device", "demo", "--count", "3")
                .ok()
                .path("addresses")
                .valueStream()
                .toList();
    }

    /** As it has always been. */
    public void fund(String address, long coins) {
        node.change(chain ->
                chain.state(0).accounts.put(key(address), new FakeState.Account(0, 0, coins * WestendTrip.WND, 0, 0)));
    }

    /** Stake, votes and proxies, from the reference vectors. */
    public void holdReferenceState() {
        ReferenceState.storage().forEach(node::stores);
    }

    public int timesPaid(String recipient) {
        return node.timesPaid(recipient);
    }

    FakeState.Account account(String address) {
        List<FakeState.Account> found = new ArrayList<>();
        node.change(chain -> found.add(chain.state(chain.best).accounts.get(key(address))));
        return found.get(0);
    }

    static String key(String address) {
        PolkadotChain chain = (PolkadotChain) WestendTrip.CHAIN;
        return HexFormat.of().formatHex(chain.guide(chain.network(NETWORK)).account(address));
    }

    @Override
    public void close() {
        server.close();
    }
}
