package org.countersign.app.online.constellation;

import java.util.List;
import org.countersign.app.online.Answer;
import org.countersign.app.online.NodeException;

/** A node's reasons for refusing a transfer, in plain words. Only the names in them are stable, not their punctuation. */
final class NodeRefusals {
    private record Reason(String name, String why, String nextStep) {}

    private static final String LOOK_FIRST = "Look up %s before you pay again.";
    private static final String BARRED = "The network bars this account from spending.";

    /** Those that may mean "already paid" come first, so that their advice wins. */
    private static final List<Reason> REASONS = List.of(
            new Reason(
                    "ParentOrdinalLower",
                    "Its parent is out of date: this transfer, or another in its place, has already gone through.",
                    LOOK_FIRST),
            new Reason(
                    "Conflict", "A transfer with the same parent got there first, perhaps this very one.", LOOK_FIRST),
            new Reason(
                    "HasNoMatchingParent",
                    "It does not know the parent: the node is for another network or token, or an earlier transfer was not sent.",
                    "Check the network and the token, send any earlier transfer, then send this one again."),
            new Reason(
                    "InsufficientBalance",
                    "The account does not hold enough.",
                    "Fund it, then send this transfer again."),
            new Reason(
                    "TransactionLimited",
                    "Transfers with a fee under 0.002 are rationed, or the balance covers the amount but not the fee.",
                    "Send it again later, or replace it with one that has the same parent, a fee of 0.002 and an amount that leaves room for the fee."),
            new Reason(
                    "NotSignedBySourceAddressOwner",
                    "It says that the signer is not the sender, although the signature verifies here.",
                    "Check that it is a current Constellation node."),
            new Reason(
                    "InvalidSigned",
                    "It found the signature wrong, although it verifies here.",
                    "Check that it is a current Constellation node."),
            new Reason("SameSourceAndDestinationAddress", "The recipient is the sender.", "Choose another recipient."),
            new Reason("AddressLocked", BARRED, "Ask the network's operators why."),
            new Reason("LockedAddressError", BARRED, "Ask the network's operators why."),
            new Reason(
                    "CustomValidationError",
                    "It breaks a rule of the token's metagraph.",
                    "Ask the token's issuer about it."));

    private NodeRefusals() {}

    /** Whether a node would answer so to a transfer that it has already accepted. */
    static boolean mayMeanSent(Answer refusal) {
        String words = wordsOf(refusal);
        return REASONS.stream()
                .anyMatch(reason -> reason.nextStep().equals(LOOK_FIRST) && words.contains(reason.name()));
    }

    static NodeException explain(Answer refusal, String id) {
        String words = wordsOf(refusal);
        String quoted = "It says " + NodeException.quote(words) + ".";
        return REASONS.stream()
                .filter(reason -> words.contains(reason.name()))
                .findFirst()
                .map(reason -> NodeException.refused(
                        reason.why() + " " + quoted, reason.nextStep().replace("%s", id)))
                .orElseGet(
                        () -> NodeException.refused(quoted, "Check the node's URL, and send the same transfer again."));
    }

    /** A load balancer, or a node that cannot decode the request, answers in plain text. */
    private static String wordsOf(Answer refusal) {
        try {
            List<String> messages = refusal.json().path("errors").findValuesAsText("message");
            return messages.isEmpty() ? refusal.body() : String.join("; ", messages);
        } catch (NodeException notJson) {
            return refusal.body();
        }
    }
}
