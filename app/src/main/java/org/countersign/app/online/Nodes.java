package org.countersign.app.online;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.countersign.app.online.constellation.ConstellationNode;
import org.countersign.app.online.polkadot.PolkadotNode;
import org.countersign.app.online.solar.SolarNode;
import org.countersign.app.online.stellar.StellarNode;
import org.countersign.chains.Chain;

/** The one place that names every chain's node. */
public final class Nodes {
    private Nodes() {}

    public static Node of(Chain chain) {
        Map<String, Supplier<Node>> nodes = new HashMap<>();
        nodes.put("solar", SolarNode::new);
        nodes.put("stellar", StellarNode::new);
        nodes.put("polkadot", () -> new PolkadotNode(chain));
        nodes.put("constellation", ConstellationNode::new);
        return requireNonNull(nodes.get(chain.id()), chain.id()).get();
    }
}
