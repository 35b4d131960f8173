package org.countersign.ledger;

/** A failure the user can act on. Any other exception is a bug of ours. */
public abstract class ExplainedException extends RuntimeException {
    private final Explanation explanation;

    protected ExplainedException(Explanation explanation) {
        super(explanation.message());
        this.explanation = explanation;
    }

    public Explanation explanation() {
        return explanation;
    }
}
