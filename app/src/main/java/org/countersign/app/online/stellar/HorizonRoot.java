package org.countersign.app.online.stellar;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Site;
import org.countersign.chains.stellar.Outline;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;

/** What Horizon says of itself. It is read once, at the start of a job, so every later answer is at least as new. */
final class HorizonRoot {
    /** About a minute's worth. */
    private static final long MOST_LEDGERS_BEHIND = 12;

    /** Ledgers close every few seconds; the rest allows for a clock that is a little fast. */
    private static final Duration OLDEST_LEDGER = Duration.ofMinutes(5);

    private final Site site;
    private final JsonNode root;

    HorizonRoot(Site site) {
        this.site = site;
        root = site.getOnce(Node.MAIN, "/").ok();
    }

    void checkNetwork() {
        if (!Answer.text(root, "network_passphrase").equals(Outline.passphrase(site.network()))) {
            throw NodeException.wrongNetwork(site.network());
        }
    }

    /** Horizon's own guard against serving old data is off by default. */
    void checkFresh() {
        long behind = number("core_latest_ledger")
                .flatMap(core -> latestLedger().map(latest -> core - latest))
                .orElse(0L);
        if (behind > MOST_LEDGERS_BEHIND) {
            throw NodeException.stale(site.host(Node.MAIN), "it is " + behind + " ledgers behind the network");
        }
        Duration age = closedAt()
                .map(closed -> Duration.between(closed, site.clock().instant()))
                .orElse(Duration.ZERO);
        if (age.compareTo(OLDEST_LEDGER) > 0) {
            throw NodeException.stale(
                    site.host(Node.MAIN),
                    "by this computer's clock, its latest ledger is " + Text.count(age.toMinutes(), "minute") + " old");
        }
    }

    Optional<Long> latestLedger() {
        return number("history_latest_ledger");
    }

    /** The network's clock. */
    Optional<Instant> closedAt() {
        return Answer.understood(
                () -> Json.optionalText(root, "history_latest_ledger_closed_at").map(Instant::parse));
    }

    private Optional<Long> number(String name) {
        return root.hasNonNull(name) ? Optional.of(Answer.whole(root, name)) : Optional.empty();
    }
}
