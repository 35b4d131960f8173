package org.countersign.chains.stellar;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Decimals;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Text;

/** @param value an id is its eight bytes */
record Memo(Type type, Bytes value) {
    static final Memo NONE = new Memo(Type.NONE, new Bytes(new byte[0]));
    static final List<String> CHOICES = List.of("none", "text", "id", "hash", "return");

    private static final int LONGEST_TEXT = 28;
    private static final int HASH = 32;

    /** In the order of their tags, and of the choices. */
    enum Type {
        NONE,
        TEXT,
        ID,
        HASH,
        RETURN;

        static Type chosen(Values values, String field) {
            return values.has(field) ? valueOf(values.choice(field, CHOICES).toUpperCase(Locale.ROOT)) : NONE;
        }

        String choice() {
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

    static Memo text(byte[] text) {
        if (text.length > LONGEST_TEXT) {
            throw bad(
                    "The memo takes " + text.length + " bytes, and a text memo holds 28.",
                    "Shorten it. Accents and other scripts take several bytes a letter.");
        }
        return new Memo(Type.TEXT, new Bytes(text));
    }

    static Memo id(String digits) {
        BigInteger id = Decimals.whole(digits);
        if (id.bitLength() > Long.SIZE) {
            throw bad("The memo is too large for an id.", "The most is 18446744073709551615.");
        }
        return new Memo(Type.ID, new Bytes(new XdrWriter().i64(id.longValue()).bytes()));
    }

    /** From hex or Base64, whose lengths for 32 bytes cannot be confused. */
    static Memo hash(Type type, String text) {
        byte[] hash = Text.hex(text)
                .or(() -> Input.of(text).base64())
                .filter(bytes -> bytes.length == HASH)
                .orElseThrow(() ->
                        bad("A " + type.choice() + " memo is 32 bytes.", "Give it as 64 hex digits, or in Base64."));
        return new Memo(type, new Bytes(hash));
    }

    static InputException untyped() {
        return new InputException(
                "memo-type-needed",
                "The memo's type is not given, and the same digits are different memos as text and as an id.",
                "Choose the type that the recipient asks for.");
    }

    private static InputException bad(String cause, String nextStep) {
        return new InputException("bad-memo", cause, nextStep);
    }

    XdrWriter write(XdrWriter out) {
        out.i32(CHOICES.indexOf(type.choice()));
        return type == Type.TEXT ? out.opaque(value.array()) : out.raw(value.array());
    }

    private String number() {
        return new BigInteger(1, value.array()).toString();
    }

    void show(Screens screens) {
        switch (type) {
            case NONE -> {}
            case TEXT -> screens.add("Memo Text", value.escaped());
            case ID -> screens.add("Memo ID", number());
            case HASH -> screens.add("Memo Hash", value.hex());
            case RETURN -> screens.add("Memo Return", value.hex());
        }
    }

    void explain(Sheet sheet) {
        String label = "Memo (" + type.choice() + ")";
        switch (type) {
            case NONE -> sheet.text("Memo", "None");
            case TEXT -> sheet.written(label, value);
            case ID -> sheet.code(label, number());
            case HASH, RETURN -> sheet.code(label, value.hex());
        }
    }
}
