package org.countersign.app.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.countersign.app.files.ControlJson;
import org.countersign.chains.Account;
import org.countersign.chains.AccountControl;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Secrets;
import org.jspecify.annotations.Nullable;

/** The user's accounts, and the names of the wallets that they came from. */
public final class Accounts {
    private static final String SELECT =
            "SELECT chain, network, address, name, path, scheme, public_key, wallet, verified_at, origin, name_imported, control FROM accounts ";
    private static final String ONE = " WHERE chain = ? AND network = ? AND address = ?";

    private final Database database;
    private final boolean practice;

    Accounts(Database database, boolean practice) {
        this.database = database;
        this.practice = practice;
    }

    public List<SavedAccount> all() {
        return database.query(SELECT + "ORDER BY id", this::read);
    }

    public List<SavedAccount> of(String chain) {
        return database.query(SELECT + "WHERE chain = ? ORDER BY id", this::read, chain);
    }

    /** An account that is already there keeps its name. An import never overwrites one that was read from a Ledger. */
    public void add(List<SavedAccount> accounts) {
        database.atomically(() -> accounts.forEach(account -> {
            insert(account);
            if (account.control() != null) {
                describe(account);
            }
        }));
    }

    /** What the user types replaces an earlier description. An import only fills in one that is missing. */
    private void describe(SavedAccount account) {
        database.update(
                "UPDATE accounts SET control = ?" + ONE + " AND (? OR (control IS NULL AND wallet IS NULL))",
                Json.compact(ControlJson.put(Json.object(), account.control())),
                account.chain(),
                account.network(),
                account.address(),
                account.origin() == Origin.TYPED);
    }

    private void insert(SavedAccount account) {
        database.update(
                """
                INSERT INTO accounts (chain, network, address, name, path, scheme, public_key, wallet, origin, name_imported)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                ON CONFLICT (chain, network, address) DO UPDATE
                SET path = excluded.path, scheme = excluded.scheme, public_key = excluded.public_key, wallet = excluded.wallet,
                    origin = iif(excluded.wallet IS NULL, origin, excluded.origin)
                WHERE excluded.wallet IS NOT NULL OR (wallet IS NULL AND excluded.public_key IS NOT NULL)""",
                account.chain(),
                account.network(),
                account.address(),
                Secrets.refuse(account.name()),
                account.path(),
                account.scheme(),
                account.publicKey(),
                account.wallet(),
                account.origin().id(),
                account.nameImported());
    }

    /** Another name is the user's own. */
    public void rename(SavedAccount account, String name) {
        database.update(
                "UPDATE accounts SET name_imported = name_imported AND name = ?, name = ?" + ONE,
                name,
                Secrets.refuse(name),
                account.chain(),
                account.network(),
                account.address());
    }

    public void confirmName(SavedAccount account) {
        database.update(
                "UPDATE accounts SET name_imported = 0" + ONE, account.chain(), account.network(), account.address());
    }

    /** Does nothing for an account that is not saved. */
    public void markVerified(String chain, Account account, Instant when) {
        if (!of(chain).isEmpty()) {
            database.update(
                    "UPDATE accounts SET verified_at = ?, origin = 'ledger'" + ONE,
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

    private SavedAccount read(ResultSet row) throws SQLException {
        Instant verifiedAt = row.getObject(9) == null ? null : Instant.ofEpochMilli(row.getLong(9));
        Origin origin = Origin.of(row.getString(10));
        return new SavedAccount(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getString(5),
                row.getString(6),
                row.getString(7),
                row.getString(8),
                verifiedAt,
                practice && origin == Origin.LEDGER ? Origin.DEMO : origin,
                row.getBoolean(11),
                control(row.getString(12)));
    }

    /** A description that cannot be read leaves the account as one that is only watched. */
    private static @Nullable AccountControl control(@Nullable String saved) {
        try {
            return saved == null ? null : ControlJson.in(Json.parse(saved)).orElse(null);
        } catch (InputException damaged) {
            return null;
        }
    }
}
