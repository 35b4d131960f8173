package org.countersign.chains.stellar.codec;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When a transaction is valid. */
public record Conditions(@Nullable Bounds time, @Nullable Extended extended) {
    /** The end of the year 9999. A later expiry is none at all. */
    private static final long LAST_DEADLINE = 253_402_300_799L;

    /** Both unsigned; zero leaves that end open. */
    public record Bounds(long least, long most) {
        static final Bounds OPEN = new Bounds(0, 0);
    }

    public record Extended(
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

    /** When it expires, if ever. */
    public Optional<Instant> deadline() {
        long last = times().most();
        return last > 0 && last <= LAST_DEADLINE ? Optional.of(Instant.ofEpochSecond(last)) : Optional.empty();
    }

    public List<Address> signers() {
        return extended == null ? List.of() : extended.signers();
    }

    public Bounds times() {
        return requireNonNullElse(time, Bounds.OPEN);
    }

    public Bounds ledgers() {
        return extended == null ? Bounds.OPEN : requireNonNullElse(extended.ledgers(), Bounds.OPEN);
    }
}
