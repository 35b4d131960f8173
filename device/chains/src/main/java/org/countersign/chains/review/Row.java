package org.countersign.chains.review;

/**
 * One line of a review. The value is exact; whatever displays it makes hidden characters visible.
 *
 * @param depth how far it is indented under the heading above it; on a touch screen, 1 for a row that opens only on a tap
 * @param page the page of a touch screen that it is on or opens from, counted from 1; otherwise 0
 */
public record Row(String label, String value, Kind kind, int depth, int page) {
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

    public Row(String label, String value, Kind kind, int depth) {
        this(label, value, kind, depth, 0);
    }

    public Row onPage(int number) {
        return new Row(label, value, kind, depth, number);
    }

    public boolean isAddress() {
        return kind == Kind.ADDRESS || kind == Kind.RECIPIENT;
    }
}
