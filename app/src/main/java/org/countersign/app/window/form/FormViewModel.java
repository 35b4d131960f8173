package org.countersign.app.window.form;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.countersign.app.core.ChainWords;
import org.countersign.app.files.ReadingNotes;
import org.countersign.app.files.UserFiles;
import org.countersign.app.store.Contact;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.InputException;
import org.countersign.chains.Sharing;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** The values typed into a chain's fields, and the refusals that belong beside them. */
public final class FormViewModel {
    private static final int MOST_EDITABLE_ROWS = 12;
    private static final int MOST_SUGGESTIONS = 8;

    /**
     * The list that the payments were last read from.
     *
     * @param refused whether it gave no rows, which another asset in the form may mend
     * @param readAgain takes the encoding, or null to detect it
     */
    public record OpenedList(ReadingNotes notes, boolean refused, Consumer<@Nullable Charset> readAgain) {}

    /** Holds null for none. */
    public final ObjectProperty<OpenedList> openedList = new SimpleObjectProperty<>();

    public final Assistance assistance = new Assistance();

    private final List<Entry> entries;
    private final ChainWords words;
    private final Texts texts;
    private final ReadOnlyIntegerWrapper edits = new ReadOnlyIntegerWrapper();
    private Supplier<List<Contact>> addressBook = List::of;
    private final ContactMemos memos;

    /** While rows are set as a whole, their memos are left as they are given. */
    private boolean settingRows;

    public FormViewModel(List<Field> fields, ChainWords words, Texts texts) {
        this.words = words;
        this.texts = texts;
        entries = fields.stream().map(this::entry).toList();
        memos = new ContactMemos(entries, () -> addressBook.get());
        entries.stream().filter(entry -> entry.field.type() == Field.Type.ROWS).forEach(this::addRow);
    }

    private Entry entry(Field field) {
        Entry entry = new Entry(field, words.label(field), words.help(field));
        Runnable edited = () -> {
            entry.error.set("");
            showFirstError();
            edits.set(edits.get() + 1);
        };
        entry.error.subscribe(this::showFirstError);
        Stream.of(entry.files, entry.rows, entry.imported).forEach(list -> list.subscribe(edited));
        entry.value.subscribe((before, text) -> {
            if (field.type() == Field.Type.ADDRESS) {
                recognise(entry, before);
            }
            edited.run();
        });
        return entry;
    }

    /** A folded field comes into sight when it is wrong or is given a value, since it then bears on the payment. */
    public void assist(Set<String> folded, Set<String> listed) {
        assistance.folded.addAll(folded);
        assistance.listed.addAll(listed);
        for (Entry entry : entries) {
            if (folded.contains(entry.field.id())) {
                Stream.of(entry.value, entry.error)
                        .forEach(text -> text.subscribe((before, now) -> {
                            if (!now.isEmpty() && !now.equals(entry.initial())) {
                                assistance.unfolded.set(true);
                            }
                        }));
            }
        }
    }

    private void showFirstError() {
        assistance.firstError.set(cells().values().stream()
                .filter(entry -> !entry.error.get().isEmpty())
                .map(entry -> texts.get("form.errorIn", entry.label, entry.error.get()))
                .findFirst()
                .orElse(""));
    }

    /** Replaces the errors found while typing. A field that is still empty, or holds part of a contact's name, gets none. */
    public void flag(List<InputException> refusals) {
        Map<String, String> messages = new LinkedHashMap<>();
        refusals.forEach(refusal -> messages.putIfAbsent(refusal.field().orElse(""), texts.failure(refusal)));
        cells().forEach((key, entry) -> {
            String text = entry.value.get();
            boolean unfinished = text.isBlank()
                    || (entry.field.type() == Field.Type.ADDRESS
                            && !suggestions(text).isEmpty());
            if (entry.errorWhileTyping || entry.error.get().isEmpty()) {
                entry.errorWhileTyping = true;
                entry.error.set(unfinished ? "" : messages.getOrDefault(key, ""));
            }
        });
    }

