package org.countersign.app.window.session;

import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.store.Store;

/** How this computer is used. */
public enum Role {
    /** Online, with the Ledger plugged in. */
    EVERYDAY,
    /** Has the Ledger, and never connects. */
    OFFLINE_SIGNER,
    /** Prepares and broadcasts for an offline signer. */
    ONLINE_HALF;

    static final String SETTING = "role";

    /** Empty until the user has chosen. One who turned online mode on before there were roles has chosen by that. */
    public static Optional<Role> savedIn(Store store) {
        Optional<String> saved = store.setting(SETTING);
        return Stream.of(values())
                .filter(role -> saved.equals(Optional.of(role.name())))
                .findFirst()
                .or(() -> Optional.of(EVERYDAY).filter(role -> saved.isEmpty() && new NodeSettings(store).isOnline()));
    }

    public boolean mayConnect() {
        return this != OFFLINE_SIGNER;
    }
}
