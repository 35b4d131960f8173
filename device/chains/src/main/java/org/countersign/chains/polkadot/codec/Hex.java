package org.countersign.chains.polkadot.codec;

import java.util.HexFormat;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Text;

/** Hex as Polkadot's tools write it. */
public final class Hex {
    private Hex() {}

    public static String of(byte[] bytes) {
        return "0x" + HexFormat.of().formatHex(bytes);
    }

    /** A block or genesis hash. What was typed is not quoted: it has the shape of a secret key. */
    public static byte[] hash(String text) {
        return Text.hex(text)
                .filter(bytes -> bytes.length == Digests.SIZE)
                .orElseThrow(() -> new InputException(
                        "bad-hash", "A hash is 64 hex digits, and this one is not.", "Copy the whole of it again."));
    }
}
