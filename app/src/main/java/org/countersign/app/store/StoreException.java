package org.countersign.app.store;

import org.countersign.ledger.ExplainedException;
import org.countersign.ledger.Explanation;

/** The store cannot be read or written. */
public final class StoreException extends ExplainedException {
    StoreException(String code, String cause, String nextStep) {
        super(new Explanation(code, cause, nextStep));
    }
}
