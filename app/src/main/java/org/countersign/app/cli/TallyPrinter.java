package org.countersign.app.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.countersign.app.core.workflow.Tally;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Visible;

/** How far a batch has come, and who is paid, for the terminal and for {@code --json}. */
final class TallyPrinter {
    private TallyPrinter() {}

    static String text(Tally tally) {
        List<String> lines = new ArrayList<>(List.of(headline(tally)));
        tally.payments().forEach((fate, payments) -> {
            lines.add(
                    switch (fate) {
                        case PAID -> "Paid:";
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
}
