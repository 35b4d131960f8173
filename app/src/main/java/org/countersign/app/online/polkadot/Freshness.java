package org.countersign.app.online.polkadot;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Optional;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.chains.text.Text;

/** Refuses a node whose answers would be out of date. One that does not tell is given the benefit of the doubt. */
final class Freshness {
    /** Far longer than any pause between blocks, so that a clock that is a little wrong does no harm. */
    private static final Duration OLDEST_BLOCK = Duration.ofHours(1);

    private Freshness() {}

    static void check(Rpc rpc) {
        if (rpc.guide().closure().isPresent()) {
            return;
        }
        Optional<JsonNode> health = rpc.health();
        if (health.filter(its -> its.path("isSyncing").asBoolean()).isPresent()) {
            throw stale(rpc, "it is still catching up with the network");
        }
        // A development node has no peers, and makes blocks only when asked. So may a network that the user added.
        boolean expectsBlocks =
                health.map(its -> its.path("shouldHavePeers").asBoolean(true)).orElse(true)
                        && !rpc.guide().publicNodes().isEmpty();
        if (expectsBlocks) {
            Duration age = rpc.newestBlockTime()
                    .map(made -> Duration.between(made, rpc.site().clock().instant()))
                    .orElse(Duration.ZERO);
            if (age.compareTo(OLDEST_BLOCK) > 0) {
                throw stale(
                        rpc,
                        "by this computer's clock, its newest block is " + Text.count(age.toHours(), "hour") + " old");
            }
        }
    }

    private static NodeException stale(Rpc rpc, String reason) {
        return NodeException.stale(rpc.site().host(Node.MAIN), reason);
    }
}
