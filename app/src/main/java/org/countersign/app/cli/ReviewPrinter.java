package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.countersign.app.core.Briefing;
import org.countersign.app.files.ReviewJson;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.text.Visible;

/** A review for the terminal and for {@code --json}. Nothing in it can move the cursor or pass for another row. */
final class ReviewPrinter {
    private static final int WIDEST_LABEL = 28;

    private ReviewPrinter() {}

    static ObjectNode json(Briefing briefing) {
        ObjectNode json = ReviewJson.write(briefing.review());
        List<Row> rows = briefing.review().fields();
        for (int index = 0; index < rows.size(); index++) {
            ObjectNode field = (ObjectNode) json.path("fields").path(index);
            briefing.nameOf(rows.get(index)).ifPresent(name -> field.put("name", name));
            if (briefing.isFirstTime(rows.get(index))) {
                field.put("firstTime", true);
            }
        }
        return json;
    }

    /** One review stands at the top level; several stand in a list. */
    static ObjectNode addTo(ObjectNode json, List<Briefing> briefings) {
        briefings.forEach(briefing -> (briefings.size() == 1
                        ? json
                        : json.withArrayProperty("transactions").addObject())
                .set("review", json(briefing)));
        return json;
    }

    static String text(List<Briefing> briefings) {
        return briefings.stream().map(ReviewPrinter::text).collect(Collectors.joining("\n\n"));
    }

    static String text(Briefing briefing) {
        Review review = briefing.review();
        List<String> lines = new ArrayList<>(List.of(Visible.line(briefing.headline())));
        if (!review.warnings().isEmpty()) {
            lines.add("");
            review.warnings()
                    .forEach(warning -> lines.add(warning.severity() + ": " + Visible.line(warning.message())));
        }
        lines.add("");
        lines.addAll(table(
                review.fields(),
                row -> briefing.nameOf(row)
                                .map(name -> "  (" + Visible.line(name) + ")")
                                .orElse("")
                        + (briefing.isFirstTime(row) ? "  (first payment)" : "")));
        if (!review.deviceScreens().isEmpty()) {
            lines.add("");
            lines.add("The Ledger shows:");
            lines.addAll(table(review.deviceScreens(), row -> ""));
        }
        if (!review.otherDeviceNotes().isEmpty()) {
            lines.add("");
            review.otherDeviceNotes().forEach(note -> lines.add(Visible.line(note)));
        }
        return String.join("\n", lines);
    }

    static List<String> table(List<Row> rows, Function<Row, String> remark) {
        int width = Math.min(
                WIDEST_LABEL,
                rows.stream().mapToInt(row -> label(row).length()).max().orElse(0));
        return rows.stream()
                .map(row -> {
                    String label = label(row)
                            + " ".repeat(Math.max(0, width - label(row).length()) + 2);
                    String value = Visible.of(row.value()).replace("\n", "\n" + " ".repeat(label.length() - 2) + "| ");
                    return (label + value + remark.apply(row)).stripTrailing();
                })
                .toList();
    }

    private static String label(Row row) {
        return "  ".repeat(row.depth() + 1) + Visible.line(row.label());
    }
}
