package org.countersign.app.store;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** The store's tables. A released step is never edited: a change is a new step, and the version is their count. */
final class Schema {
    /**
     * Version 1 imported accounts unseen, and did not note which were typed, so all that no Ledger gave count as
     * imported. Each of its contacts was typed, or shown and accepted.
     */
    private static final String ORIGINS = """
            ALTER TABLE accounts ADD COLUMN origin TEXT NOT NULL DEFAULT 'imported';
            ALTER TABLE accounts ADD COLUMN name_imported INTEGER NOT NULL DEFAULT 1;
            UPDATE accounts SET origin = 'ledger' WHERE wallet IS NOT NULL OR verified_at IS NOT NULL;
            UPDATE accounts SET name_imported = 0 WHERE wallet IS NOT NULL;
            ALTER TABLE contacts ADD COLUMN origin TEXT NOT NULL DEFAULT 'typed';
            ALTER TABLE contacts ADD COLUMN name_imported INTEGER NOT NULL DEFAULT 0;
            """;

    private static final String SEEN_LEDGERS = """
            CREATE TABLE seen_ledgers (
              account INTEGER PRIMARY KEY, model TEXT NOT NULL, app TEXT NOT NULL, version TEXT NOT NULL);
            CREATE TRIGGER forget_seen_ledger AFTER DELETE ON accounts
              BEGIN DELETE FROM seen_ledgers WHERE account = OLD.id; END;
            """;

    private static final List<String> STEPS = List.of("""
            CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL);
            CREATE TABLE shelf (key TEXT PRIMARY KEY, value BLOB NOT NULL);
            CREATE TABLE wallets (
              chain TEXT NOT NULL, fingerprint TEXT NOT NULL, name TEXT NOT NULL, PRIMARY KEY (chain, fingerprint));
            CREATE TABLE accounts (
              id INTEGER PRIMARY KEY, chain TEXT NOT NULL, network TEXT NOT NULL, address TEXT NOT NULL,
              name TEXT NOT NULL, path TEXT, scheme TEXT, public_key TEXT, wallet TEXT, verified_at INTEGER,
              UNIQUE (chain, network, address));
            CREATE TABLE contacts (
              id INTEGER PRIMARY KEY, chain TEXT NOT NULL, address TEXT NOT NULL, name TEXT NOT NULL,
              memo TEXT NOT NULL, memo_type TEXT NOT NULL, UNIQUE (chain, address, memo));
            CREATE TABLE history (
              id INTEGER PRIMARY KEY, signed_at INTEGER NOT NULL, chain TEXT NOT NULL, network TEXT NOT NULL,
              signer TEXT NOT NULL, summary TEXT NOT NULL, transaction_id TEXT, slot TEXT, payload_hash TEXT NOT NULL,
              searchable TEXT NOT NULL, signature TEXT NOT NULL, extension TEXT NOT NULL, signed TEXT NOT NULL,
              context TEXT, review TEXT NOT NULL);
            CREATE INDEX history_by_slot ON history (chain, network, slot);
            CREATE TABLE recipients (chain TEXT NOT NULL, address TEXT NOT NULL, PRIMARY KEY (chain, address));
            """, ORIGINS + """
            ALTER TABLE accounts ADD COLUMN control TEXT;
            ALTER TABLE history ADD COLUMN state TEXT NOT NULL DEFAULT 'signed';
            ALTER TABLE history ADD COLUMN state_detail TEXT NOT NULL DEFAULT '';
            ALTER TABLE history ADD COLUMN state_since INTEGER NOT NULL DEFAULT 0;
            ALTER TABLE history ADD COLUMN batch TEXT NOT NULL DEFAULT '';
            ALTER TABLE history ADD COLUMN position INTEGER NOT NULL DEFAULT 0;
            ALTER TABLE history ADD COLUMN effects_hash TEXT;
            ALTER TABLE history ADD COLUMN request_hash TEXT;
            ALTER TABLE history ADD COLUMN request TEXT;
            ALTER TABLE history ADD COLUMN counterparty TEXT NOT NULL DEFAULT '';
            ALTER TABLE history ADD COLUMN counterparties INTEGER NOT NULL DEFAULT 0;
            ALTER TABLE history ADD COLUMN amount_text TEXT NOT NULL DEFAULT '';
            ALTER TABLE history ADD COLUMN asset TEXT NOT NULL DEFAULT '';
            ALTER TABLE history ADD COLUMN quantity TEXT;
            UPDATE history SET state_since = signed_at;
            UPDATE history SET state_detail = 'An earlier Countersign signed this, and kept no record of sending it.'
                WHERE transaction_id IS NOT NULL AND slot IS NOT NULL;
            CREATE INDEX history_by_transaction ON history (transaction_id);
            CREATE INDEX history_by_batch ON history (batch);
            CREATE INDEX history_by_request ON history (request_hash);
            CREATE TABLE payments (
                entry INTEGER NOT NULL, recipient TEXT NOT NULL, amount TEXT NOT NULL, PRIMARY KEY (entry, recipient, amount));
            CREATE INDEX payments_by_recipient ON payments (recipient, amount);
            """ + SEEN_LEDGERS);

    static final int VERSION = STEPS.size();

    private Schema() {}

    static int versionOf(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet version = statement.executeQuery("PRAGMA user_version")) {
            version.next();
            return version.getInt(1);
        }
    }

    /** In one transaction, which reads the version again: another process may have got there first. */
    static void migrate(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate("BEGIN IMMEDIATE");
            for (int version = versionOf(connection); version < VERSION; version++) {
                statement.executeUpdate(STEPS.get(version));
                statement.executeUpdate("PRAGMA user_version = " + (version + 1));
            }
            statement.executeUpdate("COMMIT");
        }
    }
}
