package org.countersign.chains.stellar.codec;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** @param value an id is its eight bytes */
public record Memo(Type type, Bytes value) {
    public static final Memo NONE = new Memo(Type.NONE, new Bytes(new byte[0]));
    public static final List<String> CHOICES = List.of("none", "text", "id", "hash", "return");

    public static final int LONGEST_TEXT = 28;

    /** In the order of their tags, and of the choices. */
    public enum Type {
        NONE,
        TEXT,
        ID,
        HASH,
        RETURN;

        public String choice() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Memo read(XdrReader in) {
        Type type = Type.values()[in.choice("kind of memo", CHOICES.size())];
        return switch (type) {
            case NONE -> NONE;
            case TEXT -> new Memo(type, in.opaque("a text memo", LONGEST_TEXT));
            case ID -> new Memo(type, in.fixed(Long.BYTES));
            case HASH, RETURN -> new Memo(type, in.hash());
        };
    }

    public XdrWriter write(XdrWriter out) {
        out.i32(CHOICES.indexOf(type.choice()));
        return type == Type.TEXT ? out.opaque(value.array()) : out.raw(value.array());
    }

    public String number() {
        return new BigInteger(1, value.array()).toString();
    }
}
