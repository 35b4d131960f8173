package org.countersign.app.cli;

import org.countersign.app.online.NodeException;
import org.countersign.chains.BadSignatureException;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.ExplainedException;
import org.countersign.ledger.Explanation;

/** Exit codes, which are a promise to scripts. */
final class Exit {
    static final int DONE = 0;
    static final int NOT_VALID = 1;
    static final int BAD_INPUT = 2;
    static final int DEVICE = 3;
    static final int REJECTED = 4;
    static final int NODE = 5;
    static final int BUG = 70;

    /** The user said no on the device. */
    static final class Rejected extends ExplainedException {
        Rejected() {
            super(new Explanation(
                    "rejected", "Rejected on the Ledger.", "What it showed was neither signed nor confirmed."));
        }
    }

    private Exit() {}

    static int of(ExplainedException failure) {
        if (failure instanceof BadSignatureException) {
            return NOT_VALID;
        }
        if (failure instanceof DeviceException) {
            return DEVICE;
        }
        if (failure instanceof NodeException) {
            return NODE;
        }
        return failure instanceof Rejected ? REJECTED : BAD_INPUT;
    }
}
