package org.countersign.app.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Visible;

/** A table's memos. A type comes from a column of types or from a title such as memo_id, and is never guessed. */
final class MemoColumns {
    /** Both are empty for none, and the type also where the table does not give it. */
    record Memo(String text, String type) {}

    private static final Pattern FROM_A_SPREADSHEET = Pattern.compile("[0-9]([.,][0-9]+)?[Ee]\\+[0-9]+");

    private final List<Column> memos;
    private final Optional<Column> types;

    MemoColumns(CsvTable table) {
        memos = table.columns(Column.Role.MEMO);
        types = table.column(Column.Role.MEMO_TYPE);
    }

    Memo in(CsvTable.Line line) {
        List<Column> filled = memos.stream()
                .filter(column -> !line.cell(column.index()).isEmpty())
                .toList();
        // Stellar's libraries write MEMO_ID and MemoText.
        String type = Column.letters(line.cell(types)).replaceFirst("^memo", "");
        if (type.isEmpty()) {
            type = line.cell(types);
        }
        if (filled.isEmpty()) {
            return new Memo("", type.equals("none") ? "" : type);
        }
        Column column = filled.get(0);
        if (filled.size() > 1 || !(type.isEmpty() || column.detail().isEmpty() || type.equals(column.detail()))) {
            throw new InputException("bad-memo", "The row has two memos, or two types for its memo.", "Keep one.");
        }
        String text = CsvTable.unguarded(line.cell(column.index()));
        if (FROM_A_SPREADSHEET.matcher(text).matches()) {
            throw new InputException(
                    "bad-memo",
                    "The memo " + Visible.quote(text) + " is a number that a spreadsheet has rounded or rewritten.",
                    "Format the column as text, and enter the memo again.");
        }
        if (text.indexOf('\ufffd') >= 0) {
            throw new InputException(
                    "wrong-encoding", "The memo has characters that could not be read.", "Save the file as UTF-8.");
        }
        return new Memo(text, type.isEmpty() ? column.detail() : type);
    }

    static InputException unclear(Column column) {
        return new InputException(
                "unclear-column",
                "The column " + Visible.quote(column.name()) + " may hold memos, without which a payment can be lost.",
                "Call it \"memo\" to use it as one, or \"note\" to leave it out.");
    }
}
