package org.countersign.app.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.countersign.chains.Account;
import org.countersign.chains.text.Secrets;

/** The user's accounts, and the names of the wallets that they came from. */
public final class Accounts {
    private static final String SELECT =
            "SELECT chain, network, address, name, path, scheme, public_key, wallet, verified_at FROM accounts ";
    private static final String ONE = " WHERE chain = ? AND network = ? AND address = ?";

    private final Database database;

    Accounts(Database database) {
        this.database = database;
    }

    public List<SavedAccount> all() {
        return database.query(SELECT + "ORDER BY id", Accounts::read);
    }

    public List<SavedAccount> of(String chain) {
        return database.query(SELECT + "WHERE chain = ? ORDER BY id", Accounts::read, chain);
    }

    /** An account that is already there keeps its name, and what a Ledger said of it is not replaced by hearsay. */
    public void add(List<SavedAccount> accounts) {
        database.atomically(() -> accounts.forEach(account -> database.update(
                """
                INSERT INTO accounts (chain, network, address, name, path, scheme, public_key, wallet)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?)
                ON CONFLICT (chain, network, address) DO UPDATE
                SET path = excluded.path, scheme = excluded.scheme, public_key = excluded.public_key, wallet = excluded.wallet
                WHERE excluded.wallet IS NOT NULL OR (wallet IS NULL AND excluded.public_key IS NOT NULL)""",
                account.chain(),
                account.network(),
                account.address(),
                Secrets.refuse(account.name()),
                account.path(),
                account.scheme(),
                account.publicKey(),
                account.wallet())));
    }

    public void rename(SavedAccount account, String name) {
        database.update(
                "UPDATE accounts SET name = ?" + ONE,
                Secrets.refuse(name),
                account.chain(),
                account.network(),
                account.address());
    }

    /** Does nothing for an account that is not saved. */
    public void markVerified(String chain, Account account, Instant when) {
        if (!of(chain).isEmpty()) {
            database.update(
                    "UPDATE accounts SET verified_at = ?" + ONE,
                    when.toEpochMilli(),
                    chain,
                    account.network().id(),
                    account.address());
        }
    }

    public void remove(SavedAccount account) {
        database.update("DELETE FROM accounts" + ONE, account.chain(), account.network(), account.address());
    }

    /** Wallets' names by fingerprint. Each app derives other keys, so a wallet is recognised on each chain anew. */
    public Map<String, String> wallets(String chain) {
        return database
                .query(
                        "SELECT fingerprint, name FROM wallets WHERE chain = ?",
                        row -> Map.entry(row.getString(1), row.getString(2)),
                        chain)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public void nameWallet(String chain, String fingerprint, String name) {
        database.update("INSERT OR REPLACE INTO wallets VALUES (?, ?, ?)", chain, fingerprint, Secrets.refuse(name));
    }

    private static SavedAccount read(ResultSet row) throws SQLException {
        Instant verifiedAt = row.getObject(9) == null ? null : Instant.ofEpochMilli(row.getLong(9));
        return new SavedAccount(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getString(5),
                row.getString(6),
                row.getString(7),
                row.getString(8),
                verifiedAt);
    }
}