    /** Takes the ticker for each key of a field or cell. */
    public void setUnits(UnaryOperator<String> ticker) {
        cells().forEach((key, entry) -> {
            if (entry.field.type() == Field.Type.AMOUNT || entry.field.id().equals(Field.ASSET)) {
                entry.unit.set(ticker.apply(key));
            }
        });
    }

    public void set(String key, String text) {
        Optional.ofNullable(cells().get(key)).ifPresent(entry -> entry.value.set(text));
    }

    List<Entry> entries() {
        return entries;
    }

    String choiceName(Entry entry, String value) {
        return memos.contactsAt(value).stream()
                .findFirst()
                .filter(any -> entry.field.id().equals(Sharing.SIGNER))
                .map(known -> Visible.line(known.shownName().beside(value)))
                .orElseGet(() -> words.choice(entry.field, value));
    }

    /** Counts up at each change. */
    public ReadOnlyIntegerProperty edits() {
        return edits.getReadOnlyProperty();
    }

    public boolean has(String id) {
        return find(id).isPresent();
    }

    public void useAddressBook(Supplier<List<Contact>> contacts) {
        addressBook = contacts;
    }

    List<Contact> suggestions(String typed) {
        String wanted = Text.strip(typed).toLowerCase(Locale.ROOT);
        return addressBook.get().stream()
                .filter(contact -> contact.name().toLowerCase(Locale.ROOT).contains(wanted))
                .limit(MOST_SUGGESTIONS)
                .toList();
    }

    void pick(Entry entry, Contact contact) {
        entry.value.set(contact.address());
        entry.remark.set(Visible.line(contact.shownName().label()));
        if (isRecipient(entry)) {
            memos.release(entry, contact.address());
            memos.fill(entry, contact);
        }
    }

    private void recognise(Entry entry, String before) {
        entry.remark.set(memos.contactsAt(entry.value.get()).stream()
                .map(contact -> Visible.line(contact.shownName().label()))
                .collect(Collectors.joining(", ")));
        if (isRecipient(entry)
                && !settingRows
                && !Text.withoutSpace(before).equals(Text.withoutSpace(entry.value.get()))) {
            memos.release(entry, before);
            memos.fill(entry);
        }
    }

    private static boolean isRecipient(Entry entry) {
        return entry.field.id().equals(Field.TO);
    }

    void addRow(Entry table) {
        if (table.rows.size() == 1 && !settingRows) {
            memos.moveIntoRow(table.rows.get(0));
        }
        List<Entry> row = table.field.columns().stream().map(this::entry).toList();
        // Nothing that bears on a payment stays out of sight.
        row.stream()
                .filter(Entry::isDetail)
                .forEach(cell ->
                        Stream.of(cell.value, cell.error).forEach(text -> text.subscribe(() -> showDetails(table))));
        table.rows.add(row);
        showDetails(table);
    }

    /** A lone row always shows its asset. */
    private static void showDetails(Entry table) {
        table.detailed.set(table.detailed.get()
                || table.rows.stream()
                        .flatMap(List::stream)
                        .filter(cell -> cell.isDetail()
                                && (table.rows.size() > 1 || !cell.field.id().equals(Field.ASSET)))
                        .anyMatch(cell ->
                                !cell.value.get().isEmpty() || !cell.error.get().isEmpty()));
    }

    void removeRow(Entry table, List<Entry> row) {
        table.rows.remove(row);
        if (table.rows.isEmpty()) {
            addRow(table);
        }
    }

    /** Replaces a table's rows. Each is given by column, and a contact's gets its default memo if it has none. */
    public void setRows(String id, List<Map<String, String>> rows) {
        find(id).ifPresent(table -> {
            putRows(table, rows.size() > 1 ? memos.filled(rows, table.field) : rows);
            if (rows.size() == 1) {
                Entry.among(table.rows.get(0), Field.TO).ifPresent(memos::fill);
            }
        });
    }

