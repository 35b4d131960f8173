package org.countersign.chains;

/** What {@link Chain#open} found. */
public sealed interface Reading {
    /** The request, for a caller that can only sign. What takes no more signatures is refused. */
    Request request();

    record Signable(Request request) implements Reading {}

    /** Something that takes no more signatures, with the words for whoever wanted to sign it. */
    record AlreadySigned(String cause, String nextStep) implements Reading {
        /** The code of the refusal. */
        public static final String CODE = "already-signed";

        public static final AlreadySigned TRANSACTION =
                new AlreadySigned("This transaction is already signed.", "Verify or broadcast it instead.");

        @Override
        public Request request() {
            throw new InputException(CODE, cause, nextStep);
        }
    }
}
