package org.countersign.app.testing;

import org.countersign.app.online.Answer;

/** A fake node's chain, as {@link FaultDrill} works it. What it takes stays in its pool until {@link #makeBlocks}. */
public interface FakeChain {
    /** Whether the request hands the node a transaction. */
    boolean isSubmission(FakeNode.Incoming request);

    /** What the real node answers when it will not take that transaction now. */
    Answer refusal(FakeNode.Incoming submission);

    /** Runs what is in the pool, and goes on until that is final and visible. */
    void makeBlocks();

    /** As a node does when it restarts. */
    void dropPool();

    /** Empties the pool and lets so much time pass that everything made so far has expired, where anything can. */
    void passDeadlines();

    /** Whether the node ever took the transaction with this id. */
    boolean hasTaken(String id);

    /** Whether that transaction has run, with effect. */
    boolean hasRun(String id);

    int timesPaid(String recipient);
}
