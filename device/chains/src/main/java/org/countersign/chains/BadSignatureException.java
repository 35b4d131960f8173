package org.countersign.chains;

import org.countersign.ledger.ExplainedException;
import org.countersign.ledger.Explanation;

/** The device returned a signature that does not verify. It is not kept, here or anywhere. */
public final class BadSignatureException extends ExplainedException {
    public BadSignatureException() {
        super(new Explanation(
                "bad-signature",
                "The Ledger's signature does not match what you reviewed, so it was thrown away.",
                "Close other wallet programs, update the app on the Ledger and try again."));
    }
}
