package org.countersign.app.online.stellar;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.countersign.app.online.Answer;
import org.countersign.app.online.NodeException;

/** Horizon's refusals of a transaction, in plain words. None of them shows that it is dead. */
final class HorizonRefusals {
    private static final String LATER = "Send this same transaction again later, or use another node.";
    private static final String REPLACE =
            "Replace it with one that has the same sequence number, so that only one of the two can go through.";
    private static final String ADD_SIGNATURE =
            "Have another of the account's signers add a signature to this same transaction, then send it.";
    private static final int MOST_OPERATIONS_TOLD = 5;

    private HorizonRefusals() {}

    /** Empty for a time-out, and for any other answer that leaves open whether the transaction was taken. */
    static Optional<NodeException> of(Answer answer) {
        if (!Set.of(400, 403, 503).contains(answer.status())) {
            return Optional.empty();
        }
        JsonNode problem = answer.json();
        String type = problem.path("type").asText();
        return Optional.ofNullable(
                switch (type.substring(type.lastIndexOf('/') + 1)) {
                    case "transaction_failed" -> failure(problem.at("/extras/result_codes"));
                    case "transaction_malformed" ->
                        NodeException.refused("It could not read it.", "Use a node that is up to date.");
                    case "transaction_submission_disabled" ->
                        NodeException.refused("It takes no transactions.", "Use another node.");
                    case "stale_history", "still_ingesting" ->
                        NodeException.refused("It has not caught up with the network.", LATER);
                    case "server_over_capacity" -> NodeException.refused("It is overloaded.", LATER);
                    default -> null;
                });
    }

    /** Why the operations failed, for a refusal that may be the result of a ledger. */
    static Optional<String> failedOperations(Answer refusal) {
        JsonNode codes = refusal.json().at("/extras/result_codes");
        return Optional.of(operations(codes.path("operations"))).filter(reasons -> !reasons.isEmpty());
    }

    private static NodeException failure(JsonNode codes) {
        String outer = Answer.text(codes, "transaction");
        String code = outer.equals("tx_fee_bump_inner_failed")
                ? codes.path("inner_transaction").asText(outer)
                : outer;
        return switch (code) {
            // The next step is shown only once a look-up has found the number unused.
            case "tx_bad_seq" ->
                NodeException.refused(
                        "Its sequence number is not the account's next.",
                        "Send the account's earlier transactions first, or wait until they are confirmed. Then send this same one again.");
            case "tx_too_late" ->
                NodeException.refused(
                        "It has expired.", "Look it up in a minute, when a ledger will show whether it ran in time.");
            case "tx_bad_minseq_age_or_gap" ->
                NodeException.refused("It must wait longer after the account's last transaction.", LATER);
            case "tx_too_early" ->
                NodeException.refused(
                        "It is not valid yet.", "Send this same transaction again when its time has come.");
            case "tx_bad_auth" ->
                NodeException.refused("Its signatures weigh too little, or are for another network.", ADD_SIGNATURE);
            case "tx_bad_auth_extra" ->
                NodeException.refused(
                        "It has a signature that is not needed.",
                        "Sign an unsigned copy of this same transaction with only the keys that are needed.");
            case "tx_insufficient_fee" ->
                NodeException.refused(
                        "Its fee is too low while the network is this busy.",
                        "Send it again later, or raise its fee with a fee bump, which keeps the same sequence number.");
            case "tx_insufficient_balance" ->
                NodeException.refused(
                        "The fee would take the account below its reserve.", "Fund the account, then send it again.");
            case "tx_no_source_account" ->
                NodeException.refused(
                        "The sending account does not exist.", "Check the network, or have the account created.");
            case "tx_malformed" -> NodeException.refused("Its parts do not fit together.", REPLACE);
            case "tx_soroban_invalid" -> NodeException.refused("Its contract resources are not valid.", REPLACE);
            case "tx_fee_bump_inner_failed" ->
                NodeException.refused("The transaction inside the fee bump failed.", REPLACE);
            case "tx_failed" -> operationsRefused(codes.path("operations"));
            default -> NodeException.refused("It says " + NodeException.quote(code) + ".", LATER);
        };
    }

    /** Signatures that are enough for the fee, but not for an operation, are refused before anything is spent. */
    private static NodeException operationsRefused(JsonNode codes) {
        Set<String> faults = codes.valueStream()
                .map(JsonNode::asText)
                .filter(code -> !code.equals("op_success"))
                .collect(Collectors.toSet());
        return faults.equals(Set.of("op_bad_auth"))
                ? NodeException.refused(operations(codes), "No fee or sequence number is spent. " + ADD_SIGNATURE)
                : NodeException.refused(
                        faults.isEmpty() ? "An operation failed." : operations(codes),
                        "Fix that and send it again, or replace it with one that has the same sequence number.");
    }

    private static String operations(JsonNode codes) {
        return IntStream.range(0, codes.size())
                .filter(index -> !codes.path(index).asText().equals("op_success"))
                .limit(MOST_OPERATIONS_TOLD)
                .mapToObj(index -> "Operation " + (index + 1) + ": "
                        + operation(codes.path(index).asText()) + ".")
                .collect(Collectors.joining(" "));
    }

    private static String operation(String code) {
        return switch (code) {
            case "op_underfunded" -> "the account has too little to spend";
            case "op_low_reserve" -> "an account would be left below its reserve";
            case "op_no_destination", "op_no_account" -> "the recipient's account does not exist";
            case "op_already_exists" -> "the account to be created exists already";
            case "op_no_trust" -> "the recipient has no trustline to the asset";
            case "op_src_no_trust" -> "the sender has no trustline to the asset";
            case "op_not_authorized" -> "the issuer does not let the recipient hold the asset";
            case "op_src_not_authorized" -> "the issuer does not let the sender move the asset";
            case "op_line_full" -> "the recipient's trustline has no room";
            case "op_has_sub_entries" -> "the account still has trustlines, offers or data";
            case "op_immutable_set" -> "an immutable account cannot be merged";
            case "op_bad_auth" -> "the signatures weigh too little for it";
            default -> "the node says " + NodeException.quote(code);
        };
    }
}
