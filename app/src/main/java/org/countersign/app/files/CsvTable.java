package org.countersign.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Secrets;
import org.countersign.chains.text.Text;

/** A table from a CSV file or a spreadsheet's clipboard, with its separator and header found by what they hold. */
final class CsvTable {
    static final int MOST_ROWS = 20_000;
    private static final int MOST_COLUMNS = 100;
    private static final int ROWS_TO_JUDGE_BY = 30;
    private static final String FORMULA_STARTS = "=+-@\t\r'";

    /** A row that has something in it. Cells are stripped of surrounding space. */
    record Line(long number, List<String> cells) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        <T> T read(Supplier<T> reader) {
            try {
                return reader.get();
            } catch (InputException e) {
                throw new InputException(
                        e.explanation().code(),
                        "Line " + number + ": " + e.explanation().cause(),
                        e.explanation().nextStep());
            }
        }
    }

    private final List<Line> lines;
    private final Map<String, Integer> columns;
    private final char separator;

    private CsvTable(List<Line> lines, Map<String, Integer> columns, char separator) {
        this.lines = lines;
        this.columns = columns;
        this.separator = separator;
    }

    /**
     * @param titles for each column that we read, a pattern for its title in lower case with only letters kept
     * @param needed the columns that a row must name to count as the header
     */
    static CsvTable read(byte[] content, Map<String, String> titles, Set<String> needed) {
        String text = textOf(content);
        CsvTable best = null;
        for (char separator : "\t;,|".toCharArray()) {
            List<Line> top = parse(text, separator, ROWS_TO_JUDGE_BY, false);
            for (Line line : top) {
                Map<String, Integer> columns = columnsOf(line, titles);
                if (columns.keySet().containsAll(needed)) {
                    List<Line> body = parse(text, separator, MOST_ROWS, true).stream()
                            .filter(row -> row.number() > line.number()
                                    && !columnsOf(row, titles).equals(columns))
                            .toList();
                    body.forEach(row -> checkWidth(row, line.cells().size()));
                    return new CsvTable(body, columns, separator);
                }
            }
            if (best == null && top.stream().anyMatch(line -> line.cells().size() > 1)) {
                best = new CsvTable(List.of(), Map.of(), separator);
            }
        }
        char separator = best == null ? ' ' : best.separator;
        return new CsvTable(
                parse(separator == ' ' ? text.replaceAll("\\h+", " ") : text, separator, MOST_ROWS, true),
                Map.of(),
                separator);
    }

    /** A surplus cell is most often the decimals of an amount with an unquoted comma. */
    private static void checkWidth(Line row, int width) {
        if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException(
                    "malformed",
                    "Line " + row.number() + " has more cells than the header.",
                    "Put quotes around a value that holds the separator.");
        }
    }

    private static String textOf(byte[] content) {
        if (content.length > Input.MOST_BYTES) {
            throw Input.tooLarge();
        }
        if (content.length > 3 && content[0] == 'P' && content[1] == 'K' && content[2] == 3) {
            throw new InputException(
                    "malformed",
                    "This is a spreadsheet's own file, not CSV.",
                    "Save it as CSV, or copy the cells and paste them.");
        }
        // Fences are blanked, not removed, so that line numbers still match the user's.
        return Secrets.refuse(Text.decode(content))
                .replace("\u001a", "")
                .replaceAll("(?m)^\\h{0,9}```\\w{0,9}\\h{0,9}$", "");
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
                    lines.add(new Line(number, cells));
                }
                number = parser.getCurrentLineNumber() + 1;
                if (lines.size() > most || number > 10L * MOST_ROWS) {
                    if (!whole) {
                        break;
                    }
                    throw new InputException(
                            "too-large", "The table has more than " + MOST_ROWS + " rows.", "Split it.");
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

    private static Map<String, Integer> columnsOf(Line line, Map<String, String> titles) {
        Map<String, Integer> columns = new HashMap<>();
        for (int index = 0; index < Math.min(MOST_COLUMNS, line.cells().size()); index++) {
            String cell = line.cell(index);
            String title = cell.length() > MOST_COLUMNS
                    ? ""
                    : cell.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|[^a-z]", "");
            for (Map.Entry<String, String> column : titles.entrySet()) {
                if (title.matches(column.getValue())) {
                    // Two columns for one purpose leave no way to know which is meant.
                    columns.merge(column.getKey(), index, (first, second) -> -2);
                }
            }
        }
        return columns;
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

    /** The index of a titled column; -1 when there is none. */
    int column(String name) {
        int index = columns.getOrDefault(name, -1);
        if (index < -1) {
            throw new InputException(
                    "malformed", "The table has two columns that could be the " + name + ".", "Remove or rename one.");
        }
        return index;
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
