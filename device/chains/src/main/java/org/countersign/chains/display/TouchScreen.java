package org.countersign.chains.display;

import java.util.ArrayList;
import java.util.List;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Row;
import org.countersign.ledger.Model;

/**
 * How a touch model puts a review's rows on pages, after Ledger's graphics library (NBGL). On this screen a row of the
 * kind {@link Row.Kind#CODE} breaks at any character, and any other between words.
 */
public final class TouchScreen {
    /** The title has the first page to itself. */
    public static final int FIRST_PAGE = 2;

    public static final String DOTS = "...";

    public static final String TAP_MORE =
            "It cuts a long value short. Tap More and read to the end; if the last page ends in three dots, there is more that it cannot show.";

    private static final int BELOW_LABEL = 4;
    private static final int LINES_FOR_MORE_BUTTON = 3;
    private static final int AVERAGE_CHARACTER = 16;
    private static final int ONE_BYTE = 0xff;

    /** In pixels, but for the two counts of lines: those of a value in the review, and on a page behind "More". */
    private record Size(int width, int height, int above, int between, int reviewLines, int detailLines) {}

    private static final TouchScreen STAX = new TouchScreen("stax", new Size(352, 548, 24, 12, 10, 12));
    private static final TouchScreen FLEX = new TouchScreen("flex", new Size(416, 464, 0, 24, 9, 11));
    private static final TouchScreen GEN5 = new TouchScreen("gen5", new Size(268, 316, 0, 16, 9, 11));

    private final Size size;
    private final Font regular;
    private final Font bold;
    private final Font large;

    private TouchScreen(String name, Size size) {
        this.size = size;
        regular = new Font(name + ".regular");
        bold = new Font(name + ".bold");
        large = new Font(name + ".large");
    }

    /** For a model that {@linkplain Model#hasTouchScreen has one}. */
    public static TouchScreen of(Model model) {
        return switch (model) {
            case STAX -> STAX;
            case FLEX -> FLEX;
            case NANO_GEN5, APEX_M -> GEN5;
            default -> throw new IllegalArgumentException(model + " has no touch screen");
        };
    }

    /** The rows of an app that breaks its lines at any character. */
    public static List<Row> byCharacter(List<Row> rows) {
        return rows.stream()
                .map(row -> new Row(row.label(), row.value(), Row.Kind.CODE, 0))
                .toList();
    }

    /** The rows, each with the number of its page. */
    public List<Row> paginate(List<Row> rows, int firstPage) {
        List<Row> paged = new ArrayList<>();
        int page = firstPage;
        int used = 0;
        for (Row row : rows) {
            int height = heightOf(row);
            boolean alone = needsMore(row);
            if (used > 0 && (alone || used + size.between() + height >= size.height())) {
                page++;
                used = 0;
            }
            used = alone ? size.height() : used + (used == 0 ? size.above() : size.between()) + height;
            paged.add(row.onPage(page));
        }
        return paged;
    }

    /** Adds the rows to a review as they are shown, each group of them starting a new page. */
    public void show(List<List<Row>> groups, ReviewBuilder review) {
        int page = FIRST_PAGE;
        for (List<Row> group : groups) {
            List<Row> paged = paginate(group, page);
            review.screens(paged.stream().map(this::asShown).toList());
            page = paged.isEmpty() ? page : paged.get(paged.size() - 1).page() + 1;
            if (group.stream().anyMatch(this::needsMore)) {
                review.deviceNote(TAP_MORE);
            }
        }
    }

    /** Whether the value is cut short, and opens on a tap of "More". */
    public boolean needsMore(Row row) {
        return lines(large, row, size.reviewLines() + 1).size() > size.reviewLines()
                || size.above() + heightOf(row) >= size.height();
    }

    /** The value's lines on its page of the review. */
    public List<String> lines(Row row) {
        if (!needsMore(row)) {
            return lines(large, row, size.reviewLines());
        }
        return withDots(lines(large, row, size.reviewLines() - LINES_FOR_MORE_BUTTON));
    }

