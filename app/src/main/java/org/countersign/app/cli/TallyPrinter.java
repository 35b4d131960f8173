package org.countersign.app.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Cosigners;
import org.countersign.app.core.workflow.Tally;
import org.countersign.app.files.SignedFile;
import org.countersign.chains.Quorum;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** How far a batch has come: who is paid, and who has signed. */
final class TallyPrinter {
    private TallyPrinter() {}

    static String text(Tally tally) {
        List<String> lines = new ArrayList<>(List.of(headline(tally)));
        tally.payments().forEach((fate, payments) -> {
            lines.add(
                    switch (fate) {
                        case PAID -> "Paid:";
                        case PROPOSED -> "Left waiting for other signers. Do not pay these again:";
                        case OPEN -> "Sent, with no outcome yet. Do not pay these again:";
                        case WAITING -> "Not paid yet. The rest of this batch pays them:";
                        case UNPAID -> "Not paid, and this batch will not pay them:";
                    });
            payments.forEach(payment -> lines.add(
                    Visible.line("  " + requireNonNull(payment.amount()).text() + " to "
                            + requireNonNull(payment.to()).text())));
        });
        return String.join("\n", lines);
    }

    static String headline(Tally tally) {
        return tally.signed() < tally.total()
                ? tally.signed() + " of " + tally.total() + " signed."
                : tally.sent() + " of " + tally.total() + " sent, " + tally.confirmed() + " confirmed.";
    }

    static ObjectNode json(Tally tally) {
        ObjectNode json = Json.object()
                .put("total", tally.total())
                .put("signed", tally.signed())
                .put("sent", tally.sent())
                .put("confirmed", tally.confirmed());
        for (Tally.Fate fate : Tally.Fate.values()) {
            ArrayNode list = json.putArray(fate.name().toLowerCase(Locale.ROOT));
            tally.payments()
                    .getOrDefault(fate, List.of())
                    .forEach(payment -> list.addObject()
                            .put("to", requireNonNull(payment.to()).name())
                            .put("text", payment.text()));
        }
        return json;
    }

    /** Adds who has signed to the JSON of the batch's signed transactions, and returns it as text, which is empty if there is nothing to say. */
    static String signatures(ObjectNode json, Batch batch, Cosigners.Count count) {
        List<String> lines = new ArrayList<>();
        List<Batch.SignedItem> items = batch.signed();
        for (int place = 0; place < items.size(); place++) {
            Quorum quorum = count.of(items.get(place)).orElse(null);
            if (quorum != null) {
                SignedFile.itemIn(json, place).set("quorum", quorumJson(quorum, count.fromNode()));
                lines.add((batch.size() > 1 ? "Transaction " + (items.get(place).index() + 1) + ": " : "")
                        + (quorum.isEnough() ? "It has enough signatures" : "It needs more signatures")
                        + (count.fromNode()
                                ? ", by the node's list of signers."
                                : ", by the preparer's claim, which is not checked here."));
                quorum.approvals().forEach(approval -> describe(approval, lines));
                if (quorum.strangers() > 0) {
                    lines.add("  Not counted: " + Text.count(quorum.strangers(), "signature")
                            + " by none of these signers.");
                }
            }
        }
        return String.join("\n", lines);
    }

    private static void describe(Quorum.Approval approval, List<String> lines) {
        lines.add(Visible.line("  Weight " + approval.weight() + " of " + approval.needed() + " for "
                + (approval.account().isEmpty() ? "the signers that the transaction asks for" : approval.account())));
        approval.signers()
                .forEach(signer -> lines.add(Visible.line((signer.signed() ? "    Signed      " : "    Not signed  ")
                        + signer.address() + ", weight " + signer.weight())));
    }

    private static ObjectNode quorumJson(Quorum quorum, boolean fromNode) {
        ObjectNode json = Json.object()
                .put("enough", quorum.isEnough())
                .put("source", fromNode ? "node" : "claim")
                .put("strangers", quorum.strangers());
        ArrayNode accounts = json.putArray("accounts");
        for (Quorum.Approval approval : quorum.approvals()) {
            ArrayNode signers = accounts.addObject()
                    .put("account", approval.account())
                    .put("weight", approval.weight())
                    .put("needed", approval.needed())
                    .putArray("signers");
            approval.signers()
                    .forEach(signer -> signers.addObject()
                            .put("address", signer.address())
                            .put("weight", signer.weight())
                            .put("signed", signer.signed()));
        }
        return json;
    }
}
