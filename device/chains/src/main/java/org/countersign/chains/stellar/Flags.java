package org.countersign.chains.stellar;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sets of flags, each named from its lowest bit up. */
enum Flags {
    ACCOUNT("None", "AUTH_REQUIRED AUTH_REVOCABLE AUTH_IMMUTABLE AUTH_CLAWBACK_ENABLED"),
    ALLOW_TRUST("UNAUTHORIZED", "AUTHORIZED AUTHORIZED_TO_MAINTAIN_LIABILITIES"),
    TRUSTLINE("[none]", "AUTHORIZED AUTHORIZED_TO_MAINTAIN_LIABILITIES TRUSTLINE_CLAWBACK_ENABLED");

    static final int IMMUTABLE = 4;

    private final String zero;
    private final String names;

    Flags(String zero, String names) {
        this.zero = zero;
        this.names = names;
    }

    /** The app drops unknown bits that come with known ones. */
    String screen(long flags) {
        String[] all = names.split(" ", -1);
        String known = IntStream.range(0, all.length)
                .filter(bit -> ((flags >> bit) & 1) == 1)
                .mapToObj(bit -> all[bit])
                .collect(Collectors.joining(", "));
        if (known.isEmpty()) {
            return flags == 0 ? zero : flags + " (unknown flags)";
        }
        return known;
    }

    void explain(Sheet sheet, String label, long flags) {
        sheet.text(label, screen(flags) + " (" + flags + ")");
        if (flags >> names.split(" ", -1).length != 0) {
            sheet.willFail("it uses flags that do not exist");
        }
    }
}
