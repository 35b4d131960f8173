package org.countersign.app.window.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.display.TouchScreen;
import org.countersign.chains.review.Row;
import org.countersign.ledger.Model;

/**
 * One page of the demo Flex, with its text broken into lines as a real one breaks it.
 *
 * @param title stands alone, in the middle of the page; empty on a page of pairs
 * @param details what a tap opens, page by page
 */
record FlexPage(Kind kind, String title, List<Pair> pairs, List<FlexPage> details) {
    private static final TouchScreen SCREEN = TouchScreen.of(Model.FLEX);

    enum Kind {
        NOTICE,
        TITLE,
        PAIRS,
        /** Opens on a tap, and is in smaller letters. */
        DETAILS,
        /** The last page of a prompt. */
        APPROVAL
    }

    record Pair(String label, List<String> lines) {}

    static FlexPage notice(String text) {
        return new FlexPage(Kind.NOTICE, text, List.of(), List.of());
    }

    /** Rows that an app has not put on pages itself are paged as the device's own library would. */
    static List<FlexPage> ofPrompt(List<Row> given, Texts texts) {
        List<Row> rows = given.stream().allMatch(row -> row.page() > 0) ? given : paged(given);
        Map<Integer, List<Row>> byPage =
                rows.stream().collect(Collectors.groupingBy(Row::page, TreeMap::new, Collectors.toList()));
        String title = byPage.getOrDefault(1, List.of()).stream()
                .map(row -> (row.label() + " " + row.value()).strip())
                .findFirst()
                .orElse(texts.get("demo.flex.review"));
        List<FlexPage> pages = new ArrayList<>(List.of(new FlexPage(Kind.TITLE, title, List.of(), List.of())));
        byPage.remove(1);
        byPage.values().forEach(page -> pages.add(ofPairs(page)));
        pages.add(new FlexPage(Kind.APPROVAL, texts.get("demo.flex.approve"), List.of(), List.of()));
        return pages;
    }

    private static List<Row> paged(List<Row> rows) {
        boolean titled = !rows.isEmpty() && rows.get(0).value().isEmpty();
        List<Row> paged = new ArrayList<>(titled ? List.of(rows.get(0).onPage(1)) : List.of());
        paged.addAll(SCREEN.paginate(rows.subList(titled ? 1 : 0, rows.size()), TouchScreen.FIRST_PAGE));
        return paged;
    }

    private static FlexPage ofPairs(List<Row> rows) {
        List<Pair> pairs = new ArrayList<>();
        List<FlexPage> details = new ArrayList<>();
        for (Row row : rows) {
            if (row.depth() == 0) {
                pairs.add(new Pair(row.label(), SCREEN.lines(row)));
                if (SCREEN.needsMore(row)) {
                    SCREEN.details(row).forEach(lines -> details.add(detail(List.of(new Pair(row.label(), lines)))));
                }
            } else if (row.kind() == Row.Kind.HEADING) {
                details.add(detail(List.of(new Pair((row.label() + " " + row.value()).strip(), List.of()))));
            } else {
                List<Pair> entry =
                        new ArrayList<>(details.remove(details.size() - 1).pairs());
                entry.add(new Pair(
                        row.label(),
                        SCREEN.details(row).stream().flatMap(List::stream).toList()));
                details.add(detail(entry));
            }
        }
        return new FlexPage(Kind.PAIRS, "", pairs, details);
    }

    private static FlexPage detail(List<Pair> pairs) {
        return new FlexPage(Kind.DETAILS, "", pairs, List.of());
    }

    /** All of its text, for a screen reader. */
    String spoken() {
        return title
                + pairs.stream()
                        .map(pair -> pair.label() + ": " + String.join("", pair.lines()))
                        .collect(Collectors.joining(". "));
    }
}