    private void putRows(Entry table, List<Map<String, String>> rows) {
        table.rows.forEach(row -> Entry.among(row, Field.TO).ifPresent(to -> memos.release(to, to.value.get())));
        openedList.set(null);
        boolean many = rows.size() > MOST_EDITABLE_ROWS;
        settingRows = true;
        table.imported.setAll(many ? rows : List.of());
        table.rows.clear();
        table.detailed.set(false);
        for (Map<String, String> row : many || rows.isEmpty() ? List.of(Map.<String, String>of()) : rows) {
            addRow(table);
            table.rows
                    .get(table.rows.size() - 1)
                    .forEach(cell -> cell.value.set(row.getOrDefault(cell.field.id(), cell.value.get())));
        }
        settingRows = false;
    }

    /** What {@link #restore} takes: all that is typed, by key. */
    public Map<String, String> typed() {
        Map<String, String> typed = new LinkedHashMap<>();
        cells().forEach((key, entry) -> typed.put(key, entry.value.get()));
        for (Entry table : entries) {
            for (int row = 0; row < table.imported.size(); row++) {
                int number = row;
                table.imported
                        .get(row)
                        .forEach((column, text) -> typed.put(Field.cell(table.field.id(), number, column), text));
            }
        }
        typed.values().removeIf(String::isEmpty);
        return typed;
    }

    public void restore(Map<String, String> typed) {
        for (Entry entry : entries) {
            String id = entry.field.id();
            if (entry.field.type() == Field.Type.ROWS
                    && typed.keySet().stream().anyMatch(key -> key.startsWith(id + "."))) {
                putRows(
                        entry,
                        Values.of(typed).rows(id).stream()
                                .map(row -> entry.field.columns().stream()
                                        .collect(Collectors.toMap(Field::id, column -> row.exact(column.id()))))
                                .toList());
            }
        }
        entries.forEach(entry -> entry.value.set(typed.getOrDefault(entry.field.id(), entry.value.get())));
    }

    /** The values as they are now. Chosen files are read when the supplier is called, which is off the UI thread. */
    public Supplier<Values> snapshot() {
        Map<String, String> typed = typed();
        Map<String, List<Path>> files = entries.stream()
                .collect(Collectors.toMap(entry -> entry.field.id(), entry -> List.copyOf(entry.files)));
        return () -> {
            Values values = Values.of(typed);
            for (Map.Entry<String, List<Path>> chosen : files.entrySet()) {
                values = values.withFiles(
                        chosen.getKey(),
                        InputException.at(
                                chosen.getKey(),
                                () -> chosen.getValue().stream()
                                        .map(UserFiles::read)
                                        .toList()));
            }
            return values;
        };
    }

    public void setHints(Map<String, String> hints) {
        entries.forEach(entry -> entry.hint.set(hints.getOrDefault(entry.field.id(), "")));
    }

    public void clearErrors() {
        cells().values().forEach(entry -> entry.error.set(""));
    }

    /** Puts a failure beside its field, and returns what is left to say elsewhere: all of it, or nothing. */
    public String place(Throwable failure) {
        String message = texts.failure(failure);
        String key = failure instanceof InputException refusal ? refusal.field().orElse("") : "";
        Entry cell = cells().get(key);
        if (cell != null) {
            cell.errorWhileTyping = false;
            cell.error.set(message);
            return "";
        }
        String[] parts = key.split("\\.", -1);
        Optional<Entry> table = find(parts[0]).filter(entry -> parts.length == 3);
        table.ifPresent(entry -> entry.errorWhileTyping = false);
        table.ifPresent(entry -> entry.error.set(texts.get("form.inRow", Integer.parseInt(parts[1]) + 1, message)));
        return table.isPresent() ? "" : message;
    }

    private Optional<Entry> find(String id) {
        return Entry.among(entries, id);
    }

    private Map<String, Entry> cells() {
        Map<String, Entry> cells = new LinkedHashMap<>();
        for (Entry entry : entries) {
            cells.put(entry.field.id(), entry);
            for (int row = 0; entry.imported.isEmpty() && row < entry.rows.size(); row++) {
                for (Entry cell : entry.rows.get(row)) {
                    cells.put(Field.cell(entry.field.id(), row, cell.field.id()), cell);
                }
            }
        }
        return cells;
    }
}
