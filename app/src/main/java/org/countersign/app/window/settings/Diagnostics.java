package org.countersign.app.window.settings;

import org.countersign.app.core.AppVersion;
import org.countersign.app.window.session.Services;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Explanation;

/** What a bug report needs: versions and the device's state, with no address, name, path or payload. */
public final class Diagnostics {
    private Diagnostics() {}

    public static String of(Services services) {
        DeviceState state = services.device().state().get();
        Explanation words = state.explain();
        return String.join(
                "\n",
                "Countersign " + AppVersion.get(),
                "Java " + Runtime.version() + ", JavaFX " + System.getProperty("javafx.runtime.version"),
                System.getProperty("os.name") + " " + System.getProperty("os.version") + " "
                        + System.getProperty("os.arch"),
                "Mode: " + (services.mode().on().get() ? "online" : "offline")
                        + (services.workspace().isPractice() ? ", demo" : ""),
                "Attached: "
                        + services.device().service().attached().stream()
                                .map(port -> port.model().label())
                                .toList(),
                "Device: " + words.code() + ". " + words.cause()
                        + (state instanceof DeviceState.Ready ready ? " Version " + ready.version() + "." : ""));
    }
}
