package org.countersign.ledger;

/** A failure in plain words. The code is stable, for programs; the sentences are for people. */
public record Explanation(String code, String cause, String nextStep) {
    public String message() {
        return cause + " " + nextStep;
    }
}
