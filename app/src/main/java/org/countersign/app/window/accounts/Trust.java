package org.countersign.app.window.accounts;

import java.time.Instant;
import org.countersign.app.store.Origin;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Texts;

/** How far an account's address has been checked, as a badge says it. */
public record Trust(String text, String style) {
    public static Trust of(KnownAccount known, Texts texts) {
        Instant verifiedAt = known.saved().verifiedAt();
        // In the demo itself, its accounts have a wallet and behave as real ones do.
        if (known.saved().origin() == Origin.DEMO && known.saved().wallet() == null) {
            return new Trust(texts.get("origin.demo"), "is-danger");
        }
        if (!known.hasKey()) {
            return new Trust(texts.get("trust.watched"), "is-note");
        }
        if (!known.chain().keys().showsAddresses()) {
            return new Trust(texts.get("trust.cannotShow"), "is-note");
        }
        return verifiedAt == null
                ? new Trust(texts.get("trust.notVerified"), "is-caution")
                : new Trust(texts.get("trust.verified", texts.time(verifiedAt)), "is-good");
    }
}
