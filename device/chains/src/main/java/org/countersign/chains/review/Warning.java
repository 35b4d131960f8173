package org.countersign.chains.review;

/** Something to know before signing. The code is stable, for programs. */
public record Warning(Severity severity, String code, String message) {
    /** Gravest first. */
    public enum Severity {
        /** Can lose funds or the account; the window wants it acknowledged. */
        DANGER,
        CAUTION,
        NOTE
    }
}