    /** The lines of each page behind "More". The last page ends in dots when the value's end cannot be reached. */
    public List<List<String>> details(Row row) {
        List<List<String>> pages = new ArrayList<>();
        for (int start : detailStarts(row)) {
            List<String> lines = lines(bold, rest(row, start), size.detailLines() + 1);
            pages.add(lines.size() > size.detailLines() ? withDots(lines.subList(0, size.detailLines())) : lines);
        }
        return pages;
    }

    /** How many of the value's characters can be brought on screen at all. */
    public int reachable(Row row) {
        if (!needsMore(row)) {
            return row.value().length();
        }
        List<Integer> starts = detailStarts(row);
        int last = starts.get(starts.size() - 1);
        return last + fitting(rest(row, last));
    }

    /** The row with only as much of its value as can be reached, and then the dots that the device shows. */
    public Row asShown(Row row) {
        int reached = reachable(row);
        return reached == row.value().length()
                ? row
                : new Row(row.label(), row.value().substring(0, reached) + DOTS, row.kind(), row.depth(), row.page());
    }

    private List<Integer> detailStarts(Row row) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        int pages = detailPageCount(row);
        int next = fitting(row);
        while (starts.size() < pages && next < row.value().length()) {
            starts.add(next);
            next += fitting(rest(row, next));
        }
        return starts;
    }

    /** The device counts lines in its regular font and then draws them in its bold one, so it can run out of pages. */
    private int detailPageCount(Row row) {
        int lines = regular.lineCount(row.value(), size.width(), byWord(row));
        int perPage = size.detailLines();
        int pages = ((lines + perPage - 1) / perPage) & ONE_BYTE;
        if (pages <= 1) {
            return 1;
        }
        int perLine = size.width() / AVERAGE_CHARACTER;
        int lostToDots = ((pages - 1) * DOTS.length() + perLine - 1) / perLine;
        int onLastPage = (lines - (pages - 1) * perPage) & ONE_BYTE;
        return (pages + lostToDots / perPage + (onLastPage + lostToDots % perPage > perPage ? 1 : 0)) & ONE_BYTE;
    }

    /** How many characters one page behind "More" moves on by. */
    private int fitting(Row row) {
        List<String> lines = lines(bold, row, size.detailLines() + 1);
        if (lines.size() <= size.detailLines()) {
            return row.value().length();
        }
        int length = 0;
        int left = size.detailLines();
        for (int index = 0; left > 0; index++) {
            // In measuring a page, the device spends a line on an overlong word that follows a line break.
            boolean wasted = byWord(row)
                    && index > 0
                    && lines.get(index - 1).endsWith("\n")
                    && !Font.endsAtAWord(lines.get(index));
            left -= wasted ? 2 : 1;
            length += left < 0 ? 0 : lines.get(index).length();
        }
        return Math.max(1, length - (row.value().charAt(length - 1) == '\n' ? 1 : 0) - DOTS.length());
    }

    private int heightOf(Row row) {
        return regular.lineCount(row.label(), size.width(), byWord(row)) * regular.lineHeight()
                + BELOW_LABEL
                + lines(large, row, size.reviewLines() + 1).size() * large.lineHeight();
    }

    private List<String> lines(Font font, Row row, int most) {
        return font.lines(row.value(), size.width(), byWord(row), most);
    }

    private static boolean byWord(Row row) {
        return row.kind() != Row.Kind.CODE;
    }

    private static Row rest(Row row, int start) {
        return new Row(row.label(), row.value().substring(start), row.kind(), 0);
    }

    private static List<String> withDots(List<String> lines) {
        List<String> cut = new ArrayList<>(lines);
        String last = cut.remove(cut.size() - 1);
        cut.add(last.substring(0, Math.max(0, last.length() - DOTS.length())) + DOTS);
        return cut;
    }
}
