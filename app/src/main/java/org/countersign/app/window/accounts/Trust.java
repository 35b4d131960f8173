package org.countersign.app.window.accounts;

import java.time.Instant;
import org.countersign.app.store.Origin;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.AccountControl;
import org.countersign.chains.SharedAccount;

/** How far an account's address has been checked, as a badge says it. */
public record Trust(String text, String style) {
    /** Outside the demo, all that matters about one of its accounts is that it is one. */
    public static Trust of(KnownAccount known, boolean practice, Texts texts) {
        return known.saved().origin() == Origin.DEMO && !practice
                ? new Trust(texts.get("origin.demo"), "is-danger")
                : of(known, texts);
    }

    public static Trust of(KnownAccount known, Texts texts) {
        Instant verifiedAt = known.saved().verifiedAt();
        if (known.isMisdescribed()) {
            return new Trust(texts.get("trust.misdescribed"), "is-danger");
        }
        SharedAccount shared = known.shared();
        if (shared != null && !known.hasKey()) {
            AccountControl.Multisig multisig = shared.multisig();
            return new Trust(
                    shared.proxy() != null || multisig == null
                            ? texts.get("trust.proxied")
                            : texts.get(
                                    "trust.multisig",
                                    multisig.threshold(),
                                    multisig.signers().size()),
                    "is-note");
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
