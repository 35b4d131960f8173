package org.countersign.app.online.polkadot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.app.online.NodeException;
import org.countersign.chains.polkadot.node.NodeState;
import org.countersign.chains.polkadot.node.Query;
import org.countersign.chains.polkadot.node.Storage;

/** The state at one block, asked for in portions that public nodes accept. */
record BlockState(Rpc rpc, String blockHash) implements NodeState {
    /** The most that a node gives at once. */
    private static final int KEYS_A_PAGE = 1000;

    private static final int VALUES_A_CALL = 250;
    private static final int MOST_KEYS = 20_000;

    /** Fetches the runtime's metadata, unless that is kept already. */
    Storage storage() {
        return new Storage(rpc.guide().runtime(rpc.runtimeWithMetadata(blockHash)), this);
    }

    @Override
    public Map<String, byte[]> values(List<String> keys) {
        Map<String, byte[]> values = new HashMap<>();
        for (int start = 0; start < keys.size(); start += VALUES_A_CALL) {
            values.putAll(rpc.values(keys.subList(start, Math.min(keys.size(), start + VALUES_A_CALL)), blockHash));
        }
        return values;
    }

    @Override
    public List<String> keys(String prefix) {
        List<String> keys = new ArrayList<>();
        List<String> page;
        do {
            page = rpc.keys(prefix, KEYS_A_PAGE, keys.isEmpty() ? null : keys.get(keys.size() - 1), blockHash);
            keys.addAll(page);
            if (keys.size() > MOST_KEYS || !page.stream().allMatch(key -> key.startsWith(prefix))) {
                throw NodeException.garbled();
            }
        } while (page.size() >= KEYS_A_PAGE);
        return keys;
    }

    @Override
    public <T> Optional<T> ask(Query<T> query) {
        return rpc.ask(query, blockHash);
    }

    @Override
    public List<String> extrinsics(long block) {
        return rpc.knownHash(block).flatMap(rpc::extrinsics).orElse(List.of());
    }
}
