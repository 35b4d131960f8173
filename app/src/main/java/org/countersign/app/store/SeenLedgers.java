package org.countersign.app.store;

import java.util.Arrays;
import java.util.Optional;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;

/** The model and app version that each saved account was last seen on. Nothing is kept about any other account. */
public final class SeenLedgers {
    private static final String NOTE =
            "INSERT OR REPLACE INTO seen_ledgers SELECT id, ?, ?, ? FROM accounts WHERE chain = ? AND ";

    private final Database database;

    SeenLedgers(Database database) {
        this.database = database;
    }

    public Optional<DeviceState.Ready> of(String chain, String address) {
        return database
                .query(
                        "SELECT model, app, version FROM seen_ledgers JOIN accounts ON id = account WHERE chain = ? AND address = ?",
                        row -> new DeviceState.Ready(
                                modelNamed(row.getString(1)), row.getString(2), Version.parse(row.getString(3))),
                        chain,
                        address)
                .stream()
                .filter(ledger -> ledger.model() != Model.UNKNOWN)
                .findFirst();
    }

    public void noteAddress(String chain, String address, DeviceState.Ready ledger) {
        note("address = ?", chain, address, ledger);
    }

    /** For every account of the wallet with this fingerprint. */
    public void noteWallet(String chain, String fingerprint, DeviceState.Ready ledger) {
        note("wallet = ?", chain, fingerprint, ledger);
    }

    private void note(String condition, String chain, String value, DeviceState.Ready ledger) {
        // Asking first leaves a store that does not exist yet uncreated.
        if (!database.query(
                        "SELECT id FROM accounts WHERE chain = ? AND " + condition, row -> row.getLong(1), chain, value)
                .isEmpty()) {
            database.update(
                    NOTE + condition,
                    ledger.model().name(),
                    ledger.app(),
                    ledger.version().toString(),
                    chain,
                    value);
        }
    }

    private static Model modelNamed(String name) {
        return Arrays.stream(Model.values())
                .filter(model -> model.name().equals(name))
                .findFirst()
                .orElse(Model.UNKNOWN);
    }
}
