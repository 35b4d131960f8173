package org.countersign.app.online.constellation;

import com.fasterxml.jackson.databind.JsonNode;
import org.countersign.app.online.Answer;
import org.countersign.app.online.NodeException;

/** A transfer's place among those of its sender, and its id. */
record Reference(long ordinal, String hash) {
    static Reference read(JsonNode json) {
        Reference reference = new Reference(Answer.whole(json, "ordinal"), hashIn(json));
        if (reference.isZeros() && reference.ordinal > 0) {
            throw NodeException.garbled();
        }
        return reference;
    }

    static String hashIn(JsonNode json) {
        String hash = Answer.text(json, "hash");
        if (!hash.matches("[0-9a-f]{64}")) {
            throw NodeException.garbled();
        }
        return hash;
    }

    /** The parent of a transfer, in its signed form or as the explorer has it. */
    static Reference parentOf(JsonNode transfer) {
        return read(transfer.path("parent"));
    }

    /** That of the explorer's record of a transfer. */
    static Reference of(JsonNode record) {
        return new Reference(parentOf(record).ordinal + 1, hashIn(record));
    }

    boolean isZeros() {
        return hash.matches("0+");
    }
}
