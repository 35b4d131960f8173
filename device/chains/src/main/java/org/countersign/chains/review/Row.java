package org.countersign.chains.review;

/**
 * One line of a review. The value is exact; whatever displays it makes hidden characters visible.
 *
 * @param depth how far it is indented under the heading above it
 */
public record Row(String label, String value, Kind kind, int depth) {
    public enum Kind {
        TEXT,
        /** Starts a group, such as one operation. */
        HEADING,
        /** Hex, a hash or other text to be compared character by character. */
        CODE,
        /** The value is one address and nothing else. */
        ADDRESS,
        /** An address that receives funds or power over them. */
        RECIPIENT
    }

    public Row(String label, String value) {
        this(label, value, Kind.TEXT, 0);
    }

    public boolean isAddress() {
        return kind == Kind.ADDRESS || kind == Kind.RECIPIENT;
    }
}
