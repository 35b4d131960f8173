package org.countersign.chains.stellar.review;

import java.time.Instant;
import org.countersign.chains.stellar.codec.Conditions;
import org.countersign.chains.stellar.screens.AppFormat;

/** Our rows for when a transaction is valid. */
final class ConditionRows {
    private ConditionRows() {}

    /** @param signsIn whether a site judges it, and not the network */
    static void explain(ReviewWriter out, Conditions conditions, Instant now, boolean signsIn) {
        Conditions.Extended extended = conditions.extended();
        String judge = signsIn ? "site" : "network";
        long first = conditions.times().least();
        long last = conditions.times().most();
        out.textIfPresent("Valid from", AppFormat.unlessZero(first, AppFormat::time))
                .text(
                        "Valid until",
                        last != 0
                                ? AppFormat.time(last)
                                : "No time limit" + (conditions.time() == null ? "" : " (left open)"));
        if (conditions.deadline().isPresent()) {
            out.review().deadline(conditions.deadline().get());
            if (last < now.getEpochSecond()) {
                out.caution(
                        "expired",
                        "By this computer's clock it expired on " + AppFormat.time(last) + ", so the " + judge
                                + " will refuse it.");
            }
        } else if (conditions.ledgers().most() == 0) {
            out.caution(
                    "never-expires",
                    signsIn
                            ? "This sign-in never expires, though a proper one does within minutes."
                            : "This never expires: whoever holds it can send it at any time, until the account uses its sequence number.");
        }
        if (Long.compareUnsigned(first, now.getEpochSecond()) > 0) {
            out.note("not-yet-valid", "The " + judge + " will not take this before " + AppFormat.time(first) + ".");
        }
        if (extended != null) {
            out.group("Conditions", "Besides time", () -> explain(out, extended));
        }
    }

    private static void explain(ReviewWriter out, Conditions.Extended more) {
        Conditions.Bounds ledgers = more.ledgers();
        if (ledgers != null) {
            out.text("From ledger", ledgers.least())
                    .text("Before ledger", ledgers.most() == 0 ? "No limit" : ledgers.most());
        }
        out.textIfPresent("Account's sequence at least", more.leastSequence())
                .textIfPresent("Time since its last change", AppFormat.unlessZero(more.leastAge(), AppFormat::duration))
                .textIfPresent("Ledgers since its last change", AppFormat.unlessZero(more.leastGap(), Long::toString));
        more.signers().forEach(signer -> out.address("Must also sign", signer));
    }
}
