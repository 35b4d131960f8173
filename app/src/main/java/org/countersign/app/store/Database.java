package org.countersign.app.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.Explanation;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** The SQLite file. It is opened on first use, and created only by a write. */
final class Database implements AutoCloseable {
    private static final int BUSY_MILLIS = 15_000;

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Path file;
    private final Consumer<Explanation> notices;
    private @Nullable Connection connection;
    private boolean everClosed;

    Database(Path file, Consumer<Explanation> notices) {
        this.file = file.toAbsolutePath();
        this.notices = notices;
    }

    synchronized <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... parameters) {
        if (connection == null && !Files.exists(file)) {
            return List.of();
        }
        try (PreparedStatement statement = prepare(sql, parameters);
                ResultSet rows = statement.executeQuery()) {
            List<T> results = new ArrayList<>();
            while (rows.next()) {
                results.add(reader.read(rows));
            }
            return results;
        } catch (SQLException | IOException e) {
            throw failure(e);
        }
    }

    /** A failure is left for the first real use to meet and report. */
    synchronized void openIfPresent() {
        try {
            if (connection == null && !everClosed && Files.exists(file)) {
                connection = openOrSetAside();
            }
        } catch (SQLException | IOException | StoreException e) {
            connection = null;
        }
    }

    /** Returns the count of rows changed. */
    synchronized int update(String sql, @Nullable Object... parameters) {
        try (PreparedStatement statement = prepare(sql, parameters)) {
            return statement.executeUpdate();
        } catch (SQLException | IOException e) {
            throw failure(e);
        }
    }

    /** All of the updates or none. */
    synchronized void atomically(Runnable updates) {
        update("BEGIN IMMEDIATE");
        try {
            updates.run();
            update("COMMIT");
        } catch (RuntimeException e) {
            // Closing rolls back, whatever state the failure left the transaction in.
            close();
            throw e;
        }
    }

    private PreparedStatement prepare(String sql, @Nullable Object[] parameters) throws SQLException, IOException {
        if (connection == null) {
            connection = openOrSetAside();
        }
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int index = 0; index < parameters.length; index++) {
            statement.setObject(index + 1, parameters[index]);
        }
        return statement;
    }

    private Connection openOrSetAside() throws SQLException, IOException {
        try {
            return open();
        } catch (SQLException e) {
            if (e.getErrorCode() != SQLiteErrorCode.SQLITE_NOTADB.code
                    && e.getErrorCode() != SQLiteErrorCode.SQLITE_CORRUPT.code) {
                throw e;
            }
            Path aside = Files.move(
                    file, file.resolveSibling(file.getFileName() + ".damaged-" + System.currentTimeMillis()));
            notices.accept(new Explanation(
                    "store-damaged",
                    "The saved data was damaged, so it was set aside as " + aside + " and a new store was started.",
                    "No funds are affected. Restore a backup, or add your accounts again."));
            return open();
        }
    }

    private Connection open() throws SQLException, IOException {
        if (!Files.exists(file)) {
            DataFolder.createPrivately(file);
        }
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLIS);
        // FULL does not sync the folder after a commit, which a pulled stick would then undo.
        config.setPragma(SQLiteConfig.Pragma.SYNCHRONOUS, "EXTRA");
        // A live system may have no temporary folder to write in.
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        Connection opened = config.createConnection("jdbc:sqlite:" + file.toUri());
        try {
            try (Statement statement = opened.createStatement()) {
                // macOS otherwise leaves data in the disk's cache. SQLiteConfig misspells this pragma.
                statement.execute("PRAGMA fullfsync = true");
            }
            check(opened);
            return opened;
        } catch (SQLException | StoreException e) {
            opened.close();
            throw e;
        }
    }

    private void check(Connection opened) throws SQLException {
        int version = Schema.versionOf(opened);
        if (version > Schema.VERSION) {
            throw new StoreException(
                    "store-newer",
                    "The data in " + file + " was saved by a newer Countersign, so it is left untouched.",
                    "Update Countersign to use it.");
        }
        try (Statement statement = opened.createStatement();
                ResultSet verdict = statement.executeQuery("PRAGMA quick_check(1)")) {
            if (!verdict.next() || !verdict.getString(1).equals("ok")) {
                throw new SQLException("The integrity check failed", null, SQLiteErrorCode.SQLITE_CORRUPT.code);
            }
        }
        if (version < Schema.VERSION) {
            Schema.migrate(opened);
        }
    }

    private StoreException failure(Exception cause) {
        return new StoreException(
                "store-failed",
                "The saved data in " + file + " could not be used (" + Visible.line(String.valueOf(cause.getMessage()))
                        + ").",
                "Check that the disk has space and that you may write to the folder.");
    }

    @Override
    public synchronized void close() {
        everClosed = true;
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException e) {
            notices.accept(failure(e).explanation());
        } finally {
            connection = null;
        }
    }
}
