package org.countersign.app.online;

import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;

/** Opens a network's services, and moves on to the next public node when one fails. */
final class Sites {
    private final NodeSettings settings;
    private final Clock clock;
    private final Duration patience;
    private final Function<Chain, Node> nodes;

    /** For each network, the place in its list of the node that last worked. */
    private final Map<Network, Integer> working = new ConcurrentHashMap<>();

    Sites(NodeSettings settings, Clock clock, Duration patience, Function<Chain, Node> nodes) {
        this.settings = settings;
        this.clock = clock;
        this.patience = patience;
        this.nodes = nodes;
    }

    Node node(Chain chain) {
        return nodes.apply(chain);
    }

    /** Runs a job that changes nothing, and so can be begun again on another node. */
    <T> T read(Chain chain, Network network, NodeListener listener, Function<Site, T> job) {
        return failingOver(chain, network, listener, site -> {
            try (site) {
                return job.apply(site);
            }
        });
    }

    /** The first node that answers for this network. The caller closes it. */
    Site open(Chain chain, Network network, NodeListener listener) {
        return failingOver(chain, network, listener, site -> site);
    }

    private <T> T failingOver(Chain chain, Network network, NodeListener listener, Function<Site, T> job) {
        Node node = node(chain);
        Map<String, List<String>> urls = new HashMap<>();
        node.endpoints(network).forEach((role, all) -> urls.put(role, settings.urls(chain, network, role, all)));
        settings.checkRoles(urls.keySet());
        settings.checkTokens(chain, network, node.tokenRoles());
        int count =
                Math.max(1, urls.values().stream().mapToInt(List::size).max().orElse(1));
        int first = working.getOrDefault(network, 0);
        for (int tried = 1; ; tried++) {
            int place = (first + tried - 1) % count;
            Site site = new Site(
                    chain,
                    network,
                    clock,
                    role -> at(
                            urls.computeIfAbsent(role, ofToken -> settings.urls(chain, network, ofToken, List.of())),
                            place),
                    new Route(settings.proxy(), patience, listener));
            try {
                node.checkNetwork(site);
                T result = job.apply(site);
                working.put(network, place);
                return result;
            } catch (NodeException e) {
                site.close();
                if (tried == count || e.isRefusal() || Thread.currentThread().isInterrupted()) {
                    NodeException last = tried > 1 ? e.with("The other public nodes failed too.") : e;
                    throw node.notice(network).map(last::with).orElse(last);
                }
                listener.note(e.explanation().cause() + " Trying another node.");
            } catch (RuntimeException e) {
                site.close();
                throw e;
            }
        }
    }

    private static String at(List<String> urls, int place) {
        return urls.isEmpty() ? "" : urls.get(place % urls.size());
    }
}
