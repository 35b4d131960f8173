package org.countersign.app.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.Shelf;
import org.countersign.ledger.Explanation;

/** All that is saved. Several threads and processes may use it at once. Its failures are {@link StoreException}s. */
public final class Store implements AutoCloseable {
    public static final String FILE_NAME = "countersign.db";

    private final Path folder;
    private final boolean practice;
    private final Database database;
    private final Consumer<Explanation> notices;

    public Store(Path folder, Consumer<Explanation> notices) {
        this(folder, false, notices);
    }

    /** In a store for practice, every Ledger is the demo device or an emulator. */
    public Store(Path folder, boolean practice, Consumer<Explanation> notices) {
        this.practice = practice;
        this.database = new Database(folder.resolve(FILE_NAME), notices);
        this.folder = folder;
        this.notices = notices;
    }

    public Path folder() {
        return folder;
    }

    public boolean isPractice() {
        return practice;
    }

    /** Gets SQLite's slow start out of the way while the caller does something else. */
    public void openInBackground() {
        Thread opener = new Thread(database::openIfPresent, "store");
        opener.setDaemon(true);
        opener.start();
    }

    public Accounts accounts() {
        return new Accounts(database, practice);
    }

    public SeenLedgers seenLedgers() {
        return new SeenLedgers(database);
    }

    public Contacts contacts() {
        return new Contacts(database);
    }

    public History history() {
        return new History(database);
    }

    public Transactions transactions() {
        return new Transactions(database);
    }

    public Optional<String> setting(String key) {
        return orElse(() -> settingOrFail(key), Optional.empty());
    }

    /** Fails, rather than reporting the setting absent, when the store cannot be read. */
    public Optional<String> settingOrFail(String key) {
        return database.query("SELECT value FROM settings WHERE key = ?", row -> row.getString(1), key).stream()
                .findFirst();
    }

    /** The settings that start with the prefix and are not empty, each by the rest of its key. */
    public Map<String, String> settingsUnder(String prefix) {
        return database
                .query(
                        "SELECT key, value FROM settings WHERE instr(key, ?) = 1 AND value <> ''",
                        row -> Map.entry(row.getString(1).substring(prefix.length()), row.getString(2)),
                        prefix)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public void set(String key, String value) {
        database.update("INSERT OR REPLACE INTO settings VALUES (?, ?)", key, value);
    }

    public void unset(String key) {
        database.update("DELETE FROM settings WHERE key = ?", key);
    }

    /** For work that can go on without the store: its failure becomes a notice. */
    public <T> T orElse(Supplier<T> work, T fallback) {
        try {
            return work.get();
        } catch (StoreException e) {
            notices.accept(e.explanation());
            return fallback;
        }
    }

    public Shelf shelf() {
        return shelfOver(Shelf.inMemory());
    }

    /** A shelf that also shows what is on another, but never writes to that one. */
    public Shelf shelfOver(Shelf under) {
        return new Shelf() {
            @Override
            public Optional<byte[]> get(String key) {
                return orElse(
                                () -> database.query(
                                        "SELECT value FROM shelf WHERE key = ?", row -> row.getBytes(1), key),
                                List.<byte[]>of())
                        .stream()
                        .findFirst()
                        .or(() -> under.get(key));
            }

            @Override
            public void put(String key, byte[] value) {
                database.update("INSERT OR REPLACE INTO shelf VALUES (?, ?)", key, value);
            }

            @Override
            public List<String> keys(String prefix) {
                List<String> own = orElse(
                        () -> database.query(
                                "SELECT key FROM shelf WHERE instr(key, ?) = 1", row -> row.getString(1), prefix),
                        List.of());
                return Stream.concat(own.stream(), under.keys(prefix).stream())
                        .distinct()
                        .sorted()
                        .toList();
            }
        };
    }

    @Override
    public void close() {
        database.close();
    }
}
