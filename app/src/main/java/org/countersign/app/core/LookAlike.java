package org.countersign.app.core;

/** An address in a review, and the known one that it starts and ends like. */
public record LookAlike(String address, String known) {
    /** Whether the two differ at this place of either. */
    public boolean differsAt(int index) {
        return index >= address.length() || index >= known.length() || address.charAt(index) != known.charAt(index);
    }
}
