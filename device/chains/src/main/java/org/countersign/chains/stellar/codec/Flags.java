package org.countersign.chains.stellar.codec;

import java.util.List;
import java.util.stream.IntStream;

/** The sets of flags, each named from its lowest bit up. */
public enum Flags {
    ACCOUNT("AUTH_REQUIRED AUTH_REVOCABLE AUTH_IMMUTABLE AUTH_CLAWBACK_ENABLED"),
    ALLOW_TRUST("AUTHORIZED AUTHORIZED_TO_MAINTAIN_LIABILITIES"),
    TRUSTLINE("AUTHORIZED AUTHORIZED_TO_MAINTAIN_LIABILITIES TRUSTLINE_CLAWBACK_ENABLED");

    public static final int IMMUTABLE = 4;

    private final String names;

    Flags(String names) {
        this.names = names;
    }

    /** The names of the known flags among these. */
    public List<String> named(long flags) {
        String[] all = names.split(" ", -1);
        return IntStream.range(0, all.length)
                .filter(bit -> ((flags >> bit) & 1) == 1)
                .mapToObj(bit -> all[bit])
                .toList();
    }

    public boolean hasUnknown(long flags) {
        return named(flags).size() != Long.bitCount(flags);
    }
}
