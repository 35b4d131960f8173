package org.countersign.chains.stellar.compose;

import java.math.BigInteger;
import java.util.Locale;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Values;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.Memo;
import org.countersign.chains.stellar.codec.XdrWriter;
import org.countersign.chains.text.Decimals;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Text;

/** Memos as people and links write them. */
final class Memos {
    private static final int HASH = 32;

    private Memos() {}

    static Memo.Type chosenType(Values values, String field) {
        return values.has(field)
                ? Memo.Type.valueOf(values.choice(field, Memo.CHOICES).toUpperCase(Locale.ROOT))
                : Memo.Type.NONE;
    }

    static Memo text(byte[] text) {
        if (text.length > Memo.LONGEST_TEXT) {
            throw bad(
                    "The memo takes " + text.length + " bytes, and a text memo holds 28.",
                    "Shorten it. Accents and other scripts take several bytes a letter.");
        }
        return new Memo(Memo.Type.TEXT, new Bytes(text));
    }

    static Memo id(String digits) {
        BigInteger id = Decimals.whole(digits);
        if (id.bitLength() > Long.SIZE) {
            throw bad("The memo is too large for an id.", "The most is 18446744073709551615.");
        }
        return new Memo(
                Memo.Type.ID, new Bytes(new XdrWriter().i64(id.longValue()).bytes()));
    }

    /** From hex or Base64, whose lengths for 32 bytes cannot be confused. */
    static Memo hash(Memo.Type type, String text) {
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
}
