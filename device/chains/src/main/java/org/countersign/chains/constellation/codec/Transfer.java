package org.countersign.chains.constellation.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Hashes;

/** A v2 transfer that is well-formed for a node. Amounts are base units. Nothing in it names a token or a network. */
public record Transfer(String source, String destination, long amount, long fee, Parent parent, long salt) {
    /** Below this fee, nodes ration an address's transfers. */
    public static final long UNRATIONED_FEE = 200_000;

    private static final int KRYO_STRING = 0x03;

    /** The sender's previous transfer. */
    public record Parent(String hash, long ordinal) {
        /** Where an address's DAG transfers start, on every network. A token starts from a hash of its own. */
        public static final String NO_HASH = "0".repeat(64);

        public Parent {
            // The hash is signed as text, so another spelling would name no transfer at all.
            if (!hash.matches("[0-9a-f]{64}")) {
                throw InputException.malformed("The parent's hash must be exactly 64 hex digits, in lower case.");
            }
            if (ordinal < 0) {
                throw InputException.malformed("The parent's ordinal cannot be negative.");
            }
        }

        public boolean hasNoHash() {
            return hash.equals(NO_HASH);
        }
    }

    public Transfer {
        source = Addresses.check(source);
        destination = Addresses.check(destination);
        if (source.equals(destination)) {
            throw new InputException(
                    "pays-self",
                    "The recipient is the sender, " + source + ", and nodes refuse such a transfer.",
                    "Choose another recipient.");
        }
        if (amount <= 0 || fee < 0) {
            throw InputException.malformed("The amount must be above zero, and the fee cannot be negative.");
        }
    }

    /** The text that nodes and the app hash. The mix of hex and decimal is theirs. */
    public String encoded() {
        return Stream.of(
                        source,
                        destination,
                        Long.toHexString(amount),
                        parent.hash(),
                        Long.toString(parent.ordinal()),
                        Long.toString(fee),
                        Long.toHexString(salt))
                .map(item -> item.length() + item)
                .collect(Collectors.joining("", "2", ""));
    }

    /** That text as Kryo writes a string. Any transfer's length takes Kryo's two-byte form: six bits, then the rest. */
    public byte[] kryo() {
        byte[] text = encoded().getBytes(US_ASCII);
        int counted = text.length + 1;
        byte[] header = {KRYO_STRING, (byte) (0xc0 | (counted & 0x3f)), (byte) (counted >> 6)};
        return org.bouncycastle.util.Arrays.concatenate(header, text);
    }

    /** It does not depend on the signature, so transfers can be chained before any is signed. */
    public String id() {
        return HexFormat.of().formatHex(Hashes.sha256(kryo()));
    }

    /** The parent of the sender's next transfer. */
    public Parent asParent() {
        return new Parent(id(), parent.ordinal() + 1);
    }
}
