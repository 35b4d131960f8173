package org.countersign.chains.stellar;

import java.util.Arrays;
import java.util.HexFormat;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** Bytes with value equality, so that the records that hold them compare by content. */
final class Bytes {
    private final byte[] value;

    /** Takes the array over. */
    Bytes(byte[] value) {
        this.value = value;
    }

    /** Not to be changed. */
    byte[] array() {
        return value;
    }

    int length() {
        return value.length;
    }

    Bytes slice(int from, int to) {
        return new Bytes(Arrays.copyOfRange(value, from, to));
    }

    String hex() {
        return HexFormat.of().formatHex(value);
    }

    /** In printable ASCII, with the Ledger app's escapes. */
    String escaped() {
        StringBuilder text = new StringBuilder(value.length);
        for (byte next : value) {
            switch (next) {
                case 0 -> text.append("\\0");
                case '\t' -> text.append("\\t");
                case '\n' -> text.append("\\n");
                case '\r' -> text.append("\\r");
                case '\\' -> text.append("\\\\");
                default -> {
                    if (next >= ' ' && next <= '~') {
                        text.append((char) next);
                    } else {
                        text.append("\\x").append(HexFormat.of().toHexDigits(next));
                    }
                }
            }
        }
        return text.toString();
    }

    /** In quotes that the text cannot break out of, or as hex where it is not UTF-8. */
    String quoted() {
        return Text.utf8(value).map(AppFormat::quote).orElseGet(() -> "hex " + hex());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes bytes && Arrays.equals(value, bytes.value);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(value);
    }
}
