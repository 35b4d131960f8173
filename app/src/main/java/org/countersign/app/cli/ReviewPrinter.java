package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.Changes;
import org.countersign.app.core.LookAlike;
import org.countersign.app.files.ReviewJson;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Total;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.DeviceState;

/** A review for the terminal and for {@code --json}. Nothing in it can move the cursor or pass for another row. */
final class ReviewPrinter {
    private static final int WIDEST_LABEL = 28;

    private ReviewPrinter() {}

    static ObjectNode json(Briefing briefing) {
        ObjectNode json = ReviewJson.write(briefing.review());
        new TreeMap<>(briefing.names()).forEach(json.putObject("names")::put);
        briefing.importedNames().stream().sorted().forEach(json.putArray("importedNames")::add);
        List<Row> rows = briefing.review().fields();
        for (int index = 0; index < rows.size(); index++) {
            ObjectNode field = (ObjectNode) json.path("fields").path(index);
            Optional.of(rows.get(index))
                    .filter(Row::isAddress)
                    .flatMap(row -> briefing.nameAt(row.value()))
                    .ifPresent(name -> field.put("name", name.text()).put("nameImported", name.imported()));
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
        List<Changes.Group> changes = Changes.of(briefing);
        if (!changes.isEmpty()) {
            lines.add("");
            lines.add("What changes for you:");
            changes.forEach(group -> lines.addAll(change(group)));
        }
        if (!review.leadingWarnings().isEmpty()) {
            lines.add("");
            review.leadingWarnings().forEach(warning -> lines.addAll(warning(warning, briefing)));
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
            lines.addAll(screens(review));
        }
        if (!review.notesBesideScreens().isEmpty()) {
            lines.add("");
            review.notesBesideScreens().forEach(note -> lines.add(Visible.line(note)));
        }
        return String.join("\n", lines);
    }

    private static List<String> screens(Review review) {
        DeviceState.Ready ledger = review.screensFor();
        List<String> lines = new ArrayList<>(List.of("The Ledger shows"
                + (ledger == null
                        ? ""
                        : " (" + ledger.model().label() + ", " + ledger.app() + " app " + ledger.version() + ")")
                + ":"));
        List<Row> rows = review.deviceScreens();
        List<String> table = table(rows, row -> "");
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            if (row.page() > 0 && (index == 0 || rows.get(index - 1).page() != row.page())) {
                lines.add("  -- page " + row.page());
            } else if (index > 0 && row.depth() > rows.get(index - 1).depth()) {
                lines.add("  -- only when tapped");
            }
            lines.add(table.get(index));
        }
        return lines;
    }

    private static List<String> change(Changes.Group group) {
        List<String> lines = new ArrayList<>();
        lines.add(
                "  " + title(group) + ":" + (group.totals().isEmpty() ? "" : " " + String.join(", ", group.totals())));
        group.sentences().forEach(sentence -> lines.add("    " + sentence));
        group.net()
                .forEach(net -> lines.add("    In the end the account has "
                        + Visible.line(net.amount().text())
                        + (net.direction() == Total.Direction.OUT ? " less" : " more")
                        + ", if all of it goes through."));
        return lines;
    }

    private static String title(Changes.Group group) {
        return switch (group.topic()) {
            case LEAVES -> "Leaves your account";
            case LEAVES_ANOTHER -> "Leaves " + group.account();
            case POWER_GIVEN -> "Who gains power";
            case NOT_UNDERSTOOD -> "Not understood";
            case ARRIVES -> "Arrives";
            case LOCKED -> "Is locked";
            case UNLOCKED -> "Is released";
            case POWER_REMOVED -> "Who loses power";
            case SIGN_IN -> "Signs you in";
            case OTHER -> "Other";
            case FEE -> "Fee";
        };
    }

    private static List<String> warning(Warning warning, Briefing briefing) {
        String line = warning.severity() + ": " + Visible.line(briefing.withNames(warning.message()));
        LookAlike pair = briefing.lookAlikes().get(warning);
        if (pair == null) {
            return List.of(line);
        }
        String marks = IntStream.range(
                        0, Math.max(pair.address().length(), pair.known().length()))
                .mapToObj(index -> pair.differsAt(index) ? "^" : " ")
                .collect(Collectors.joining());
        return List.of(
                line,
                "  This one:  " + pair.address(),
                "  Known:     " + pair.known(),
                "  Differs:   " + marks.stripTrailing());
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
