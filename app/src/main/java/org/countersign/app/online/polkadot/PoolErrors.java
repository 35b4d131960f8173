package org.countersign.app.online.polkadot;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Optional;
import org.countersign.app.online.NodeException;

/** A node's reasons for not taking a transaction. None of them proves that it never ran, or never will. */
final class PoolErrors {
    static final int ALREADY_IMPORTED = 1013;
    static final String NO_DIGEST =
            "The network's runtime was built without the hash of its metadata, so it takes nothing that a Ledger signs.";

    private static final int FIRST = 1001;
    private static final int LAST = 1099;
    private static final int INVALID = 1010;
    private static final int UNKNOWN_VALIDITY = 1011;
    private static final int BANNED = 1012;
    private static final int SAME_NONCE = 1014;
    private static final String LOOK_UP =
            "Look it up later, and make no new payment until the look-up says that this one can never go through.";
    private static final String WAIT_OUT_BAN =
            "Send this same transaction through another node, or through this one in 30 minutes.";

    private PoolErrors() {}

    /** Empty for an error that is not the pool's. */
    static Optional<NodeException> refusal(JsonNode error) {
        int code = error.path("code").asInt();
        if (code < FIRST || code > LAST) {
            return Optional.empty();
        }
        JsonNode data = error.path("data");
        String words = data.isTextual() ? data.asText() : error.path("message").asText();
        if (code == UNKNOWN_VALIDITY && data.toString().contains("CannotLookup")) {
            return Optional.of(NodeException.refused(
                    NO_DIGEST + " The node calls this CannotLookup.",
                    "Signing it anew cannot help. Wait until the network upgrades its runtime, then look this up."));
        }
        return Optional.of(
                switch (code) {
                    case INVALID -> invalid(words);
                    case SAME_NONCE -> NodeException.refused("Another transaction with its nonce is waiting.", LOOK_UP);
                    case BANNED ->
                        NodeException.refused(
                                "It has seen this transaction lately, and ignores it for up to 30 minutes.",
                                WAIT_OUT_BAN);
                    default -> other(words);
                });
    }

    /** The node gives these reasons one code, and tells them apart only in words. They decide no state. */
    private static NodeException invalid(String words) {
        String reason = words.toLowerCase(Locale.ROOT);
        if (reason.contains("signature")) {
            return NodeException.refused(
                    "It calls the signature bad. That is also its word for a transaction that has expired, was made"
                            + " before a runtime upgrade, or has the digest of wrong metadata.",
                    LOOK_UP);
        }
        if (reason.contains("outdated")) {
            return NodeException.refused("Its nonce has been used.", LOOK_UP);
        }
        if (reason.contains("ancient")) {
            return NodeException.refused(
                    "It has expired, or the node does not know the block that its life starts at.", LOOK_UP);
        }
        if (reason.contains("pay")) {
            return NodeException.refused("The account cannot pay the fee.", "Fund the account. " + WAIT_OUT_BAN);
        }
        return other(words);
    }

    private static NodeException other(String words) {
        return NodeException.refused(
                "It says " + NodeException.quote(words) + ".",
                "Send this same transaction again later, or through another node.");
    }
}
