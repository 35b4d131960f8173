package org.countersign.chains.stellar.compose;

import java.util.HexFormat;
import java.util.Locale;
import org.countersign.chains.InputException;
import org.countersign.chains.stellar.codec.StrKey;
import org.countersign.chains.text.Text;

/** The ids of claimable balances. */
public final class BalanceIds {
    private BalanceIds() {}

    /** As XDR, from a strkey, from Horizon's 72 hex digits, or from the 64 of the hash alone. */
    public static byte[] parse(String typed) {
        String text = Text.withoutSpace(typed).toUpperCase(Locale.ROOT);
        String hex = text.length() == 58 && text.startsWith("B")
                ? "000000" + HexFormat.of().formatHex(StrKey.decode(text).orElse(new byte[0]))
                : text.length() == 64 ? "00000000" + text : text;
        if (!hex.matches("0{8}\\p{XDigit}{64}")) {
            throw new InputException(
                    "bad-balance-id",
                    "That is not the id of a claimable balance.",
                    "Copy it again. It starts with B and has 58 characters, or has 72 hex digits.");
        }
        return HexFormat.of().parseHex(hex);
    }
}
