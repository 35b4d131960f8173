package org.countersign.app.online;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.countersign.chains.Network;
import org.countersign.chains.Signed;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.ExplainedException;
import org.countersign.ledger.Explanation;
import org.jspecify.annotations.Nullable;

/** A node could not be reached, answered wrongly, or said no. */
public final class NodeException extends ExplainedException {
    private static final int LONGEST_QUOTE = 300;
    private static final String REFUSED = "node-refused";
    private static final String RATE_LIMITED = "node-rate-limited";
    private static final String OUTCOME_UNKNOWN = "outcome-unknown";

    /** Failures after which this attempt is certain not to have delivered a transaction. */
    private static final Set<String> CERTAIN =
            Set.of(REFUSED, "node-unreachable", RATE_LIMITED, "node-wrong-network", "node-stale");

    private final @Nullable Duration retryAfter;

    public NodeException(String code, String cause, String nextStep) {
        this(new Explanation(code, cause, nextStep), null);
    }

    private NodeException(Explanation explanation, @Nullable Duration retryAfter) {
        super(explanation);
        this.retryAfter = retryAfter;
    }

    /** The next step keeps to this transaction, or to one with its nonce: the refused one may still go through later. */
    public static NodeException refused(String why, String nextStep) {
        return new NodeException(REFUSED, "The node refused the transaction. " + why, nextStep);
    }

    /** For a node whose answers would be out of date. The reason is a clause, as in "it is still catching up". */
    public static NodeException stale(String host, String reason) {
        return new NodeException(
                "node-stale", "The node at " + host + " is out of date: " + reason + ".", "Wait, or use another node.");
    }

    static NodeException outcomeUnknown(String cause, Signed signed) {
        return new NodeException(
                OUTCOME_UNKNOWN,
                "The transaction may or may not have gone through. " + cause,
                "Look up " + signed.id()
                        + ", or send this same signed transaction again. Do not make a new payment: both could go through.");
    }

    public static NodeException garbled() {
        return new NodeException(
                "node-garbled",
                "The node's answer made no sense.",
                "Check that the URL is this chain's API, or use another node.");
    }

    public static NodeException wrongNetwork(Network wanted) {
        return new NodeException(
                "node-wrong-network", "The node is not on " + wanted.label() + ".", "Set the URL of a node that is.");
    }

    static NodeException unreachable(String host) {
        return new NodeException(
                "node-unreachable",
                "No connection could be made to " + host + ".",
                "Check your network, the proxy and the node's URL.");
    }

    static NodeException slow(String host) {
        return new NodeException("node-timeout", host + " took too long to answer.", "Try again, or use another node.");
    }

    static NodeException dropped(String host) {
        return new NodeException(
                "node-dropped", "The connection to " + host + " broke off.", "Try again, or use another node.");
    }

    static NodeException rateLimited(String host, @Nullable Duration retryAfter) {
        return new NodeException(
                new Explanation(
                        RATE_LIMITED,
                        host + " says that it is getting too many requests.",
                        "Wait a minute, or use another node."),
                retryAfter);
    }

    static NodeException oversized(String host) {
        return new NodeException(
                "node-oversized", "The answer from " + host + " is far larger than any real one.", "Use another node.");
    }

    /** A node's own words, fit to be shown. */
    public static String quote(String nodesWords) {
        return "\"" + Visible.line(nodesWords.substring(0, Math.min(nodesWords.length(), LONGEST_QUOTE))) + "\"";
    }

    /** The same failure in a check that comes before a submission, where it cannot have delivered anything. */
    public NodeException beforeSending() {
        Explanation words = explanation();
        return leavesOutcomeOpen()
                ? new NodeException(
                        REFUSED, "Countersign held this transaction back. " + words.cause(), words.nextStep())
                : this;
    }

    boolean leavesOutcomeOpen() {
        return !CERTAIN.contains(explanation().code());
    }

    /** Whether a transaction was sent, and nothing tells what became of it. */
    public boolean isOutcomeUnknown() {
        return explanation().code().equals(OUTCOME_UNKNOWN);
    }

    public boolean isRefusal() {
        return explanation().code().equals(REFUSED);
    }

    boolean isRateLimit() {
        return explanation().code().equals(RATE_LIMITED);
    }

    Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }

    NodeException with(String sentence) {
        Explanation words = explanation();
        return new NodeException(words.code(), words.cause() + " " + sentence, words.nextStep());
    }
}
