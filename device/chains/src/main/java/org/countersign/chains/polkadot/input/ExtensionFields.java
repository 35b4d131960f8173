package org.countersign.chains.polkadot.input;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.codec.Era;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;
import org.countersign.chains.text.Text;

/** The extensions of a transaction that is made here, from a form or from bare call data. */
public final class ExtensionFields {
    static final String IMMORTAL = "immortal";

    public static final long U32 = 0xffff_ffffL;
    public static final BigInteger U128 = BigInteger.ONE.shiftLeft(128).subtract(BigInteger.ONE);

    private static final String FROM_EXPLORER =
            "Take the number and hash of a recent finalized block from an explorer.";

    private ExtensionFields() {}

    public static List<Field> fields(boolean nonceRequired) {
        return List.of(
                nonceRequired
                        ? Field.required(PolkadotFields.NONCE, Field.Type.NUMBER)
                        : Field.optional(PolkadotFields.NONCE, Field.Type.NUMBER),
                Field.optional(PolkadotFields.BLOCK_NUMBER, Field.Type.NUMBER),
                Field.optional(PolkadotFields.BLOCK_HASH, Field.Type.TEXT),
                Field.optional(PolkadotFields.ERA, Field.Type.TEXT),
                Field.optional(PolkadotFields.TIP, Field.Type.AMOUNT),
                Field.optional(PolkadotFields.SPEC_VERSION, Field.Type.NUMBER),
                Field.optional(PolkadotFields.METADATA, Field.Type.FILE));
    }

    public static TransactionExtensions read(
            Values values, NetworkProfile network, Metadata metadata, byte[] feeAsset) {
        need(
                values,
                PolkadotFields.NONCE,
                "the sender's nonce",
                "An explorer shows it on the account's page. A new account's is 0.");
        long nonce = values.number(PolkadotFields.NONCE, 0, U32);
        Era era = era(values, network);
        return new TransactionExtensions(
                metadata.specVersion(),
                metadata.transactionVersion(),
                network.genesisBytes(),
                era,
                blockHash(values, network, era, FROM_EXPLORER),
                BigInteger.valueOf(nonce),
                values.has(PolkadotFields.TIP)
                        ? values.amount(PolkadotFields.TIP, network.coin(), BigInteger.ZERO, U128)
                        : BigInteger.ZERO,
                feeAsset,
                metadata.digest(network.coin()));
    }

    static byte[] blockHash(Values values, NetworkProfile network, Era era, String whereToFind) {
        if (era.isImmortal()) {
            return network.genesisBytes();
        }
        need(values, PolkadotFields.BLOCK_HASH, "the hash of the block that its life starts at", whereToFind);
        return values.read(PolkadotFields.BLOCK_HASH, Hex::hash);
    }

    /** The default, because a trip across an air gap takes a while. */
    public static int longestPeriod(NetworkProfile network) {
        return Integer.highestOneBit(Math.max(Era.SHORTEST, Math.min(Era.LONGEST_EXACT, network.blockHashCount())));
    }

    private static Era era(Values values, NetworkProfile network) {
        String text = values.optional(PolkadotFields.ERA).orElse("").toLowerCase(Locale.ROOT);
        if (text.equals(IMMORTAL)) {
            return Era.IMMORTAL;
        }
        if (text.startsWith("0x")) {
            return values.read(PolkadotFields.ERA, hex -> Era.read(Text.hex(hex).orElse(new byte[0])));
        }
        int longest = longestPeriod(network);
        int period = text.isEmpty() ? longest : (int) values.number(PolkadotFields.ERA, Era.SHORTEST, longest);
        if (Integer.bitCount(period) != 1) {
            throw values.refuse(
                    PolkadotFields.ERA,
                    "bad-era",
                    "A lifetime is a power of two, and " + period + " is not.",
                    "Use " + Integer.highestOneBit(period) + ", or another from 4 to " + longest + ".");
        }
        need(values, PolkadotFields.BLOCK_NUMBER, "the number of the block that its life starts at", FROM_EXPLORER);
        return Era.from(values.number(PolkadotFields.BLOCK_NUMBER, 0, Long.MAX_VALUE), period);
    }

    public static void need(Values values, String id, String what, String whereToFind) {
        if (!values.has(id)) {
            throw values.refuse(id, "missing-value", "The transaction needs " + what + ".", whereToFind);
        }
    }
}
