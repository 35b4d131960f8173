package org.countersign.app.core.workflow;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.countersign.app.core.Workspace;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Online;
import org.countersign.app.store.History;
import org.countersign.app.store.Standing;
import org.countersign.app.store.Transactions;
import org.countersign.chains.InputException;

/** Looks up unfinished transactions, each less often as it grows older. It sends nothing. */
public final class Follower {
    private static final Duration SHORTEST_GAP = Duration.ofSeconds(10);
    private static final Duration LONGEST_GAP = Duration.ofHours(1);
    private static final int AGE_PER_GAP = 10;

    private final Workspace workspace;
    private final Sending sending;
    private final Map<Long, Instant> asked = new HashMap<>();

    public Follower(Workspace workspace, Supplier<Online> online) {
        this.workspace = workspace;
        sending = new Sending(workspace, online);
    }

    /** Asks about those whose turn it is, and returns the ones whose state has changed. Blocks on the network. */
    public synchronized List<Batch.SignedItem> round() {
        Instant now = workspace.clock().instant();
        Set<String> failing = new HashSet<>();
        List<Batch.SignedItem> changed = new ArrayList<>();
        for (History.Entry entry :
                workspace.store().transactions().toFollow(now.minus(Transactions.UNSENT_MATTERS_FOR))) {
            Standing standing = requireNonNull(entry.standing());
            String network = entry.chain() + "/" + entry.network();
            if (isDue(entry, standing, now) && !failing.contains(network)) {
                asked.put(entry.id(), now);
                Optional<Batch.SignedItem> answered = lookUp(entry);
                answered.filter(item -> item.state() != standing.state()).ifPresent(changed::add);
                if (answered.isEmpty()) {
                    failing.add(network);
                }
            }
        }
        return changed;
    }

    private boolean isDue(History.Entry entry, Standing standing, Instant now) {
        Duration gap = Duration.between(standing.since(), now).dividedBy(AGE_PER_GAP);
        Duration bounded =
                gap.compareTo(SHORTEST_GAP) < 0 ? SHORTEST_GAP : gap.compareTo(LONGEST_GAP) > 0 ? LONGEST_GAP : gap;
        return !now.isBefore(asked.getOrDefault(entry.id(), Instant.EPOCH).plus(bounded));
    }

    /** Nobody waits for this, so a failure only leaves the state as it is. Look up, pressed by the user, tells why. */
    private Optional<Batch.SignedItem> lookUp(History.Entry entry) {
        try {
            Batch batch = new Journal(workspace).of(List.of(entry));
            return sending.lookUp(batch, Sending.Listener.NONE).batch().signed().stream()
                    .filter(item -> item.status() != null)
                    .findFirst();
        } catch (NodeException | InputException e) {
            return Optional.empty();
        }
    }
}
