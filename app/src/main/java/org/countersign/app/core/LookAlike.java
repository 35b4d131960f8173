package org.countersign.app.core;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** An address in a review, and the known one that it starts and ends like. */
public record LookAlike(String address, String known) {
    /** The characters at each end that a glance takes in, and that a forger therefore matches. */
    private static final int GLANCE = 3;

    /** The first of the known addresses that this one could be mistaken for. */
    public static Optional<LookAlike> among(String address, Collection<String> known) {
        return known.stream()
                .filter(other -> !other.equals(address) && glanceAt(other).equals(glanceAt(address)))
                .findFirst()
                .map(other -> new LookAlike(address, other));
    }

    /** The same for two addresses that start and end alike. */
    static String glanceAt(String address) {
        int end = Math.min(GLANCE, address.length());
        return (address.substring(0, end) + address.substring(address.length() - end)).toLowerCase(Locale.ROOT);
    }

    /** Whether the two differ at this place of either. */
    public boolean differsAt(int index) {
        return index >= address.length() || index >= known.length() || address.charAt(index) != known.charAt(index);
    }
}
