package org.countersign.chains.polkadot;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Text;

/** The terms of a transaction that is made here, from a form or from bare call data. */
final class TermFields {
    static final String NONCE = "nonce";
    static final String ERA = "era";
    static final String BLOCK_NUMBER = "block-number";
    static final String BLOCK_HASH = "block-hash";
    static final String TIP = "tip";
    static final String SPEC_VERSION = "spec-version";
    static final String FEE_ASSET = "fee-asset";
    static final String IMMORTAL = "immortal";

    static final long U32 = 0xffff_ffffL;
    static final BigInteger U128 = BigInteger.ONE.shiftLeft(128).subtract(BigInteger.ONE);

    private static final String FROM_EXPLORER =
            "Take the number and hash of a recent finalized block from an explorer.";

    private TermFields() {}

    static List<Field> fields(boolean nonceRequired) {
        return List.of(
                nonceRequired ? Field.required(NONCE, Field.Type.NUMBER) : Field.optional(NONCE, Field.Type.NUMBER),
                Field.optional(BLOCK_NUMBER, Field.Type.NUMBER),
                Field.optional(BLOCK_HASH, Field.Type.TEXT),
                Field.optional(ERA, Field.Type.TEXT),
                Field.optional(TIP, Field.Type.AMOUNT),
                Field.optional(SPEC_VERSION, Field.Type.NUMBER),
                Field.optional(MetadataLibrary.FIELD, Field.Type.FILE));
    }

    static Terms read(Values values, Profile network, Metadata metadata, byte[] feeAsset) {
        need(values, NONCE, "the sender's nonce", "An explorer shows it on the account's page. A new account's is 0.");
        long nonce = values.number(NONCE, 0, U32);
        Era era = era(values, network);
        return new Terms(
                metadata.specVersion(),
                metadata.transactionVersion(),
                network.genesisBytes(),
                era,
                blockHash(values, network, era, FROM_EXPLORER),
                BigInteger.valueOf(nonce),
                values.has(TIP) ? values.amount(TIP, network.coin(), BigInteger.ZERO, U128) : BigInteger.ZERO,
                feeAsset,
                metadata.digest(network.coin()));
    }

    static byte[] blockHash(Values values, Profile network, Era era, String whereToFind) {
        if (era.isImmortal()) {
            return network.genesisBytes();
        }
        need(values, BLOCK_HASH, "the hash of the block that its life starts at", whereToFind);
        return values.read(BLOCK_HASH, Hex::hash);
    }

    /** The default, because a trip across an air gap takes a while. */
    static int longestPeriod(Profile network) {
        return Integer.highestOneBit(Math.max(Era.SHORTEST, Math.min(Era.LONGEST_EXACT, network.blockHashCount())));
    }

    private static Era era(Values values, Profile network) {
        String text = values.optional(ERA).orElse("").toLowerCase(Locale.ROOT);
        if (text.equals(IMMORTAL)) {
            return Era.IMMORTAL;
        }
        if (text.startsWith("0x")) {
            return values.read(ERA, hex -> Era.read(Text.hex(hex).orElse(new byte[0])));
        }
        int longest = longestPeriod(network);
        int period = text.isEmpty() ? longest : (int) values.number(ERA, Era.SHORTEST, longest);
        if (Integer.bitCount(period) != 1) {
            throw values.refuse(
                    ERA,
                    "bad-era",
                    "A lifetime is a power of two, and " + period + " is not.",
                    "Use " + Integer.highestOneBit(period) + ", or another from 4 to " + longest + ".");
        }
        need(values, BLOCK_NUMBER, "the number of the block that its life starts at", FROM_EXPLORER);
        return Era.from(values.number(BLOCK_NUMBER, 0, Long.MAX_VALUE), period);
    }

    private static void need(Values values, String id, String what, String whereToFind) {
        if (!values.has(id)) {
            throw values.refuse(id, "missing-value", "The transaction needs " + what + ".", whereToFind);
        }
    }
}
