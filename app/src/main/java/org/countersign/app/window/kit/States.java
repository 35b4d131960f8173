package org.countersign.app.window.kit;

import javafx.scene.control.Label;
import org.countersign.app.store.TransactionState;
import org.countersign.app.window.session.Texts;

/** How a transaction's state looks, the same on every page. */
public final class States {
    private States() {}

    public static Label badge(TransactionState state, Texts texts) {
        return Views.badge(texts.get("state." + state), style(state));
    }

    public static String style(TransactionState state) {
        return switch (state) {
            case PREPARED, SIGNED, APPROVED -> "is-note";
            case SENT -> "is-working";
            case CONFIRMED -> "is-good";
            case UNKNOWN -> "is-caution";
            case FAILED, EXPIRED, REPLACED -> "is-bad";
        };
    }

    public static String icon(TransactionState state) {
        return switch (state) {
            case PREPARED -> "fth-file-text";
            case SIGNED -> "fth-edit-3";
            case SENT -> "fth-clock";
            case CONFIRMED -> "fth-check-circle";
            case APPROVED -> "fth-users";
            case UNKNOWN -> "fth-help-circle";
            case FAILED, EXPIRED, REPLACED -> "fth-x-octagon";
        };
    }
}
