package org.countersign.chains.constellation.codec;

import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Pattern;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Base58;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.codec.Secp256k1;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** Constellation addresses, which are the same on every network and for every token. */
public final class Addresses {
    private static final int KEY_BYTES = 65;
    private static final byte UNCOMPRESSED = 4;
    private static final int TAIL = 36;
    private static final String PREFIX = "DAG";
    private static final Pattern SHAPE = Pattern.compile("DAG[0-9][1-9A-HJ-NP-Za-km-z]{36}");

    /** What is hashed is the key's X.509 form, which starts with these bytes. */
    private static final byte[] KEY_HEADER = HexFormat.of().parseHex("3056301006072a8648ce3d020106052b8104000a034200");

    /** The one address that nodes exempt from the format. */
    public static final String LEGACY = "DAGSTARDUSTCOLLECTIVEHZOIPHXZUBFGNXWJETZVSPAPAHMLXS";

    /** {@code addresses.locked} in the application.conf of Tessellation's node-shared module, at commit 00155f86. */
    private static final Set<String> LOCKED = Set.of(
            LEGACY,
            "DAG0qgcEbMk8vQL6VrnbhMreNeEFXk12v1BvERCb",
            "DAG2KQrN97LpA5gRerJAQ5mDuy6kjC2dDtMr58fe",
            "DAG0Ch2kLMWV6kxdDouLcsHzJdtTNbQurtdVQsL1",
            "DAG79sKbzxfUB1UmjePJAeyNWt7ghYdPiya8LPPa",
            "DAG3qccrwmjRcQLa7sRtRioHFE8GRyf2XxC1PJ3j",
            "DAG0y9cvwP9hgTMNoSbXYgjyroCNPirzkHagsuqk");

    private Addresses() {}

    /** Whether nodes bar it from spending. It can still receive. */
    public static boolean isLocked(String address) {
        return LOCKED.contains(address);
    }

    /** By its shape alone, since a reader of a message may not look at the check digit. */
    public static boolean looksLikeOne(String word) {
        return word.equals(LEGACY) || SHAPE.matcher(word).matches();
    }

    public static boolean isKey(byte[] publicKey) {
        return publicKey.length == KEY_BYTES && Secp256k1.point(publicKey).isPresent();
    }

    /** The key that a proof names by its two coordinates alone. */
    public static byte[] keyOfProof(byte[] id) {
        return org.bouncycastle.util.Arrays.prepend(id, UNCOMPRESSED);
    }

    public static String of(byte[] publicKey) {
        if (!isKey(publicKey)) {
            throw InputException.malformed("The public key is not an uncompressed secp256k1 key.");
        }
        String hash = Base58.encode(Hashes.sha256(KEY_HEADER, publicKey));
        return withCheckDigit(hash.substring(hash.length() - TAIL));
    }

    public static String check(String typed) {
        String address = Text.withoutSpace(typed);
        if (address.equals(LEGACY)) {
            return address;
        }
        if (!SHAPE.matcher(address).matches()) {
            throw refusal(address, "is not a Constellation address, which is DAG, a digit and 36 Base58 characters");
        }
        if (!address.equals(withCheckDigit(address.substring(address.length() - TAIL)))) {
            throw refusal(address, "has a typo: its check digit does not match");
        }
        return address;
    }

    private static String withCheckDigit(String tail) {
        int sum = tail.chars()
                .filter(Character::isDigit)
                .map(digit -> digit - '0')
                .sum();
        return PREFIX + (sum % 9) + tail;
    }

    private static InputException refusal(String address, String fault) {
        return new InputException(
                "bad-address", Visible.quote(address) + " " + fault + ".", "Copy it again from its source.");
    }
}
