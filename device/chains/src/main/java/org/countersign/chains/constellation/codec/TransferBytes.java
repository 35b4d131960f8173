package org.countersign.chains.constellation.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.bouncycastle.util.BigIntegers;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.ByteReader;

/** A transfer as the app takes it: a count of addresses, then each field behind one length byte. */
public final class TransferBytes {
    private static final int ADDRESSES = 2;

    private TransferBytes() {}

    public static byte[] write(Transfer transfer) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(ADDRESSES);
        for (byte[] field : List.of(
                transfer.source().getBytes(US_ASCII),
                transfer.destination().getBytes(US_ASCII),
                shortest(transfer.amount()),
                transfer.parent().hash().getBytes(US_ASCII),
                shortest(transfer.parent().ordinal()),
                shortest(transfer.fee()),
                shortest(transfer.salt()))) {
            out.write(field.length);
            out.writeBytes(field);
        }
        return out.toByteArray();
    }

    /** Takes only the one spelling that {@link #write} gives, so every byte has its place in the review. */
    public static Transfer read(byte[] payload) {
        ByteReader in = new ByteReader(payload, ByteOrder.BIG_ENDIAN, "The transfer");
        in.u8();
        String source = text(in);
        String destination = text(in);
        long amount = number(in);
        Transfer.Parent parent = new Transfer.Parent(text(in), number(in));
        Transfer transfer = new Transfer(source, destination, amount, number(in), parent, number(in));
        if (!Arrays.equals(write(transfer), payload)) {
            throw InputException.malformed("The transfer's bytes are not in their one valid form.");
        }
        return transfer;
    }

    /** Unsigned, so a negative salt is its two's complement. Zero is one byte. */
    private static byte[] shortest(long value) {
        return BigIntegers.asUnsignedByteArray(new BigInteger(Long.toUnsignedString(value)));
    }

    private static String text(ByteReader in) {
        return new String(in.bytes(in.u8()), US_ASCII);
    }

    private static long number(ByteReader in) {
        return new BigInteger(1, in.bytes(in.u8())).longValue();
    }
}
