package org.countersign.chains.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.countersign.chains.display.TouchScreen;
import org.countersign.chains.review.Row;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;
import org.countersign.ledger.testing.Vectors;

/** Holds a review's rows against the screens of a firmware recording. Spaces do not count, since the emulator loses some. */
public final class RecordedScreens {
    private static final Pattern TITLE = Pattern.compile("(?s)(Review|Please\nreview).*");
    private static final Pattern APPROVAL =
            Pattern.compile("(?s)(Approve|APPROVE|Accept\n.*|Finalize\n.*|You accepted.*|Sign[ \n](?!and Verify).*)");
    private static final Pattern FOOTER = Pattern.compile("\n(More\n)?Reject(\n(\\d+) of \\d+)?$");
    private static final Pattern PART = Pattern.compile("(.*?)(?: ?\\[(\\d+)/\\d+])?(?: ?\\((\\d+)/\\d+\\))?");

    private final Model model;
    private final List<String> screens;
    private final Set<Integer> tapped = new HashSet<>();
    private final int title;
    private final int approval;

    public RecordedScreens(JsonNode recording) {
        model = ledger(recording).model();
        screens = Vectors.texts(recording, "screens");
        recording.path("tapped").forEach(index -> tapped.add(index.asInt()));
        title = first(TITLE, 0);
        approval = first(APPROVAL, title + 1);
    }

    public static DeviceState.Ready ledger(JsonNode recording) {
        Model model = Map.of("nanosp", Model.NANO_S_PLUS, "nanox", Model.NANO_X, "stax", Model.STAX, "flex", Model.FLEX)
                .get(Vectors.text(recording, "model"));
        return new DeviceState.Ready(
                model, Vectors.text(recording, "app"), Version.parse(Vectors.text(recording, "version")));
    }

    private int first(Pattern pattern, int from) {
        return IntStream.range(from, screens.size())
                .filter(index -> pattern.matcher(screens.get(index)).matches())
                .findFirst()
                .orElseThrow();
    }

    public void assertEqualTo(List<Row> predicted) {
        List<Row> rows = predicted;
        if (rows.get(0).label().equals("Review")) {
            assertThat(squashed(screens.get(title))).startsWith(squashed(rows.get(0)));
            rows = rows.subList(1, rows.size());
        }
        if (model.hasTouchScreen()) {
            assertPages(rows.stream().filter(row -> row.depth() == 0).toList());
            assertTapped(rows);
        } else {
            assertOneRowAScreen(rows);
        }
    }

    private void assertOneRowAScreen(List<Row> rows) {
        List<Row> recorded = new ArrayList<>();
        for (String screen : screens.subList(title + 1, approval)) {
            String[] lines = screen.split("\n", 2);
            Matcher part = PART.matcher(lines[0]);
            assertThat(part.matches()).isTrue();
            boolean goesOn =
                    Stream.of(part.group(2), part.group(3)).anyMatch(number -> number != null && !number.equals("1"));
            String before = goesOn ? recorded.remove(recorded.size() - 1).value() : "";
            recorded.add(new Row(part.group(1), before + (lines.length > 1 ? lines[1] : "")));
        }
        assertThat(rows).hasSameSizeAs(recorded);
        for (int index = 0; index < rows.size(); index++) {
            String label = recorded.get(index).label();
            if (label.endsWith("...")) {
                assertThat(rows.get(index).label()).startsWith(label.substring(0, label.length() - 3));
            } else {
                assertThat(rows.get(index).label()).isEqualTo(label);
            }
            assertThat(squashed(rows.get(index).value()))
                    .isEqualTo(squashed(recorded.get(index).value()));
        }
    }

    private void assertPages(List<Row> rows) {
        TouchScreen screen = TouchScreen.of(model);
        Map<Integer, String> predicted = new TreeMap<>();
        rows.forEach(row -> predicted.merge(
                row.page(), squashed(row.label() + String.join("", screen.lines(row))), String::concat));
        Map<Integer, String> recorded = new TreeMap<>();
        for (int index = title + 1; index < approval; index++) {
            Matcher footer = FOOTER.matcher(screens.get(index));
            if (!tapped.contains(index)) {
                assertThat(footer.find()).isTrue();
                int page = footer.group(3) == null ? recorded.size() + 2 : Integer.parseInt(footer.group(3));
                recorded.put(page, squashed(screens.get(index).substring(0, footer.start())));
            }
        }
        assertThat(predicted).isEqualTo(recorded);
    }

    /** Every value behind "More" must be whole. Of a list, the recordings open only the first few entries. */
    private void assertTapped(List<Row> rows) {
        List<String> opened = tapped.stream().sorted().map(screens::get).toList();
        if (rows.stream().anyMatch(row -> row.depth() > 0)) {
            String entries = rows.stream()
                    .filter(row -> row.depth() > 0)
                    .map(RecordedScreens::squashed)
                    .collect(Collectors.joining());
            String recorded = opened.stream()
                    .filter(screen -> screen.endsWith("\nDismiss"))
                    .map(screen -> squashed(screen.replace("\nDismiss", "")))
                    .collect(Collectors.joining());
            assertThat(recorded).isNotEmpty();
            assertThat(entries).startsWith(recorded);
            return;
        }
        StringBuilder recorded = new StringBuilder();
        String label = "";
        for (String screen : opened) {
            String[] lines = screen.replaceFirst("\nClose$", "").split("\n", 2);
            if (lines[0].equals(label) && recorded.toString().endsWith("...")) {
                recorded.setLength(recorded.length() - 3);
            } else {
                label = lines[0];
                recorded.append(label);
            }
            recorded.append(lines[1]);
        }
        assertThat(rows.stream()
                        .filter(TouchScreen.of(model)::needsMore)
                        .map(RecordedScreens::squashed)
                        .collect(Collectors.joining()))
                .isEqualTo(squashed(recorded.toString()));
    }

    private static String squashed(Row row) {
        return squashed(row.label() + row.value());
    }

    public static String squashed(String text) {
        return text.replaceAll("\\s", "");
    }
}
