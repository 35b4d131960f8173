package org.countersign.chains.stellar;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** When a transaction is valid. */
record Conditions(@Nullable Bounds time, @Nullable Extended extended) {
    /** The end of the year 9999. A later expiry is none at all. */
    private static final long LAST_DEADLINE = 253_402_300_799L;

    /** Both unsigned; zero leaves that end open. */
    record Bounds(long least, long most) {
        static final Bounds OPEN = new Bounds(0, 0);
    }

    record Extended(
            @Nullable Bounds ledgers,
            @Nullable Long leastSequence,
            long leastAge,
            long leastGap,
            List<Address> signers) {}

    /** A version 0 transaction knows only time bounds, which it writes alike. */
    static Conditions read(XdrReader in, boolean timeOnly) {
        int tag = in.choice("kind of conditions", timeOnly ? 2 : 3);
        boolean timed = tag == 1 || (tag == 2 && in.bool());
        Bounds time = timed ? new Bounds(in.i64(), in.i64()) : null;
        return new Conditions(
                time,
                tag < 2
                        ? null
                        : new Extended(
                                in.bool() ? new Bounds(in.u32(), in.u32()) : null,
                                in.optional(XdrReader::i64),
                                in.i64(),
                                in.u32(),
                                in.list("extra signers", 2, Address::readSigner)));
    }

    List<Address> signers() {
        return extended == null ? List.of() : extended.signers();
    }

    private Bounds times() {
        return requireNonNullElse(time, Bounds.OPEN);
    }

    private Bounds ledgers() {
        return extended == null ? Bounds.OPEN : requireNonNullElse(extended.ledgers(), Bounds.OPEN);
    }

    void show(Screens screens) {
        screens.addIfPresent("Valid After", unlessZero(times().least(), AppFormat::time))
                .addIfPresent("Valid Before", unlessZero(times().most(), AppFormat::time))
                .addIfPresent("Min Ledger", unlessZero(ledgers().least(), Long::toString))
                .addIfPresent("Max Ledger", unlessZero(ledgers().most(), Long::toString));
        if (extended != null) {
            screens.addIfPresent(
                            "Min Seq Num", unlessZero(requireNonNullElse(extended.leastSequence(), 0L), Long::toString))
                    .addIfPresent("Min Seq Age", unlessZero(extended.leastAge(), Long::toUnsignedString))
                    .addIfPresent("Min Seq Ledger Gap", unlessZero(extended.leastGap(), Long::toString));
        }
        for (int index = 0; index < signers().size(); index++) {
            screens.add("Extra Signer " + (index + 1), signers().get(index));
        }
    }

    private static @Nullable String unlessZero(long value, LongFunction<String> format) {
        return value == 0 ? null : format.apply(value);
    }

    void explain(Sheet sheet, Instant now) {
        long first = times().least();
        long last = times().most();
        sheet.textIfPresent("Valid from", unlessZero(first, AppFormat::time))
                .text(
                        "Valid until",
                        last != 0 ? AppFormat.time(last) : "No time limit" + (time == null ? "" : " (left open)"));
        if (last > 0 && last <= LAST_DEADLINE) {
            sheet.review().deadline(Instant.ofEpochSecond(last));
            if (last < now.getEpochSecond()) {
                sheet.caution(
                        "expired",
                        "By this computer's clock it expired on " + AppFormat.time(last)
                                + ", so the network will refuse it.");
            }
        } else if (ledgers().most() == 0) {
            sheet.caution(
                    "never-expires",
                    "This never expires: whoever holds it can send it at any time, until the account uses its sequence number.");
        }
        if (Long.compareUnsigned(first, now.getEpochSecond()) > 0) {
            sheet.note("not-yet-valid", "The network will not take this before " + AppFormat.time(first) + ".");
        }
        if (extended != null) {
            sheet.group("Conditions", "Besides time", () -> explain(sheet, extended));
        }
    }

    private static void explain(Sheet sheet, Extended more) {
        Bounds ledgers = more.ledgers();
        if (ledgers != null) {
            sheet.text("From ledger", ledgers.least())
                    .text("Before ledger", ledgers.most() == 0 ? "No limit" : ledgers.most());
        }
        sheet.textIfPresent("Account's sequence at least", more.leastSequence())
                .textIfPresent("Time since its last change", unlessZero(more.leastAge(), AppFormat::duration))
                .textIfPresent("Ledgers since its last change", unlessZero(more.leastGap(), Long::toString));
        more.signers().forEach(signer -> sheet.address("Must also sign", signer));
    }
}
