package org.countersign.app.online;

import java.util.Set;
import org.countersign.chains.Network;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.ExplainedException;
import org.countersign.ledger.Explanation;

/** A node could not be reached, answered wrongly, or said no. */
public final class NodeException extends ExplainedException {
    private static final int LONGEST_QUOTE = 300;
    /** Failures after which a transaction is certain not to have been taken. */
    private static final Set<String> CERTAIN =
            Set.of("node-refused", "node-unreachable", "node-rate-limited", "node-wrong-network");

    public NodeException(String code, String cause, String nextStep) {
        super(new Explanation(code, cause, nextStep));
    }

    public static NodeException refused(String why, String nextStep) {
        return new NodeException("node-refused", "The node refused the transaction. " + why, nextStep);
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

    static NodeException rateLimited(String host) {
        return new NodeException(
                "node-rate-limited",
                host + " says that it is getting too many requests.",
                "Wait a minute, or use another node.");
    }

    static NodeException oversized(String host) {
        return new NodeException(
                "node-oversized", "The answer from " + host + " is far larger than any real one.", "Use another node.");
    }

    /** A node's own words, fit to be shown. */
    public static String quote(String nodesWords) {
        return "\"" + Visible.line(nodesWords.substring(0, Math.min(nodesWords.length(), LONGEST_QUOTE))) + "\"";
    }

    boolean leavesOutcomeOpen() {
        return !CERTAIN.contains(explanation().code());
    }
}
