package org.countersign.chains.stellar.codec;

import java.util.Arrays;
import java.util.HexFormat;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** Bytes with value equality, so that the records that hold them compare by content. */
public final class Bytes {
    private final byte[] value;

    /** Takes the array over. */
    public Bytes(byte[] value) {
        this.value = value;
    }

    /** Not to be changed. */
    public byte[] array() {
        return value;
    }

    public int length() {
        return value.length;
    }

    public Bytes slice(int from, int to) {
        return new Bytes(Arrays.copyOfRange(value, from, to));
    }

    public String hex() {
        return HexFormat.of().formatHex(value);
    }

    /** In printable ASCII, with the Ledger app's escapes. */
    public String escaped() {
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
    public String quoted() {
        return Text.utf8(value).map(Bytes::quote).orElseGet(() -> "hex " + hex());
    }

    public static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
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
