package org.countersign.chains.polkadot.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Secrets;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** Accounts as text: SS58 for those of 32 bytes, and hex with an EIP-55 checksum for those of 20. */
public final class Addresses {
    static final int SHORT_ACCOUNT = 20;

    private static final Pattern SHORT = Pattern.compile("0[xX]\\p{XDigit}{40}");

    private Addresses() {}

    public static String format(NetworkProfile network, byte[] account) {
        if (account.length == SHORT_ACCOUNT) {
            return checksummed(account);
        }
        return new Ss58(network.prefix() <= Ss58.HIGHEST_PREFIX ? network.prefix() : Ss58.GENERIC, account).text();
    }

    /** An account of this network's kind. Any SS58 prefix will do, since the key is the same under all. */
    public static byte[] parse(NetworkProfile network, String typed) {
        String text = Text.withoutSpace(Secrets.refuse(typed));
        boolean wantsShort = network.scheme() == Scheme.ECDSA;
        Optional<byte[]> account =
                wantsShort ? parseShort(text) : Ss58.parse(text).map(Ss58::account);
        // Long hex is not quoted, because it may be a secret key.
        String quoted = text.matches("(0[xX])?\\p{XDigit}{60,}") ? "That long hex number" : Visible.quote(text);
        return account.orElseThrow(() -> new InputException(
                "bad-address",
                quoted + " is not an address on " + network.label() + ", or has a mistyped character.",
                wantsShort
                        ? "Copy it again: it is 0x and 40 hex digits."
                        : "Copy it again: it is about 48 letters and digits."));
    }

    /** The same for someone to be paid. An address written for another network may belong to a service that looks only there. */
    public static byte[] recipient(NetworkProfile network, String typed) {
        byte[] account = parse(network, typed);
        int prefix = Ss58.parse(Text.withoutSpace(typed)).map(Ss58::prefix).orElse(network.prefix());
        if (prefix != network.prefix() && prefix != Ss58.GENERIC) {
            throw new InputException(
                    "wrong-network",
                    Visible.quote(typed) + " is written for another network than " + network.label() + ".",
                    "If its owner can receive here too, use " + format(network, account) + ".");
        }
        return account;
    }

    private static Optional<byte[]> parseShort(String text) {
        if (!SHORT.matcher(text).matches()) {
            return Optional.empty();
        }
        String digits = text.substring(2);
        boolean oneCase =
                digits.equals(digits.toLowerCase(Locale.ROOT)) || digits.equals(digits.toUpperCase(Locale.ROOT));
        return Text.hex(digits)
                .filter(account -> oneCase || checksummed(account).endsWith(digits));
    }

    private static String checksummed(byte[] account) {
        char[] digits = HexFormat.of().formatHex(account).toCharArray();
        String hash = HexFormat.of().formatHex(Digests.keccak(new String(digits).getBytes(US_ASCII)));
        for (int at = 0; at < digits.length; at++) {
            if (hash.charAt(at) >= '8') {
                digits[at] = Character.toUpperCase(digits[at]);
            }
        }
        return "0x" + new String(digits);
    }
}
