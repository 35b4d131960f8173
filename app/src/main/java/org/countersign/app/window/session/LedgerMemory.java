package org.countersign.app.window.session;

import org.countersign.app.store.Store;
import org.countersign.ledger.DeviceState;

/** Notes which model and app version the saved accounts are seen on, for reviews that are read with no Ledger at hand. */
public final class LedgerMemory {
    private LedgerMemory() {}

    public static void keep(DeviceViewModel device, Records records, Store store, Background background) {
        Runnable note = () -> device.identity().get().ifPresent(identity -> {
            DeviceState.Ready ledger = device.readyDevice();
            if (ledger != null) {
                background
                        .worker()
                        .execute(() -> store.orElse(
                                () -> {
                                    store.seenLedgers().noteWallet(identity.chain(), identity.fingerprint(), ledger);
                                    return true;
                                },
                                false));
            }
        });
        device.identity().subscribe(identity -> note.run());
        records.accounts().subscribe(note);
    }
}
