package org.countersign.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Secrets;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** A table from a CSV file or a spreadsheet's clipboard, with its separator and header found by what they hold. */
final class CsvTable {
    static final int MOST_ROWS = 20_000;
    static final int MOST_COLUMNS = 100;
    private static final int ROWS_TO_JUDGE_BY = 30;
    private static final String FORMULA_STARTS = "=+-@\t\r'";

    /**
     * A row that has something in it. Cells are stripped of surrounding space.
     *
     * @param kind what a refusal calls it, before its number
     */
    record Line(String kind, long number, List<String> cells) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        String cell(Optional<Column> column) {
            return column.map(found -> cell(found.index())).orElse("");
        }

        <T> T read(Supplier<T> reader) {
            try {
                return reader.get();
            } catch (InputException e) {
                throw new InputException(
                        e.explanation().code(),
                        kind + " " + number + ": " + e.explanation().cause(),
                        e.explanation().nextStep());
            }
        }
    }

    private final List<Line> above;
    private final List<Column> columns;
    private final List<Line> lines;
    private final char separator;
    private final @Nullable Charset codePage;

    private CsvTable(
            List<Line> above, List<Column> columns, List<Line> lines, char separator, @Nullable Charset codePage) {
        this.above = above;
        this.columns = columns;
        this.lines = lines;
        this.separator = separator;
        this.codePage = codePage;
    }

    /** A table that was read from another format. */
    static CsvTable of(List<String> titles, List<Line> lines, @Nullable Charset codePage) {
        return new CsvTable(List.of(), Column.of(titles), lines, ',', codePage);
    }

    /**
     * @param encoding null to detect it
     * @param needed the columns that a row must name to count as the header
     */
    static CsvTable read(byte[] content, @Nullable Charset encoding, Set<Column.Role> needed) {
        Encodings.Decoded decoded = decode(content, encoding);
        String text = decoded.text();
        char likeliest = ' ';
        for (char separator : "\t;,|".toCharArray()) {
            List<Line> top = parse(text, separator, ROWS_TO_JUDGE_BY, false);
            for (Line line : top) {
                List<Column> columns = Column.of(line.cells()
                        .subList(0, Math.min(MOST_COLUMNS, line.cells().size())));
                if (columns.stream().map(Column::role).toList().containsAll(needed)) {
                    checkWidth(
                            line,
                            MOST_COLUMNS,
                            " has more than " + MOST_COLUMNS + " columns.",
                            "Keep only those that are needed.");
                    List<Line> body = parse(text, separator, MOST_ROWS + top.indexOf(line) + 1, true).stream()
                            .filter(row -> row.number() > line.number() && !repeats(row, line))
                            .toList();
                    body.forEach(row -> checkWidth(
                            row,
                            columns.size(),
                            " has more cells than the header.",
                            "Put quotes around a value that holds the separator."));
                    return new CsvTable(
                            top.subList(0, top.indexOf(line)), columns, body, separator, decoded.codePage());
                }
            }
            if (likeliest == ' ' && top.stream().anyMatch(line -> line.cells().size() > 1)) {
                likeliest = separator;
            }
        }
        List<Line> lines = parse(likeliest == ' ' ? text.replaceAll("\\h+", " ") : text, likeliest, MOST_ROWS, true);
        return new CsvTable(List.of(), List.of(), lines, likeliest, decoded.codePage());
    }

    /** Only the very same header may come again: another may name another asset. */
    private static boolean repeats(Line row, Line header) {
        return IntStream.range(0, Math.max(row.cells().size(), header.cells().size()))
                .allMatch(index -> row.cell(index).equalsIgnoreCase(header.cell(index)));
    }

    /** A surplus cell is most often the decimals of an amount with an unquoted comma. */
    private static void checkWidth(Line row, int width, String fault, String nextStep) {
        if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException("malformed", "Line " + row.number() + fault, nextStep);
        }
    }

    static Encodings.Decoded decode(byte[] content, @Nullable Charset encoding) {
        if (content.length > Input.MOST_BYTES) {
            throw Input.tooLarge();
        }
        if (content.length > 3 && content[0] == 'P' && content[1] == 'K' && content[2] == 3) {
            throw new InputException(
                    "malformed",
                    "This is a spreadsheet's own file, not CSV.",
                    "Save it as CSV, or copy the cells and paste them.");
        }
        Encodings.Decoded decoded = Encodings.decode(content, encoding);
        // Fences are blanked, not removed, so that line numbers still match the user's.
        String text = Secrets.refuse(decoded.text())
                .replace("\u001a", "")
                .replaceAll("(?m)^\\h{0,9}```\\w{0,9}\\h{0,9}$", "");
        return new Encodings.Decoded(text, decoded.codePage());
    }

    static InputException tooLong() {
        return new InputException("too-large", "The table has more than " + MOST_ROWS + " rows.", "Split it.");
    }

    private static List<Line> parse(String text, char separator, int most, boolean whole) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t' && separator != ' ')
                .get();
        List<Line> lines = new ArrayList<>();
        refuseVeryWideLines(text, separator);
        try (CSVParser parser = CSVParser.parse(text, format)) {
            long number = 1;
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(Text::strip).toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    lines.add(new Line("Line", number, cells));
                }
                number = parser.getCurrentLineNumber() + 1;
                if (lines.size() > most || number > 10L * MOST_ROWS) {
                    if (!whole) {
                        break;
                    }
                    throw tooLong();
                }
            }
        } catch (IOException | UncheckedIOException e) {
            if (whole) {
                throw InputException.malformed(
                        "The table has a quote that is not closed, or text after a closing quote.");
            }
        }
        return lines;
    }

    private static void refuseVeryWideLines(String text, char separator) {
        int cells = 0;
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            cells = character == '\n' || character == '\r' ? 0 : cells + (character == separator ? 1 : 0);
            if (cells > 100 * MOST_COLUMNS) {
                throw new InputException(
                        "too-large", "The table has far too many columns.", "Keep only those that are needed.");
            }
        }
    }

    boolean hasHeader() {
        return !columns.isEmpty();
    }

    char separator() {
        return separator;
    }

    List<Line> lines() {
        return lines;
    }

    /** The lines above the header. */
    List<Line> above() {
        return above;
    }

    List<Column> columns(Column.Role role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }

    /** Two columns for one purpose leave no way to know which is meant. */
    Optional<Column> column(Column.Role role) {
        List<Column> found = columns(role);
        if (found.size() > 1) {
            throw new InputException(
                    "malformed",
                    "The table has two columns that could be the "
                            + role.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": "
                            + Visible.quote(found.get(0).title()) + " and "
                            + Visible.quote(found.get(1).title()) + ".",
                    "Remove or rename one.");
        }
        return found.stream().findFirst();
    }

    /** The columns that hold something and have none of these roles. */
    List<Column> besides(Set<Column.Role> used) {
        return columns.stream()
                .filter(column -> !used.contains(column.role()))
                .filter(column -> lines.stream()
                        .anyMatch(line -> !line.cell(column.index()).isEmpty()))
                .toList();
    }

    ReadingNotes notes(List<Column> ignored, List<Line> titles) {
        return new ReadingNotes(
                ignored.stream().map(Column::name).toList(),
                titles.stream()
                        .map(line -> line.cells().stream()
                                .filter(cell -> !cell.isEmpty())
                                .collect(Collectors.joining(", ")))
                        // Excel's own note of the separator.
                        .filter(text -> !text.matches("(?i)sep=.?"))
                        .toList(),
                codePage);
    }

    /** CSV that a spreadsheet opens as text: a cell that could start a formula gets an apostrophe in front. */
    static byte[] write(List<String> header, Stream<List<String>> rows) {
        StringBuilder csv = new StringBuilder("\ufeff");
        try (CSVPrinter printer = new CSVPrinter(
                csv,
                CSVFormat.RFC4180
                        .builder()
                        .setQuoteMode(org.apache.commons.csv.QuoteMode.ALL)
                        .get())) {
            printer.printRecord(header);
            for (List<String> row : rows.toList()) {
                printer.printRecord(
                        row.stream().map(cell -> isGuarded(Text.strip(cell)) || isGuarded(cell) ? "'" + cell : cell));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return csv.toString().getBytes(UTF_8);
    }

    /** Undoes the apostrophe that {@link #write} adds. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && isGuarded(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean isGuarded(String cell) {
        return !cell.isEmpty() && FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0;
    }
}
